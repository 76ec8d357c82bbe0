import { hashTagsOfShards, type RedisClient, scriptRunner, warnOnce } from '@ids/internal';
import { EVICTION_POLICY } from './scripts.ts';

/** A check may have failed, and a failover may bring a server with other settings. */
const RECHECK_MS = 3_600_000;

/** Kept by client, since an app may make its store anew for each request. */
const checkedAt = /* @__PURE__ */ new WeakMap<object, number>();

async function warnIfEvicting(client: RedisClient, prefix: string): Promise<void> {
  const run = scriptRunner(client);
  await Promise.all(
    hashTagsOfShards(client).map(async (tag) => {
      // The key only routes the script.
      const policy = (await run(EVICTION_POLICY, `${prefix}policy:{${tag}}`))?.toString();
      if (policy && policy !== 'noeviction')
        warnOnce(
          'the Redis server of redisStore may evict keys when its memory is full. Sessions and API keys can then survive a password reset or revokeAll. Set maxmemory-policy to noeviction',
        );
    }),
  );
}

/**
 * Gives a function that starts the check when one is due. It never waits for the answer, and never throws.
 * @param owner The app's own client, which `client` may wrap.
 */
export function evictionCheck(owner: object, client: RedisClient, prefix: string): () => void {
  return () => {
    const now = performance.now();
    if (now - (checkedAt.get(owner) ?? -Infinity) < RECHECK_MS) return;
    checkedAt.set(owner, now);
    // A server that forbids INFO still works as a store.
    warnIfEvicting(client, prefix).catch(() => {});
  };
}
