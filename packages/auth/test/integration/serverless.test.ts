// What is special to the clients that speak HTTP. stores.test.ts has the contract and the races.
import { Redis } from '@upstash/redis';
import { afterAll, expect, test } from 'vitest';
import { createSessions, StoreError } from '../../src/index.ts';
import { redisStore } from '../../src/stores/redis/index.ts';
import { storeContract } from '../../src/testing/index.ts';
import { CONNECT } from './connect.js';
import { startNeon, startUpstash } from './gateways.js';

const [neon, upstash] = await Promise.all([startNeon(), startUpstash()]);
afterAll(() => Promise.all([neon.stop(), upstash.stop()]));

const LIKE_JSON = [
  '{"a": 1.0}',
  '[1, 2]',
  '"quoted"',
  '1e3',
  '12345678901234567890',
  'null',
  'true',
  'OK',
  '=',
  '\ufeffa',
];

test.each(['upstash', 'upstash, with unusual settings'])(
  '%s gives text that looks like JSON back as it was',
  async (name) => {
    const { store } = CONNECT[name](upstash.port, { prefix: name });
    for (const value of LIKE_JSON) {
      await store.add(value, value, 60_000, { name: 'all', ttl: 60_000 });
      expect([await store.get(value), await store.replace(value, value, value, 60_000)]).toEqual([
        value,
        true,
      ]);
    }
    expect(await store.list('all')).toEqual(
      expect.arrayContaining(LIKE_JSON.map((value) => ({ key: value, value }))),
    );
    await Promise.all(storeContract().map(({ run }) => run(store)));
  },
);

test("Upstash's client, by itself, does parse such text", async () => {
  const { client } = CONNECT.upstash(upstash.port);
  expect(await client.eval('return ARGV[1]', [], ['{"a": 1.0}'])).toEqual({ a: 1 });
});

test('a request that Upstash sends again after a lost reply applies once', async () => {
  const { store } = CONNECT.upstash(upstash.port, { timeout: '1m' });
  await store.get('a');
  // The check of the eviction policy has been answered after this.
  await store.get('a');
  for (const write of [
    () => store.add('a', '1', 60_000),
    () => store.replace('a', '1', '2', 60_000),
    () => store.delete('a'),
  ]) {
    upstash.loseNextReply();
    expect(await write()).toBe(true);
  }
});

test.each([true, false])(
  'an aborted Upstash client is unavailable, not empty, with pipelining: %s',
  async (enableAutoPipelining) => {
    const url = `http://127.0.0.1:${upstash.port}`;
    const client = new Redis({
      url,
      token: 'made-up',
      enableTelemetry: false,
      enableAutoPipelining,
      signal: AbortSignal.abort(),
    });
    await expect(redisStore(client).get('a')).rejects.toThrow(StoreError);
  },
);

test('the option replicas throws for Upstash', () => {
  expect(() => CONNECT.upstash(upstash.port, { replicas: 1 })).toThrow('replicas needs a client');
});

test('a lost reply from Neon is a StoreError, and the next call works', async () => {
  const sessions = createSessions({ store: CONNECT.neon(neon.port, { timeout: '1m' }).store });
  const { token } = await sessions.create('ann');
  neon.loseNextReply();
  await expect(sessions.validate(token)).rejects.toThrow(StoreError);
  expect((await sessions.validate(token)).identity).toBe('ann');
});
