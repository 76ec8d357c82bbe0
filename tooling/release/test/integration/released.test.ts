import { createThrottle } from '@ids/auth';
import { postgresStore } from '@ids/auth/postgres';
import { redisStore } from '@ids/auth/redis';
import { sqliteStore } from '@ids/auth/sqlite';
import { resetRandom } from '@ids/random';
import { startPostgres, startRedis } from '@ids/testing';
import Redis from 'ioredis';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { largeLibrary } from '../../../scripts/large-tools.js';
import { read } from '../../src/packages.js';
import { Scratch } from '../../src/projects.js';
import { bundleForNode, checkOut, pointAtToday } from '../../src/released-tree.js';
import { readTypes } from '../../src/released-types.js';

const COMMITS = Object.keys(JSON.parse(read('releases.json')));

const host = '127.0.0.1';
const STORES = {
  async Redis() {
    const { port, stop } = await startRedis();
    const client = new Redis({ host, port });
    onTestFinished(() => client.quit().then(stop));
    return redisStore(client);
  },
  async PostgreSQL() {
    const { port, stop } = await startPostgres();
    const pool = new pg.Pool({ host, port, user: 'postgres' }).on('error', () => {});
    onTestFinished(() => pool.end().then(stop));
    return postgresStore(pool);
  },
  SQLite: () => sqliteStore(largeLibrary('@libsql/client').createClient({ url: ':memory:' })),
};

describe.each(COMMITS)("what was written for %s, on today's packages", (commit) => {
  const scratch = new Scratch();
  const tree = scratch.path;
  const hasLimits = commit !== 'a680eb2';
  let packages, before, today, oldPool, oldAuth;

  beforeAll(() => {
    packages = checkOut(commit, tree);
    const sources = packages.flatMap(({ entries }) =>
      entries.map(({ specifier, source }) => [specifier, [source]]),
    );
    before = readTypes(tree, packages, Object.fromEntries(sources));
    const bundle = (specifier) => bundleForNode(Object.fromEntries(sources)[specifier][0]);
    oldPool = bundle('@ids/random/pool');
    if (hasLimits) oldAuth = bundle('@ids/auth');
    pointAtToday(packages);
    today = readTypes(tree, packages);
  });
  afterAll(() => scratch.remove());

  test('its tests have no new type error', () => {
    const known = new Set(before.errors.map(({ place }) => place));
    expect(today.errors.filter(({ place }) => !known.has(place))).toEqual([]);
  });

  test('each function that `map` could take, it still can', () => {
    expect(before.callbacks).toContain('@ids/uuid validate');
    expect(before.callbacks.filter((name) => !today.callbacks.includes(name))).toEqual([]);
  });

  test("today's resetRandom reaches its copy of the pool", async () => {
    const { pooledWord, resetCount } = await import(oldPool);
    const [, earlier] = [pooledWord(), resetCount()];
    resetRandom();
    const draws = vi.spyOn(crypto, 'getRandomValues');
    pooledWord();
    expect([resetCount() - earlier, draws.mock.calls.length]).toEqual([1, 1]);
    draws.mockRestore();
  });

  if (hasLimits) {
    test.each(Object.keys(STORES))(
      'in a rolling deploy, it shares its counts with us on %s',
      async (name) => {
        const store = await STORES[name]();
        const options = { store, purpose: 'deploy', limit: 50, window: '1h' };
        const throttles = [(await import(oldAuth)).createThrottle(options), createThrottle(options)];
        for (let at = 0; at < 4; at++)
          expect(await throttles[at % 2].take('ann')).toEqual({ remaining: 49 - at });
        const results = await Promise.allSettled(
          Array.from({ length: 100 }, (_, at) => throttles[at % 2].take('ann')),
        );
        expect(results.filter(({ value }) => value).length).toBe(46);
        await throttles[0].reset('ann');
        expect(await throttles[1].take('ann')).toEqual({ remaining: 49 });
      },
    );
  }
});
