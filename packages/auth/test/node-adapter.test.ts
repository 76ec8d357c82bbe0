import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nodeAuth, nodeBearer } from '../src/adapters/node/index.ts';
import { createAuth } from '../src/index.ts';
import { listening } from './frameworks.ts';
import { cookieOf, SECRET } from './helpers.ts';

const guard = nodeAuth(createAuth({ secret: SECRET }));

test('current throws on a route with no guard, and a fault never runs a plain callback', async () => {
  expect(() => guard.current({})).toThrow('required()');
  const broken = nodeAuth({ authenticate: () => Promise.reject(new TypeError('a fault')) });
  await expect(broken.required()({ headers: {} }, {}, () => {})).rejects.toThrow('a fault');
});

test.each([
  ['a reason and an object', ['Fine', { 'Cache-Control': 'public', Link: ['a', 'b'] }]],
  ['no reason and an object', [undefined, { 'Cache-Control': 'public', Link: ['a', 'b'] }]],
  ['a flat list', [['Cache-Control', 'public', 'Link', 'a', 'link', 'b']]],
  [
    'pairs',
    [
      [
        ['Cache-Control', 'public'],
        ['Link', 'a'],
        ['Link', 'b'],
      ],
    ],
  ],
])('writeHead with %s keeps its other headers', async (_, args) => {
  const app = await listening(
    createServer((_request, response) =>
      guard.login(response, 'ann').then(() => response.writeHead(201, ...args).end()),
    ),
  );
  onTestFinished(app.close);
  const { status, headers } = await app.send('/');
  expect([status, headers.get('link'), headers.get('cache-control'), headers.getSetCookie().length]).toEqual([
    201,
    'a, b',
    'no-store',
    2,
  ]);
});

test('a failure that nobody awaits is answered, and neither runs a plain callback nor ends the process', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const guards = {
    '/fault': nodeBearer({ verify: () => Promise.reject(undefined) }),
    '/refusal': nodeAuth(createAuth({ secret: SECRET }), { passErrors: true }),
  };
  const app = await listening(
    createServer(
      (request, response) => void guards[request.url].required()(request, response, () => response.end()),
    ),
  );
  onTestFinished(app.close);
  const statusOf = async (path) =>
    (await app.send(path, { headers: { authorization: 'Bearer any' } })).status;
  expect([await statusOf('/fault'), await statusOf('/refusal'), logged.mock.calls]).toEqual([
    500,
    401,
    [[expect.any(Error)]],
  ]);
});

test('a response needs only setHeader and getHeader', async () => {
  const sent = new Map([['set-cookie', 'theme=dark']]);
  const response = { setHeader: (name, value) => sent.set(name, value), getHeader: (name) => sent.get(name) };
  const cookie = cookieOf(await guard.login(response, 'ann'));
  expect([sent.get('cache-control'), sent.get('set-cookie').length]).toEqual(['no-store', 3]);
  const request = { method: 'GET', headers: { cookie } };
  expect((await guard.authenticate(request, response, { renewal: 'force' })).identity).toBe('ann');
  await guard.logout(request, response);
  expect(sent.get('set-cookie').map((line) => line.split(';')[0])).toEqual([
    'theme=dark',
    '__Host-auth=',
    '__Host-authTwin=',
  ]);
});
