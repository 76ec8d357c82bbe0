import type { Duration } from '@ids/internal';
import type { Store } from '../stores/store.ts';

/** The options of {@link createApiKeys}. */
export interface ApiKeysOptions {
  /** It must be durable: a store that loses its data ends every key. */
  store: Store;
  /** Starts each key, such as `'sk_live'`. Up to 64 characters from `a-z`, `0-9` and `_`. */
  prefix: string;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** The options of `issue`. */
export interface IssueApiKeyOptions<Data> {
  /** What its owner calls the key. Up to 200 characters. */
  name?: string;
  /** What the key may do. Defaults to none. */
  scopes?: readonly string[];
  /** Defaults to `'never'`. */
  ttl?: Duration | 'never';
  /** JSON that comes back from `verify` and `list`. */
  data?: Data;
}

/** A new key. */
export interface IssuedApiKey {
  /** Show this to its owner once. The store holds only its digest. */
  key: string;
  /** Names the key to `rotate` and `revoke`. It is no secret, and a rotation keeps it. */
  id: string;
  /** The prefix and the last four characters. */
  hint: string;
}

/** What a good key stands for. */
export interface VerifiedApiKey<Data> {
  id: string;
  owner: string;
  name: string | undefined;
  scopes: string[];
  data: Data;
  expiresAt?: Date;
}

/** A key as its owner's list shows it. */
export interface ListedApiKey<Data> extends VerifiedApiKey<Data> {
  hint: string;
  createdAt: Date;
  /** Right to within an hour. */
  lastUsedAt?: Date;
}

/** Issues, verifies and ends the API keys of one prefix. */
export interface ApiKeys<Data> {
  issue(owner: string, options?: IssueApiKeyOptions<Data>): Promise<IssuedApiKey>;
  /** @throws AuthError `invalid_token` or `expired`. */
  verify(key: unknown): Promise<VerifiedApiKey<Data>>;
  /** The owner's live keys, the oldest first. */
  list(owner: string): Promise<ListedApiKey<Data>[]>;
  /**
   * A new key with the same id, scopes and expiry. The old one ends at once, or after `grace`. After a `StoreError`,
   * call it again.
   * @throws AuthError `invalid_token` when the owner has no such key, or another rotation came first.
   */
  rotate(owner: string, id: string, options?: { grace?: Duration }): Promise<IssuedApiKey>;
  /** Ends the key and those that it replaced, and says whether the owner had it. */
  revoke(owner: string, id: string): Promise<boolean>;
  /** Ends all of the owner's keys. */
  revokeAll(owner: string): Promise<void>;
}
