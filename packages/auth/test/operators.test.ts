import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createApiKeys, createAuth, errorResponse, memoryStore, StoreError } from '../src/index.ts';
import { FRAMEWORKS } from './frameworks.ts';
import { MINUTE, SECRET, START, watched } from './helpers.ts';

const store = watched(memoryStore());
const [auth, keys] = [createAuth({ secret: SECRET, store }), createApiKeys({ store, prefix: 'sk' })];
const tokens = {
  '/login': (await auth.login('ann', { cookies: false })).token,
  '/key': (await keys.issue('ann')).key,
};
await keys.verify(tokens['/key']);

const issuedAt = Date.now();

let logged;
let minutes = 0;
const aMinuteLater = () => vi.setSystemTime(START + ++minutes * MINUTE);
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'] });
  aMinuteLater();
  logged = vi.spyOn(console, 'error').mockImplementation(() => {}).mock;
  // As drivers do, it keeps what it sent, and how it connects.
  store.before = (_, key) =>
    Promise.reject(
      Object.assign(new Error('cannot reach redis://app:made-up@db'), {
        code: 'ECONNREFUSED',
        command: [key, SECRET],
      }),
    );
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const LINE = [
  '@ids/auth: StoreError (store_unavailable): The store is unavailable\n  caused by Error (ECONNREFUSED): cannot reach redis://db',
];

describe.each(FRAMEWORKS)('$name', ({ authOf, bearerOf, start }) => {
  async function serve(options) {
    const [guard, handle] = [
      authOf(createAuth({ secret: SECRET, store, now: () => issuedAt }), options),
      async () => ({}),
    ];
    const app = await start({
      '/login': { before: guard.required(), handle },
      '/key': { before: bearerOf(keys, options).required(), handle },
      '/form': { before: guard.sameOrigin(), handle },
    });
    onTestFinished(app.close);
    const statusOf = async (path, headers) => (await app.send(path, { method: 'POST', headers })).status;
    return async () => [
      await statusOf('/login', { authorization: `Bearer ${tokens['/login']}` }),
      await statusOf('/key', { authorization: `Bearer ${tokens['/key']}` }),
      await statusOf('/login'),
      await statusOf('/form', { origin: 'https://other.example' }),
    ];
  }
  const STATUSES = [503, 503, 401, 403];

  test('an outage is logged with its cause and no secret, once a minute', async () => {
    const visit = await serve();
    expect([await visit(), await visit(), logged.calls]).toEqual([STATUSES, STATUSES, [LINE]]);
    aMinuteLater();
    await visit();
    expect(logged.calls).toEqual([LINE, LINE]);
  });

  test('onError hears each refusal and outage instead', async () => {
    const heard = [];
    await (await serve({ onError: ({ code }) => heard.push(code) }))();
    expect([heard, logged.calls]).toEqual([
      ['store_unavailable', 'store_unavailable', 'no_auth_data', 'csrf'],
      [],
    ]);
  });

  test.each([
    ['throws', () => expect.unreachable(), [LINE]],
    ['rejects', () => Promise.reject(undefined), [LINE]],
    ['hangs', () => new Promise(() => {}), []],
  ])('a hook that %s changes no answer', async (_, onError, lines) => {
    expect([await (await serve({ onError }))(), logged.calls]).toEqual([STATUSES, lines]);
  });

  test('a hook that is no function fails at start-up', () => {
    expect(() => authOf(auth, { onError: console })).toThrow('onError must be a function');
    expect(() => bearerOf(keys, { onError: console })).toThrow('onError must be a function');
  });
});

test('errorResponse logs the outage that it answers', () => {
  errorResponse(new StoreError('down'));
  expect(logged.calls).toEqual([['@ids/auth: StoreError (store_unavailable): down']]);
});
