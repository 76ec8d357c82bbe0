import {
  checkString,
  isIoredis,
  type RedisClient,
  type RunScript,
  scriptRunner,
  timeoutOf,
  warnOfUnknown,
  writingScriptRunner,
} from '@ids/internal';
import { pooledWord } from '@ids/random/pool';
import { createToken } from '@ids/token';
import { guardStore, type RemoteStoreOptions } from '../guard.ts';
import { MARGIN, type Store } from '../store.ts';
import { type BunRedisClient, driverOf, type UpstashClient } from './drivers.ts';
import { evictionCheck } from './eviction.ts';
import { ADD, COUNT, DELETE, GET, JOIN, LEAVE, MEMBERS, NOTHING, REPLACE } from './scripts.ts';

/** The options of {@link redisStore}. */
export interface RedisStoreOptions extends RemoteStoreOptions {
  /** Stands before every key. Defaults to `'ids:auth:'`. A new one signs everyone out. */
  prefix?: string;
  /** A write counts only once this many replicas have it, so that a failover cannot undo a logout. Defaults to 0. */
  replicas?: number;
}

const SCHEMA_VERSION = 1;

/**
 * A store for many machines. Every command touches one hash slot, so it is safe under Redis Cluster.
 * Run the server with `maxmemory-policy noeviction`: an evicted list hides a user's sessions from `destroyAll`.
 * The store warns once if it finds another policy.
 * @example redisStore(await createClient().on('error', console.error).connect())
 */
export function redisStore(
  given: RedisClient | BunRedisClient | UpstashClient,
  options: RedisStoreOptions = {},
): Store {
  const client = driverOf(given);
  const { prefix: start, replicas } = warnOfUnknown(options, 'redisStore', ['prefix', 'timeout', 'replicas']);
  const timeout = timeoutOf(options);
  const prefix = `${checkString(start ?? 'ids:auth:', 'prefix')}v${SCHEMA_VERSION}:`;
  const checkEviction = evictionCheck(given, client, prefix);
  // After an answer, the client is known to be connected, and a cluster client knows its shards.
  const checking =
    (runner: RunScript): RunScript =>
    async (...call) => {
      const result = await runner(...call);
      checkEviction();
      return result;
    };
  const run = checking(scriptRunner(client));
  const write = checking(writingScriptRunner(client, replicas, timeout));
  const entryKey = (key: string): string => `${prefix}entry:{${key}}`;
  const groupKey = (name: string): string => `${prefix}group:${name}`;
  const needsReceipts = isIoredis(client) || client !== given || Boolean(replicas);

  async function changes(script: string, key: string, ...args: (string | number)[]): Promise<boolean> {
    const receipt = needsReceipts ? [`${entryKey(key)}:${createToken(16)}`] : [];
    return (
      Number(
        await write(script, [entryKey(key), ...receipt], timeout, replicas ? 'confirm' : '', ...args),
      ) === 1
    );
  }

  async function get(key: string): Promise<string | undefined> {
    return (await run(GET, entryKey(key)))?.toString();
  }

  return guardStore(
    {
      get,
      async add(key, value, ttl, group) {
        const isAdded = await changes(ADD, key, value, ttl);
        // If this step fails, so does the call, and the token of the unlisted entry is never handed out.
        if (isAdded && group) await write(JOIN, groupKey(group.name), key, group.ttl);
        return isAdded;
      },
      replace: (key, expected, value, ttl) => changes(REPLACE, key, value, ttl, expected),
      delete: (key) => changes(DELETE, key),
      async list(group) {
        const keys = ((await run(MEMBERS, groupKey(group))) as unknown[]).map(String);
        const found = await Promise.all(
          keys.map(async (key) => {
            const value = await get(key);
            if (value !== undefined) return { key, value };
            // The entry may be gone by a delete that no replica has confirmed, which our caller is trying again.
            if (replicas) await changes(NOTHING, key);
            await run(LEAVE, groupKey(group), key);
          }),
        );
        return found.filter((entry) => entry !== undefined);
      },
      async countAttempts(key, { amount, limit, now, endsAt }) {
        const args = [amount, limit, now, endsAt, endsAt - now + MARGIN, pooledWord()];
        const found = ((await write(COUNT, entryKey(key), ...args)) as unknown[]).map((each) =>
          Number(String(each)),
        );
        if (found.length > 0) return { count: found[0], endsAt: found[1] };
      },
    },
    timeout,
  );
}
