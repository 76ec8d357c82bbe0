// The one line on each framework, and the client in Node and in Chromium.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { getConnInfo } from '@hono/node-server/conninfo';
import { approveAtProvider, freePort, startOpenIdProvider, startProgram, takeWarnings } from '@ids/testing';
import { addAuthenticator } from '@ids/testing/browser';
import { buildSync, transformSync } from 'esbuild';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fastifyAccounts } from '../../src/adapters/fastify/index.ts';
import { honoAccounts } from '../../src/adapters/hono/index.ts';
import { nodeAccounts, nodeAuth } from '../../src/adapters/node/index.ts';
import { createClient } from '../../src/client/index.ts';
import { memoryStore } from '../../src/index.ts';
import { createPasskeys } from '../../src/passkeys/index.ts';
import { ANN, EVE, importedRow, NEW_PASSWORD, PASSWORD, startApp } from '../accounts.ts';
import { SECRET } from '../helpers.ts';
import { blocksOf, importBlock } from './manual.ts';
import { newPage, startSite } from './pages.ts';

async function onFastify(accounts, options) {
  const app = Fastify().register(fastifyAccounts(accounts), options);
  await app.ready();
  return app.routing;
}

const onHono = (accounts, app = new Hono()) =>
  getRequestListener(
    app.all('/auth/*', (c) =>
      accounts.handle(c.req.raw, { address: getConnInfo(c).remote.address, waitUntil: false }),
    ).fetch,
    { overrideGlobalObjects: false },
  );

const mountedOnHono = (accounts, app = new Hono()) =>
  app.use(honoAccounts(accounts, { address: (c) => (c.env ? getConnInfo(c).remote.address : false) }));

const MOUNTS = {
  'node:http': (accounts) => nodeAccounts(accounts),
  'Express 5': (accounts) => express().use(nodeAccounts(accounts)),
  'Express 5, after parsers': (accounts) =>
    express().use(express.json(), express.urlencoded(), nodeAccounts(accounts)),
  'Express 4, under its path': (accounts) => express4().use('/auth', nodeAccounts(accounts)),
  'Express 4, after parsers': (accounts) =>
    express4().use(express4.json(), express4.urlencoded({ extended: true }), nodeAccounts(accounts)),
  Fastify: onFastify,
  'Fastify, with a prefix': (accounts) => onFastify(accounts, { prefix: '/auth' }),
  Hono: (accounts) => getRequestListener(mountedOnHono(accounts).fetch, { overrideGlobalObjects: false }),
  'Hono, through handle': onHono,
};

const mailed = (app, kind, to) => vi.waitFor(() => app.tokenOf(kind, to));

test.each(Object.entries(MOUNTS))('on %s: forms, cookies, bearer tokens and bad bodies', async (_, mount) => {
  const site = await startSite('127.0.0.1');
  const app = startApp({ origin: site.origin });
  site.handle = await mount(app.accounts);
  const url = `${site.origin}/auth`;
  const client = createClient({ url });
  const post = (path, body, headers) =>
    fetch(`${url}/${path}`, { method: 'POST', body, headers, redirect: 'manual' });

  await client.signUp({ email: ANN });
  const fields = { token: await mailed(app, 'sign_up'), password: PASSWORD, 'profile.name': 'Zoë & co' };
  const { status, headers } = await post('sign-up/finish', new URLSearchParams(fields));
  expect([status, headers.get('location')]).toEqual([303, `${site.origin}/?status=signed_in`]);
  expect([(await app.row()).profile, app.events.at(-1).address]).toEqual([{ name: 'Zoë & co' }, '127.0.0.1']);
  expect(headers.getSetCookie().map((cookie) => cookie.split('=')[0])).toEqual(['auth', 'authTwin']);

  const refusal = client.signIn({ email: ANN, password: NEW_PASSWORD });
  await expect(refusal).rejects.toMatchObject({ name: 'ClientError', code: 'bad_credentials', status: 401 });
  const first = await client.signIn({ email: ANN, password: PASSWORD, cookies: false });
  const second = await client.signIn({ email: ANN, password: PASSWORD, cookies: false });
  expect((await createClient({ url, token: first.token }).session()).user).toBe(null);
  expect((await createClient({ url, token: second.token }).session()).user.email).toBe(ANN);
  await client.changePassword({ password: NEW_PASSWORD });
  expect((await (await client.fetch(`${url}/session`)).json()).user.email).toBe(ANN);
  await client.signOut();
  expect(await client.session()).toEqual({ user: null });

  const big = JSON.stringify({ email: ANN, more: 'x'.repeat(70_000) });
  const answers = [
    await post('forgot', big, { 'content-type': 'application/json' }),
    await post('forgot', 'x'),
    await post('sign-out'),
  ];
  expect(answers.map(({ status }) => status)).toEqual([413, 415, 200]);
  expect((await fetch(`${site.origin}/authors`)).status).toBe(404);
});

test.each([
  [
    'Express',
    (accounts, cache) =>
      express().use(
        (_request, response, next) => cache(response.set.bind(response), next),
        nodeAccounts(accounts),
      ),
  ],
  [
    'Fastify',
    async (accounts, cache) => {
      const app = Fastify().addHook('onRequest', (_request, reply, done) =>
        cache(reply.header.bind(reply), done),
      );
      return (await app.register(fastifyAccounts(accounts)).ready()).routing;
    },
  ],
  ...[true, false].map((isOnNode) => [
    isOnNode ? 'Hono on Node' : 'Hono on another host',
    (accounts, cache) => {
      const app = new Hono().use(
        cors(),
        (c, next) =>
          cache(
            (name, value) => c.header(name, value),
            () => {},
          ) ?? next(),
      );
      const { fetch } = mountedOnHono(accounts, app);
      return getRequestListener(isOnNode ? fetch : (request) => fetch(request), {
        overrideGlobalObjects: false,
      });
    },
  ]),
])("on %s, earlier middleware's headers for a CDN do not stay beside a cookie", async (_, mount) => {
  const site = await startSite('127.0.0.1');
  const app = startApp({ origin: site.origin });
  await app.users.create(await importedRow(), {});
  const names = ['cache-control', 'cdn-cache-control', 'vercel-cdn-cache-control', 'surrogate-control'];
  site.handle = await mount(app.accounts, (set, next) => {
    for (const name of names) set(name, 'max-age=60');
    next();
  });
  const body = new URLSearchParams({ email: ANN, password: PASSWORD });
  const { headers } = await fetch(`${site.origin}/auth/sign-in`, {
    method: 'POST',
    body,
    redirect: 'manual',
  });
  expect([headers.getSetCookie().length, ...names.map((name) => headers.get(name))]).toEqual([
    2,
    'no-store',
    null,
    null,
    null,
  ]);
});

const slowly = (request, _response, next) => request.socket.once('close', () => next());

test.each([
  ...Object.entries(MOUNTS),
  ['Express, after slow middleware', (accounts) => express().use(slowly, nodeAccounts(accounts))],
  [
    'Hono, after slow middleware',
    (accounts) =>
      onHono(
        accounts,
        new Hono().use((c, next) => once(c.env.outgoing, 'close').then(next)),
      ),
  ],
])('on %s, a client that leaves early is no error, and its request is not run', async (_, mount) => {
  const site = await startSite('127.0.0.1');
  const app = startApp({ origin: site.origin });
  const [handle, logged] = [await mount(app.accounts), vi.spyOn(console, 'error')];
  onTestFinished(() => logged.mockRestore());
  const client = connect(new URL(site.origin).port, '127.0.0.1');
  const handled = new Promise((resolve) => {
    site.handle = (request, response) => {
      client.resetAndDestroy();
      handle(request, response);
      resolve(response);
    };
  });
  client.write('POST /auth/sign-out HTTP/1.1\r\nHost: localhost\r\n\r\n');
  const response = await handled;
  await vi.waitUntil(() => response.writableEnded || response.statusCode !== 200);
  expect([response.statusCode, logged.mock.calls, app.events]).toEqual([400, [], []]);
});

test("Fastify's close waits for mail, before the app's own hook closes its database", async () => {
  const order = [];
  const { accounts } = startApp({ sendMail: () => pause(50).then(() => order.push('mail')) });
  const server = Fastify()
    .addHook('onClose', async () => order.push('database'))
    .register(fastifyAccounts(accounts));
  await server.inject({ method: 'POST', url: '/auth/sign-up', payload: { email: ANN } });
  await server.close();
  expect(order).toEqual(['mail', 'database']);
});

test('behind a proxy that the app does not trust, it warns; and a throttled client learns how long to wait', async () => {
  const app = startApp({ limits: { mailsFromAddress: { limit: 1 } } });
  const server = createServer(nodeAccounts(app.accounts));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/auth`;
  await fetch(`${url}/session`, { headers: { 'x-forwarded-for': '192.0.2.1' } });
  expect(takeWarnings()).toEqual([expect.stringMatching(/through a proxy/)]);
  await createClient({ url }).forgot({ email: ANN });
  await expect(createClient({ url }).forgot({ email: ANN })).rejects.toMatchObject({
    status: 429,
    retryAfter: 3600,
  });
});

test("the manual's app, of under 40 lines, signs up and resets with script off", async () => {
  const [site, page, [code]] = [
    await startSite(),
    await newPage({ javaScriptEnabled: false }),
    blocksOf('auth/custom-pages.md', 'ts'),
  ];
  expect(code.split('\n').length).toBeLessThan(40);
  vi.stubEnv('APP_SECRET', SECRET);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  site.handle = (
    await importBlock(`${code.replace('http://localhost:3000', site.origin)}\nexport { app };`)
  ).app;

  for (const path of ['/sign-up', '/forgot']) {
    log.mockClear();
    await page.context().clearCookies();
    await page.goto(site.origin + path);
    await page.getByLabel('Email').fill(ANN);
    await page.click('button');
    await page.goto(await vi.waitFor(() => log.mock.lastCall[1].match(/http\S+/)[0]));
    await page.getByLabel('Password').fill(PASSWORD);
    await page.click('button');
    expect(await page.innerText('pre')).toBe(`"${ANN}"`);
  }
});

test("the manual's app takes a passkey and a provider, and serves the client with no bundler", async () => {
  const [port, page] = [await freePort(), await newPage()];
  const origin = `http://localhost:${port}`;
  const provider = await startOpenIdProvider(`${origin}/auth/providers/sso/callback`);
  const [options, pages] = blocksOf('auth/custom-pages.md', 'js');
  const app = blocksOf('auth/custom-pages.md', 'ts')[0].replace(
    'sendMail:',
    'passkeys, providers, sendMail:',
  );
  const code = `${options}${app}${pages}app.listen(${port}, '127.0.0.1', () => console.log('listening'));`;
  const program = transformSync(code.replaceAll('http://localhost:3000', origin), { loader: 'ts' }).code;
  const env = { ...process.env, APP_SECRET: SECRET, ...provider.settings };
  const stop = await startProgram(process.execPath, ['--input-type=module', '--eval', program], /listening/, {
    env,
  });
  onTestFinished(() => stop().then(provider.stop));

  await addAuthenticator(page);
  async function press(name, at = origin) {
    await page.goto(`${at}/account`);
    await page.getByRole('button', { name }).click();
  }
  const shown = () => page.innerText('output:not(:empty)');
  await press('Use single sign-on');
  await approveAtProvider(page, 'ann');
  expect(await page.innerText('pre')).toBe(`"${ANN}"`);
  await press('Add a passkey');
  expect(await shown()).toBe('done');
  await press('Sign out');
  expect(await page.innerText('pre')).toContain('no_auth_data');
  await press('Use a passkey');
  expect(await shown()).toBe('signed_in');
  await press('Use a passkey', origin.replace('localhost', '127.0.0.1'));
  expect(await shown()).toContain('another host');
});

/** Serves a page that has the client as `window.client`. */
function clientPage(origin) {
  const contents = `import { createClient } from './src/client/index.ts'; window.client = createClient({ url: '${origin}/auth' })`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
  }).outputFiles;
  return (_request, response) =>
    response.setHeader('content-type', 'text/html').end(`<script>${text}</script>`);
}

const call = (tab, method, ...args) =>
  tab.evaluate(
    ([name, given]) =>
      window.client[name](...given).then(
        (answer) => answer.json?.() ?? answer,
        (error) => error.code ?? error.name,
      ),
    [method, args],
  );

test('a tab that has only signed in never acts as whoever signs in from another tab', async () => {
  const site = await startSite();
  const app = startApp({ origin: site.origin });
  for (const email of [ANN, EVE]) await app.users.create(await importedRow({ id: email, email }), {});
  const guard = nodeAuth(app.accounts.auth);
  site.handle = express()
    .use(nodeAccounts(app.accounts))
    .all('/notes', guard.required({ csrf: 'origin' }), (request, response) =>
      response.json(guard.current(request).identity),
    )
    .use(clientPage(site.origin));
  const first = await newPage();
  const second = await first.context().newPage();
  for (const [tab, email] of [
    [first, ANN],
    [second, EVE],
  ]) {
    await tab.goto(site.origin);
    await call(tab, 'signIn', { email, password: PASSWORD });
    expect(await call(tab, 'fetch', '/notes')).toBe(email);
  }
  expect(await call(first, 'deleteAccount')).toBe('unexpected_identity');
  for (const method of ['GET', 'POST'])
    expect(await call(first, 'fetch', '/notes', { method })).toEqual({ error: 'unexpected_identity' });
  expect((await call(second, 'endSessions', { all: true })).userId).toBe(EVE);
  expect(await call(second, 'fetch', '/notes', { method: 'POST' })).toBe(EVE);
});

test('a front end on app. and the handler on api. work after a reload, and send nothing elsewhere', async () => {
  const [front, api, other] = await Promise.all(
    ['app', 'api', 'other'].map((name) => startSite(`${name}.example.localhost`)),
  );
  const app = startApp({
    origin: api.origin,
    origins: [front.origin],
    pages: { home: front.origin },
    passkeys: createPasskeys({ origin: front.origin, name: 'Example', secret: SECRET, store: memoryStore() }),
  });
  const cors = (request, response, next) => {
    const allowed = { Origin: front.origin, Credentials: 'true', Headers: 'X-Auth' };
    for (const [name, value] of Object.entries(allowed))
      response.setHeader(`Access-Control-Allow-${name}`, value);
    return request.method === 'OPTIONS' ? response.end() : next();
  };
  const guard = nodeAuth(app.accounts.auth);
  api.handle = express()
    .use(nodeAccounts(app.accounts), cors)
    .post('/notes', guard.required(), (request, response) => response.json(guard.current(request).data.email))
    .post('/away', (_request, response) => response.redirect(307, other.origin));
  front.handle = clientPage(api.origin);
  const seen = [];
  other.handle = (request, response) =>
    seen.push(request.headers['x-auth']) && cors(request, response, () => response.end());

  const page = await newPage();
  const note = (tab) => call(tab, 'fetch', `${api.origin}/notes`, { method: 'POST' });
  async function signUp(tab, email) {
    await tab.goto(front.origin);
    await call(tab, 'signUp', { email });
    await call(tab, 'finishSignUp', { token: await mailed(app, 'sign_up', email), password: PASSWORD });
  }

  await signUp(page, ANN);
  expect(app.mails[0].url).toMatch(`${front.origin}/finish-sign-up?token=`);
  await page.reload();
  expect(await note(page)).toBe(ANN);
  await page.evaluate((url) => window.client.fetch(url, { method: 'POST' }), other.origin);
  expect([await call(page, 'fetch', `${api.origin}/away`, { method: 'POST' }), seen]).toEqual([
    'TypeError',
    [undefined],
  ]);

  await addAuthenticator(page);
  expect([await call(page, 'addPasskey', { name: 'Laptop' }), await call(page, 'addPasskey')]).toEqual([
    { status: 'done' },
    'already_added',
  ]);
  await call(page, 'signOut');
  expect((await call(page, 'signInWithPasskey')).status).toBe('signed_in');
  expect((await call(page, 'session')).passkeys).toMatchObject([
    { name: 'Laptop', lastUsedAt: expect.any(String) },
  ]);

  // Another tab replaces the login, first with Ann's and then with Eve's.
  const tab = await page.context().newPage();
  await tab.goto(front.origin);
  await call(tab, 'changePassword', { password: NEW_PASSWORD });
  expect(await note(page)).toBe(ANN);
  await signUp(tab, EVE);
  expect([await note(page), await note(page)]).toEqual(Array(2).fill({ error: 'unexpected_identity' }));
  expect(await call(page, 'deleteAccount')).toBe('unexpected_identity');
});
