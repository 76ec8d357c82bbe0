import { checkOptions, checkReleasedOptions, type Duration, parseDuration } from '@ids/internal';
import { createToken } from '@ids/token';
import { OTHER_FACTORIES_OPTIONS, rejectConditions } from '../checks/options.ts';
import { checkData, checkedClock, toJson } from '../checks/values.ts';
import { AuthError } from '../errors/auth-error.ts';
import { Keyspace, parseRecord, RECORD_VERSION } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';

/** The options of {@link createOneTimeTokens}. */
export interface OneTimeTokenOptions {
  store: Store;
  /** What the tokens are for. Those of another purpose are rejected. */
  purpose: string;
  ttl: Duration;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** Tokens that work once, for password resets and sign-in links. */
export interface OneTimeTokens<Data> {
  /** A URL-safe token for the data, which is JSON. With an `identity`, `revokeAll` can end it. */
  issue(data: Data, options?: { identity?: string }): Promise<string>;
  /**
   * The data, leaving the token unused. Mail scanners open links, so show a form on GET and consume on POST.
   * @throws AuthError `invalid_token` or `expired`.
   */
  peek(token: unknown): Promise<Data>;
  /**
   * The data, to exactly one caller however many race.
   * @throws AuthError `invalid_token` or `expired`.
   */
  consume(token: unknown): Promise<Data>;
  /** Ends every unused token that was issued for the identity. */
  revokeAll(identity: string): Promise<void>;
}

/**
 * One-time tokens, of which the store holds only a digest.
 * @example
 * const resets = createOneTimeTokens<{ userId: string }>({ store, purpose: 'reset', ttl: '30m' });
 * const token = await resets.issue({ userId }, { identity: userId });
 */
export function createOneTimeTokens<Data = unknown>(options: OneTimeTokenOptions): OneTimeTokens<Data> {
  const keyspace = new Keyspace(
    checkReleasedOptions(options, 'createOneTimeTokens', ['store', 'purpose', 'ttl', 'now'], {
      ...OTHER_FACTORIES_OPTIONS,
      idleTimeout: 'use ttl',
      maxAge: 'use ttl',
    }).store,
    'once',
    options.purpose,
  );
  const ttl = parseDuration(options.ttl, 'ttl');
  const now = checkedClock(options);

  function keyOf(token: unknown): string {
    if (typeof token === 'string' && /^[\w-]{43}$/.test(token)) return keyspace.keyOf(keyspace.digest(token));
    throw new AuthError('invalid_token');
  }

  async function peek(token: unknown, ...extras: unknown[]): Promise<Data> {
    rejectConditions(extras, 'peek');
    const text = await keyspace.store.get(keyOf(token));
    if (text === undefined) throw new AuthError('invalid_token');
    const { data, endsAt } = parseRecord<{ data: Data; endsAt: number }>(text);
    if (!(now() < endsAt)) throw new AuthError('expired');
    return data;
  }

  return {
    async issue(data, issueOptions = {}) {
      const { identity } = checkOptions(issueOptions, 'issue', ['identity']);
      const token = createToken();
      await keyspace.insert(
        keyOf(token),
        toJson({ v: RECORD_VERSION, data: checkData(data), endsAt: now() + ttl }),
        ttl,
        identity,
      );
      return token;
    },
    peek,
    async consume(token, ...extras: unknown[]) {
      rejectConditions(extras, 'consume');
      const data = await peek(token);
      if (await keyspace.store.delete(keyOf(token))) return data;
      throw new AuthError('invalid_token');
    },
    revokeAll: (identity) => keyspace.deleteAll(identity),
  };
}
