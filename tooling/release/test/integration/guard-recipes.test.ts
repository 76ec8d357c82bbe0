// The recipes for frameworks that have no adapter, each on the real framework.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { launchChromium } from '@ids/testing/browser';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../src/packages.js';
import { attempt, run, writeFiles } from '../../src/projects.js';
import { RECIPES } from '../../src/recipes.js';
import { installedProject } from './installed.ts';

const APP_SECRET = 'made-up-secret-'.repeat(4);

const NEST_APP = `
  import { Controller, Get, Module, Post, HttpCode, UseGuards } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core';
  import { Identity, SignedIn } from './nest.js';
  @Controller('me') @UseGuards(SignedIn) class Me {
    @Get() read(@Identity() identity: string) { return identity; }
    @Post() @HttpCode(200) save(@Identity() identity: string) { return identity; }
  }
  @Module({ controllers: [Me] }) class App {}
  export const app = await NestFactory.create(App, { logger: false });`;

/** Stands in for the recipes' auth.ts, with a clock and a store that a test can upset. */
const AUTH = `
  import { createAuth, memoryStore } from '@ids/auth';
  export { StoreError } from '@ids/auth';
  export const world = {};
  const store = memoryStore();
  const get = store.get.bind(store);
  store.get = (...args) => ('thrown' in world ? Promise.reject(world.thrown) : get(...args));
  export const auth = createAuth({ secret: '${APP_SECRET}', store, renewAfter: '1h', now: () => Date.now() + (world.later ?? 0) });`;

const project = installedProject(
  { ...RECIPES, 'package.json': '{ "private": true, "type": "module" }', 'nest-app.ts': NEST_APP },
  ...[
    '@nestjs/common@12',
    '@nestjs/core@12',
    '@nestjs/platform-express@12',
    'reflect-metadata@0.2',
    'rxjs@7',
  ],
  ...['@trpc/server@11.25.2', 'h3@2.1.2', 'ws@8.23.4', '@types/ws@8', '@types/node@20', 'typescript@5.9.3'],
  ...['express@5', 'supertest@7.3.2', 'vitest@4.1.12'],
);
const load = (name) => import(join(project, 'built', name));
let auth, world, StoreError;

beforeAll(async () => {
  const flags =
    '--outDir built --strict --skipLibCheck --target es2022 --module nodenext --experimentalDecorators';
  run(project, join(root, 'node_modules/.bin/tsc'), [
    ...flags.split(' '),
    'nest-app.ts',
    'trpc.ts',
    'h3.ts',
    'ws.ts',
  ]);
  writeFiles(project, { 'built/auth.js': AUTH, 'built/client.js': "export { WebSocket } from 'ws';" });
  ({ auth, world, StoreError } = await load('auth.js'));
});
beforeEach(() => {
  for (const key of Object.keys(world)) delete world[key];
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  return () => log.mockRestore();
});

async function signIn() {
  const { headers, csrfToken } = await auth.login('ann');
  const cookies = headers.getSetCookie().map((line) => line.split(';')[0]);
  return { cookie: cookies.join('; '), 'x-auth': csrfToken };
}

/** Each gives a function that sends a request to a guarded route. */
const FRAMEWORKS = {
  async NestJS() {
    const { app } = await load('nest-app.js');
    await app.listen(0, '127.0.0.1');
    const url = `${await app.getUrl()}/me`;
    return Object.assign((init) => fetch(url, init), { stop: () => app.close() });
  },
  async tRPC() {
    const { handle } = await load('trpc.js');
    return (init) =>
      handle(new Request(`http://localhost/trpc/${init.method === 'POST' ? 'save' : 'me'}`, init));
  },
  async h3() {
    const { app } = await load('h3.js');
    return (init) => app.request('http://localhost/me', init);
  },
};

describe.each(Object.keys(FRAMEWORKS))('%s', (name) => {
  let send;
  beforeAll(async () => {
    send = await FRAMEWORKS[name]();
  });
  afterAll(() => send.stop?.());

  const post = (headers) =>
    send({ method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body: '{}' });
  const outcome = async (response) => [response.status, /\bann\b/.test(await response.text())];

  test('lets a login in, and nobody else', async () => {
    const headers = await signIn();
    expect(await outcome(await send({ headers }))).toEqual([200, true]);
    expect(await outcome(await post({ ...headers, 'sec-fetch-site': 'same-origin' }))).toEqual([200, true]);
    expect(await outcome(await send({}))).toEqual([401, false]);
    await auth.revokeAll('ann');
    expect(await outcome(await send({ headers }))).toEqual([401, false]);
  });

  test("refuses another site's POST", async () => {
    const { cookie } = await signIn();
    const forged = await post({ cookie, origin: 'https://other.example', 'sec-fetch-site': 'cross-site' });
    expect(await outcome(forged)).toEqual([name === 'tRPC' ? 401 : 403, false]);
  });

  test('sends a renewal, which no cache may keep', async () => {
    const headers = await signIn();
    world.later = 2 * 3_600_000;
    const response = await send({ headers });
    expect([response.headers.getSetCookie().length, response.headers.get('cache-control')]).toEqual([
      2,
      'no-store',
    ]);
  });

  test('answers an outage with 503, and lets nobody in whatever the store throws', async () => {
    const headers = await signIn();
    world.thrown = new StoreError('down');
    expect(await outcome(await send({ headers }))).toEqual([503, false]);
    for (world.thrown of [undefined, null, false, 'route', new Error('odd')])
      expect(await outcome(await send({ headers }))).toEqual([expect.toBeOneOf([500, 503]), false]);
  });
});

test("h3 keeps a renewal on a handler's own Response, and on its error", async () => {
  const { app, signedIn } = await load('h3.js');
  app.get('/moved', () => Response.redirect('http://localhost/me'), { middleware: [signedIn] });
  app.get('/broken', () => Promise.reject(new Error('odd')), { middleware: [signedIn] });
  for (const [path, status] of [
    ['/moved', 302],
    ['/broken', 500],
  ]) {
    world.later = 0;
    const headers = await signIn();
    world.later = 2 * 3_600_000;
    const response = await app.request(path, { headers });
    expect([response.status, response.headers.getSetCookie().length]).toEqual([status, 2]);
  }
});

describe('WebSockets', () => {
  async function serve() {
    const server = createServer(async (_, response) =>
      response.setHeaders((await auth.login('ann')).headers).end('<p>'),
    );
    (await load('ws.js')).acceptSockets(server, (socket, identity) => socket.send(identity), 50);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return server.address().port;
  }

  async function connect(port, headers) {
    const socket = new (await load('client.js')).WebSocket(`ws://127.0.0.1:${port}`, { headers });
    onTestFinished(() => socket.terminate());
    return [await once(socket, 'message').then(String, ({ message }) => message.match(/\d+/)[0]), socket];
  }

  test('in Chromium, a page on another port has the cookie and still gets no socket', async () => {
    const [own, other] = [await serve(), await serve()];
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://localhost:${own}`);
    const firstMessage = (port) =>
      new Promise((resolve) =>
        Object.assign(new WebSocket(`ws://localhost:${port}`), {
          onmessage: ({ data }) => resolve(data),
          onerror: () => resolve('refused'),
        }),
      );
    expect([await page.evaluate(firstMessage, own), await page.evaluate(firstMessage, other)]).toEqual([
      'ann',
      'refused',
    ]);
  });

  test('refuses a stranger, another origin, and everyone in an outage', async () => {
    const [port, { cookie }] = [await serve(), await signIn()];
    expect((await connect(port, {}))[0]).toBe('401');
    expect((await connect(port, { cookie, origin: 'https://other.example' }))[0]).toBe('403');
    world.thrown = new StoreError('down');
    expect((await connect(port, { cookie }))[0]).toBe('503');
  });

  test('ends a socket whose login has ended', async () => {
    const [first, socket] = await connect(await serve(), await signIn());
    expect(first).toMatch(/^ann/);
    await auth.revokeAll('ann');
    await expect.poll(() => socket.readyState, { timeout: 10_000 }).toBe(socket.CLOSED);
  });
});

test('supertest', () => {
  const args = ['run', '--reporter=json', 'guarded.spec.js'];
  const { stdout, stderr } = attempt(project, 'node_modules/.bin/vitest', args, { APP_SECRET });
  expect(JSON.parse(stdout), stdout + stderr).toMatchObject({ success: true, numPassedTests: 2 });
});
