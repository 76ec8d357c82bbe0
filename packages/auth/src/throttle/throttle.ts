import { checkOptions, checkString } from '@ids/internal';
import { rejectingExtras } from '../checks/options.ts';
import { checkedClock } from '../checks/values.ts';
import { Keyspace } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';
import { batched } from './batches.ts';
import { type Count, checkLimit, type Limit, openCount, throttled } from './limit.ts';

/** The options of {@link createThrottle}. */
export interface ThrottleOptions extends Limit {
  store: Store;
  /** What is limited. Each purpose has its own counts. */
  purpose: string;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** A rate limit for each key, shared by all processes that have the store. */
export interface Throttle {
  /**
   * Counts an attempt. Call it before the work.
   * @throws AccessError `throttled`, with `retryAfter`, once the limit is reached.
   */
  take(key: string): Promise<{ remaining: number }>;
  /** Forgets the key's attempts. */
  reset(key: string): Promise<void>;
}

const MAX_KEY_LENGTH = 8192;

/** Takes back one attempt that a throttle with these options has counted. */
export async function giveBack(options: ThrottleOptions, key: string): Promise<void> {
  const keyspace = new Keyspace(options.store, 'throttle', options.purpose);
  await keyspace.change<Count>(keyspace.keyFor(key), (stored) => {
    const time = checkedClock(options)();
    const { count, endsAt } = openCount(stored, 0, time);
    if (count > 0) return [{ count: count - 1, endsAt }, endsAt - time];
  });
}

/**
 * A fixed-window rate limit. The store holds only digests of the keys.
 * @example
 * const mails = createThrottle({ store, purpose: 'reset-mail', limit: 3, window: '1h' });
 * await mails.take(email);
 */
export function createThrottle(options: ThrottleOptions): Throttle {
  const { store, purpose } = checkOptions(options, 'createThrottle', [
    'store',
    'purpose',
    'limit',
    'window',
    'now',
  ]);
  const keyspace = new Keyspace(store, 'throttle', purpose);
  const [{ limit, millis }, now] = [checkLimit(options), checkedClock(options)];

  function storeKey(key: string): string {
    if (checkString(key, 'key').length > MAX_KEY_LENGTH)
      throw new RangeError(`key must have at most ${MAX_KEY_LENGTH} characters, got ${key.length}`);
    return keyspace.keyFor(key);
  }

  /** With the five methods alone: a read, and a conditional write. */
  async function readAndCount(key: string, amount: number): Promise<Count> {
    let before: Count | undefined;
    await keyspace.change<Count>(key, (stored) => {
      const time = now();
      before = openCount(stored, millis, time);
      const count = Math.min(before.count + amount, limit);
      if (count > before.count) return [{ count, endsAt: before.endsAt }, before.endsAt - time];
    });
    return before as Count;
  }

  /** Gives each attempt the count as it stood just before its own. */
  const countAttempt = batched<void, Count>(async (key, attempts) => {
    const [amount, time] = [attempts.length, now()];
    const { count, endsAt = time + millis } =
      (await keyspace.store.countAttempts?.(key, { amount, limit, now: time, endsAt: time + millis })) ??
      (await readAndCount(key, amount));
    return attempts.map((_, index) => ({ count: count + index, endsAt }));
  });

  return rejectingExtras<Throttle>({
    async take(key) {
      const { count, endsAt } = await countAttempt(storeKey(key));
      if (count < limit) return { remaining: limit - count - 1 };
      throw throttled(Math.max(1, endsAt - now()));
    },
    async reset(key) {
      await keyspace.store.delete(storeKey(key));
    },
  });
}
