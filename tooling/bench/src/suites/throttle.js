// What a limit and an API key cost on Redis, each beside its nearest match. It starts its own server.
import { setTimeout as pause } from 'node:timers/promises';
import { createApiKeys, createSessions, createThrottle, memoryStore } from '@ids/auth';
import { redisStore } from '@ids/auth/redis';
import { startRedis } from '@ids/testing';
import Redis from 'ioredis';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { varied, variedAsync } from '../inputs.js';
import { compare } from '../measure.js';

const key = varied((at) => `user-${at}@example.com`);
const refused = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It got through')),
    () => {},
  );

async function casesOn(client) {
  const store = redisStore(client);
  const limits = (purpose, limit) => [
    createThrottle({ store, purpose, limit, window: '1h' }),
    new RateLimiterRedis({ storeClient: client, keyPrefix: purpose, points: limit, duration: 3600 }),
  ];
  const [[ourOpen, theirOpen], [ourFull, theirFull]] = [limits('open', 1e9), limits('full', 1)];
  await variedAsync((at) => Promise.all([ourFull.take(key(at)), theirFull.consume(key(at))]));

  // A clock that stands still, so that no key or session is due a write.
  const start = Date.now();
  const keys = createApiKeys({ store, prefix: 'sk', now: () => start });
  const sessions = createSessions({ store, now: () => start });
  const apiKey = await variedAsync(async (at) => (await keys.issue(key(at), { scopes: ['read'] })).key);
  const token = await variedAsync(async (at) => (await sessions.create(key(at), { role: 'member' })).token);
  await variedAsync((at) => keys.verify(apiKey(at)));

  return [
    [
      '`take`, allowed',
      (turn) => ourOpen.take(key(turn)),
      'rate-limiter-flexible',
      (turn) => theirOpen.consume(key(turn)),
    ],
    [
      '`take`, rejected',
      (turn) => refused(ourFull.take(key(turn))),
      'rate-limiter-flexible',
      (turn) => refused(theirFull.consume(key(turn))),
    ],
    [
      'an API key, verified',
      (turn) => keys.verify(apiKey(turn)),
      'our own session',
      (turn) => sessions.validate(token(turn)),
    ],
  ];
}

const CROWD = '1,000 `take`s at once on one key, at 3 ms a call';

/** 1,000 attempts at once on one key, on a store with the five methods alone, each of which takes 3 ms. */
async function crowd() {
  const memory = memoryStore();
  let trips = 0;
  const slow =
    (method) =>
    (...args) =>
      ++trips && pause(3).then(() => memory[method](...args));
  const store = Object.fromEntries(
    ['get', 'add', 'replace', 'delete', 'list'].map((name) => [name, slow(name)]),
  );
  const { take } = createThrottle({ store, purpose: 'crowd', limit: 900, window: '1h' });
  let round = 0;
  async function ours() {
    trips = 0;
    const key = `key ${round++}`;
    const results = await Promise.allSettled(Array.from({ length: 1000 }, () => take(key)));
    if (results.filter(({ value }) => value).length !== 900) throw new Error('The count is not exact');
  }
  // No peer runs on such a store.
  const { ours: time } = await compare(ours, {});
  return { name: CROWD, trips, ours: time, peers: {} };
}

export async function* throttle(filter) {
  const { port, stop } = await startRedis();
  const client = new Redis({ host: '127.0.0.1', port });
  let sent = 0;
  const send = client.sendCommand.bind(client);
  client.sendCommand = (...args) => ++sent && send(...args);

  for (const [name, ours, peer, theirs] of (await casesOn(client)).filter(([name]) => filter.test(name))) {
    const result = await compare(ours, { [peer]: theirs });
    sent = 0;
    await ours(0);
    yield { name, trips: sent, ...result };
  }
  await client.quit();
  await stop();
  if (filter.test(CROWD)) yield await crowd();
}
