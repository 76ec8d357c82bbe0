// When a remote set is fetched, and how long the last good one serves.
import {
  checkFunction,
  checkOptions,
  clockOf,
  type Duration,
  parseDuration,
  timeoutOf,
  within,
} from '@ids/internal';
import { KeySetError } from './error.ts';
import { type Fetch, fetchJson } from './fetch-json.ts';
import type { KeySet } from './jwk.ts';
import { sharedTask } from './shared-task.ts';

/** The options of {@link remoteKeySet} and {@link discoverKeySet}. */
export interface RemoteKeySetOptions {
  /** How long a fetched set serves before it is fetched again. Defaults to `'10m'`. */
  cacheFor?: Duration;
  /** The least time between fetches after a failure, or for an unknown `kid`. Defaults to `'30s'`. */
  cooldown?: Duration;
  /** How long past `cacheFor` the last good set serves while the provider fails. Defaults to `'1h'`. */
  staleFor?: Duration;
  /** For one fetch, with its discovery and its body. Defaults to `'5s'`. */
  timeout?: Duration;
  /** Allows plain http beyond loopback. Whoever can alter that traffic can forge every token. */
  allowHttp?: boolean;
  /** Used in place of the global `fetch`, as for a proxy. */
  fetch?: Fetch;
  /** Told of each failed fetch, also while the last good set hides it. */
  onError?: (error: KeySetError) => void;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** A provider's keys, for a verifier's `keys`. Both methods throw `KeySetError`. */
export interface RemoteKeySet {
  /** The cached set, fetched first if it is due. */
  keySet(): Promise<KeySet>;
  /** The set fetched anew, unless that was tried within the cooldown. */
  refresh(): Promise<KeySet>;
}

export type GetJson = (url: URL) => Promise<Record<string, unknown>>;

export const DEFAULT_CACHE_FOR = '10m';

const OPTIONS = ['cacheFor', 'cooldown', 'staleFor', 'timeout', 'allowHttp', 'fetch', 'onError', 'now'];

export function cachedKeySet(
  place: URL,
  load: (get: GetJson) => Promise<KeySet>,
  options: RemoteKeySetOptions,
  caller: string,
): RemoteKeySet {
  const {
    cacheFor = DEFAULT_CACHE_FOR,
    cooldown = '30s',
    staleFor = '1h',
    fetch,
    onError,
  } = checkOptions(options, caller, OPTIONS);
  const freshMillis = parseDuration(cacheFor, 'cacheFor');
  const usableMillis = freshMillis + parseDuration(staleFor, 'staleFor', 0);
  const cooldownMillis = parseDuration(cooldown, 'cooldown', 0);
  const timeout = timeoutOf(options);
  const now = clockOf(options);
  if (fetch !== undefined) checkFunction(fetch, 'fetch');
  if (onError !== undefined) checkFunction(onError, 'onError');

  let good: { set: KeySet; at: number } | undefined;
  let failure: KeySetError | undefined;
  let triedAt = -Infinity;

  /** A clock that is set back must not keep a set for longer. */
  const since = (time: number): number => Math.abs(now() - time);
  const youngerThan = (limit: number): KeySet | undefined =>
    good && since(good.at) < limit ? good.set : undefined;
  const isCooling = (): boolean => since(triedAt) < cooldownMillis;

  const update = sharedTask(async () => {
    const stop = new AbortController();
    try {
      const loading = load((url) => fetchJson(url, fetch ?? globalThis.fetch, stop.signal));
      const set = await within(timeout, loading, () => new Error(`no answer within ${timeout} ms`));
      [good, failure] = [{ set, at: now() }, undefined];
    } catch (cause) {
      const error = new KeySetError(
        `No keys from ${place.origin}${place.pathname}: ${(cause as Error)?.message}`,
        { cause },
      );
      failure = error;
      // A listener that fails must not turn a stale set into an outage.
      (async () => onError?.(error))().catch(() => {});
    }
    triedAt = now();
    stop.abort();
  }, timeout);

  return {
    async keySet() {
      const fresh = youngerThan(freshMillis);
      if (fresh) return fresh;
      // While the provider is known to fail, only the caller who retries it waits.
      const canSkip = failure && (isCooling() || (update.isRunning() && youngerThan(usableMillis)));
      if (!canSkip) await update.run();
      const set = failure ? youngerThan(usableMillis) : good?.set;
      if (set) return set;
      throw failure;
    },

    async refresh() {
      if (!isCooling()) await update.run();
      if (failure || !good) throw failure;
      return good.set;
    },
  };
}
