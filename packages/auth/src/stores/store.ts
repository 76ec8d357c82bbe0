/** A list that an entry is on, so that it can be found without its key. */
export interface StoreGroup {
  name: string;
  /** Milliseconds. The entry will not last longer, however often it is replaced. */
  ttl: number;
}

/** Attempts to count in a fixed window. Times are Unix milliseconds, by the caller's clock. */
export interface Attempts {
  amount: number;
  /** Those past it are not counted. */
  limit: number;
  now: number;
  /** When a window that opens now would end. */
  endsAt: number;
}

/** Entries stay a little past their end, so that the end is decided by our clock and not by the store's. */
export const MARGIN = 1000;

/** The most keys that one call of `deleteKeys` is given. */
export const MAX_KEYS = 100;

/**
 * Text under keys, for a limited time. Each method is atomic across all processes, and rejects when it fails.
 * An expired entry counts as absent, and goes away by itself. Keys and names are short ASCII, and a `ttl` is
 * whole milliseconds from now. `@ids/auth/testing` checks a store of your own.
 */
export interface Store {
  /** The value, if the key has one. */
  get(key: string): Promise<string | undefined>;
  /** Stores a value unless the key has one, and says whether it did. A key in a group is only ever added once. */
  add(key: string, value: string, ttl: number, group?: StoreGroup): Promise<boolean>;
  /** Sets a new value and `ttl` if the key holds exactly `expected`, and says whether it did. */
  replace(key: string, expected: string, value: string, ttl: number): Promise<boolean>;
  /** Removes an entry, and says whether there was one. */
  delete(key: string): Promise<boolean>;
  /** The entries of a group, in any order. This alone need not be one atomic step. */
  list(group: string): Promise<{ key: string; value: string }[]>;
  /**
   * Optional: counts in one atomic step what would take a `get` and a write. The value is JSON that starts
   * `{"v":1,"count":3,"endsAt":1800000000000`, and is kept for a second past `endsAt`. From then, it counts as 0.
   * @returns The count before this call, with `endsAt` at least when the limit rejected an attempt. Nothing, for a
   * value of another form, which stays as it is.
   */
  countAttempts?(key: string, attempts: Attempts): Promise<{ count: number; endsAt?: number } | undefined>;
  /**
   * Optional: does what `delete` does for each of 1 to 100 keys, in fewer round trips. A key may be missing or
   * repeated. It need not be one atomic step, but when it resolves, all the entries are gone.
   */
  deleteKeys?(keys: string[]): Promise<void>;
}
