// Each framework behind one face, so that one suite can hold them to the same behaviour.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { Hono as OldestHono } from 'hono-oldest';
import * as forFastify from '../src/adapters/fastify/index.ts';
import * as forHono from '../src/adapters/hono/index.ts';
import * as forNode from '../src/adapters/node/index.ts';
import { errorResponse } from '../src/index.ts';

export async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    send: (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init),
    close: () => server.close().closeAllConnections(),
  };
}

const nodeCalls = (request, response) => ({
  login: (guard, ...rest) => guard.login(response, ...rest),
  logout: (guard, ...rest) => guard.logout(request, response, ...rest),
  current: (guard) => guard.current(request),
});

const { answerErrors } = forNode.nodeAuth({});

function onNode(routes, onError) {
  async function serve(request, response) {
    const text = (await request.toArray()).join('');
    const isJson = request.headers['content-type'] === 'application/json';
    request.body = isJson ? JSON.parse(text) : Object.fromEntries(new URLSearchParams(text));
    const { before, handle } = routes[request.url];
    const fail = (error) =>
      onError?.(error) ?? answerErrors(error, request, response, () => response.writeHead(500).end());
    const run = () =>
      handle(nodeCalls(request, response)).then(
        ({ body, headers }) => response.writeHead(200, headers).end(body),
        fail,
      );
    return before ? before(request, response, (error) => (error ? fail(error) : run())) : run();
  }
  return listening(createServer(serve));
}

const onExpress = (express) => (routes, onError) => {
  const app = express().use(express.urlencoded({ extended: false }), express.json());
  for (const [path, { before, handle }] of Object.entries(routes)) {
    app.all(path, before ?? [], (request, response, next) =>
      handle(nodeCalls(request, response)).then(
        ({ body, headers = {} }) => response.set(headers).send(body),
        next,
      ),
    );
  }
  return listening(
    createServer(
      app.use((error, _request, _response, next) => onError?.(error) ?? next(error), answerErrors),
    ),
  );
};

async function onFastify(routes, onError) {
  const app = Fastify().setErrorHandler(
    (error, _, reply) => onError?.(error) ?? reply.send(errorResponse(error) ?? error),
  );
  app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, async (_, body) =>
    Object.fromEntries(new URLSearchParams(body)),
  );
  // A slow onSend hook is where a careless preHandler lets the handler run as well.
  app.addHook('onSend', () => new Promise((resolve) => setTimeout(resolve, 1)));
  for (const [path, { before, handle }] of Object.entries(routes)) {
    app.all(path, { preHandler: before }, async (request, reply) => {
      const { body, headers = {} } = await handle({
        login: (guard, ...rest) => guard.login(reply, ...rest),
        logout: (guard, ...rest) => guard.logout(request, reply, ...rest),
        current: (guard) => guard.current(request),
      });
      return reply.headers(headers).send(body);
    });
  }
  await app.ready();
  return listening(app.server);
}

const bare = (_c, { body, headers }) => new Response(body, { headers });
const built = (c, { body = '', headers }) => c.text(body, 200, headers);

function honoApp(App, routes, respondAlone, onError) {
  const app = new App().onError((error, c) => onError?.(error) ?? errorResponse(error) ?? c.text('', 500));
  for (const [path, { before, handle }] of Object.entries(routes)) {
    const handler = async (c) =>
      (before ? bare : respondAlone)(
        c,
        await handle({
          login: (guard, ...rest) => guard.login(c, ...rest),
          logout: (guard, ...rest) => guard.logout(c, ...rest),
          current: (guard) => guard.current(c),
        }),
      );
    app.all(path, ...(before ? [before] : []), handler);
  }
  return app;
}

const onFetch = (App) => (routes, onError) => ({
  send: honoApp(App, routes, built, onError).request,
  close() {},
});
const onNodeServer = (App) => (routes, onError) =>
  listening(
    createAdaptorServer({ fetch: honoApp(App, routes, bare, onError).fetch, overrideGlobalObjects: false }),
  );

const NODE = { authOf: forNode.nodeAuth, bearerOf: forNode.nodeBearer };
const FASTIFY = { authOf: forFastify.fastifyAuth, bearerOf: forFastify.fastifyBearer };
const HONO = { authOf: forHono.honoAuth, bearerOf: forHono.honoBearer };

/**
 * `start` takes routes by path, each `{ before?, handle }`, where `handle` gives `{ body?, headers? }`.
 * Its second argument hears what reaches the app's error handler.
 */
export const FRAMEWORKS = [
  { name: 'node:http', ...NODE, start: onNode },
  { name: 'Express 4', ...NODE, start: onExpress(express4) },
  { name: 'Express 5', ...NODE, start: onExpress(express5) },
  { name: 'Fastify', ...FASTIFY, start: onFastify },
  { name: 'Hono 4.0', ...HONO, start: onFetch(OldestHono) },
  { name: 'Hono', ...HONO, start: onFetch(Hono) },
  { name: "Hono 4.0 on Node's server", ...HONO, start: onNodeServer(OldestHono) },
  { name: "Hono on Node's server", ...HONO, start: onNodeServer(Hono) },
];
