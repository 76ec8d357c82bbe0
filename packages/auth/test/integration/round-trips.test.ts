import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startMariaDb, startPostgres, startRedis } from '@ids/testing';
import { testFolder } from '@ids/testing/folder';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createAuth, createThrottle } from '../../src/index.ts';
import { createPasswordChecker, hashPassword } from '../../src/password/index.ts';
import { SECRET } from '../helpers.ts';
import { CONNECT } from './connect.js';

/** Counts a client's calls, and the longest chain of them in which each waited for the one before. */
function watch(client, method) {
  const seen = { calls: 0, inARow: 0 };
  const send = client[method].bind(client);
  client[method] = async (...args) => {
    const depth = seen.inARow + 1;
    seen.calls++;
    // Calls that set out together must all have done so before the first one returns.
    const [result] = await Promise.all([send(...args), pause(50)]);
    seen.inARow = Math.max(seen.inARow, depth);
    return result;
  };
  return async (work) => {
    Object.assign(seen, { calls: 0, inARow: 0 });
    await work();
    return { ...seen };
  };
}

test.each([
  ['libsql', 'execute', async () => ({ port: join(testFolder(), 'store.db'), stop() {} })],
  ['postgres', 'query', startPostgres],
  ['mysql2', 'query', startMariaDb],
  ['ioredis', 'eval', startRedis],
])('on %s, a take is one round trip, and a sign-in six in a row', async (name, method, start) => {
  const server = await start();
  const { client, store, close } = CONNECT[name](server.port);
  onTestFinished(async () => {
    vi.useRealTimers();
    await close();
    await server.stop();
  });
  // A clock that stands still, so that no sweep of old rows falls due.
  vi.useFakeTimers({ toFake: ['Date'] });
  await store.add('first', 'use', 1000);
  // As on Turso or D1, where no pragma is sent.
  if (name === 'libsql') client.protocol = 'http';
  const cost = watch(client, method);

  const { take } = createThrottle({ store, purpose: 'test', limit: 2, window: '1m' });
  for (let count = 0; count < 2; count++)
    expect(await cost(() => take('ann'))).toEqual({ calls: 1, inARow: 1 });
  const refusal = await cost(() => expect(take('ann')).rejects.toMatchObject({ retryAfter: 60 }));
  expect(refusal.calls).toBe(name === 'mysql2' ? 2 : 1);

  const [passwords, auth, hash] = [
    createPasswordChecker({ store }),
    createAuth({ secret: SECRET, store }),
    await hashPassword('right'),
  ];
  async function signIn() {
    await passwords.check({ account: 'ann', password: 'right', address: '192.0.2.1' }, () => ({ hash }));
    await auth.login('ann');
  }
  expect(await cost(signIn)).toEqual({ calls: 14, inARow: 6 });
});
