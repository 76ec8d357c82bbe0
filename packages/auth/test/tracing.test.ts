import { runModule } from '@ids/testing';
import { expect, test } from 'vitest';

// In a process of its own, since the instrumentation patches `require`, and the fault ends the process.
const app = (express) => `
  import { once } from 'node:events';
  import { createServer } from 'node:http';
  import { createRequire } from 'node:module';
  import { createAuth } from '@ids/auth';
  import { nodeAuth, nodeBearer } from '@ids/auth/node';
  const require = createRequire(process.cwd() + '/');
  const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');
  const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
  new NodeTracerProvider().register();
  new ExpressInstrumentation();
  const express = require(require.resolve('${express}'));

  const guard = nodeAuth(createAuth({ secret: 'made-up-secret-'.repeat(4) }), { passErrors: true });
  const bearer = nodeBearer({ verify: () => Promise.reject(undefined) });
  const handler = (request, response) => response.send('let in');
  const app = express()
    .use('/traced', (request, response, next) => response.send('next takes ' + next.length))
    .use('/used', guard.required(), handler)
    .get('/route', guard.required(), handler)
    .use('/nested', express.Router().use(bearer.required(), handler))
    .get('/by-hand', (request, response) => void guard.required()(request, response, () => handler(request, response)))
    .use((error, request, response, next) => response.send(error.code ?? error.name));
  const tracer = require('@opentelemetry/api').trace.getTracer('test');
  const server = createServer((...call) => tracer.startActiveSpan('request', () => app(...call))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  for (const path of ['traced', 'used', 'route', 'nested', 'by-hand']) {
    const headers = path === 'nested' ? { authorization: 'Bearer any' } : {};
    console.log(await (await fetch('http://127.0.0.1:' + server.address().port + '/' + path, { headers })).text());
  }
  server.close().closeAllConnections();`;

test.each(['express4', 'express'])(
  'under OpenTelemetry, a failure reaches the error handler of %s',
  (express) => {
    expect(runModule(app(express)).split('\n')).toEqual([
      'next takes 0',
      'no_auth_data',
      'no_auth_data',
      'Error',
      'no_auth_data',
    ]);
  },
);
