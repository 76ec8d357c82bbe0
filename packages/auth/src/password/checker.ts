import {
  asError,
  checkFunction,
  checkOptions,
  checkString,
  hasLoneSurrogate,
  isRecord,
  wrongKind,
} from '@ids/internal';
import { rejectingExtras } from '../checks/options.ts';
import { checkedClock } from '../checks/values.ts';
import { AccessError } from '../errors/access-error.ts';
import type { Store } from '../stores/store.ts';
import { addressKey } from '../throttle/address.ts';
import { throttled } from '../throttle/limit.ts';
import {
  hashPassword,
  needsRehash,
  type PasswordOptions,
  readPasswordOptions,
  verifyPassword,
} from './password.ts';
import { type SignInLimits, signInLimits } from './sign-in-limits.ts';

/** The options of {@link createPasswordChecker}. */
export interface PasswordCheckerOptions {
  store: Store;
  /** Gives the one spelling of an account that is counted and looked up. Defaults to {@link normalizeAccount}. */
  normalize?: (account: string) => string;
  limits?: SignInLimits;
  /** What you give `hashPassword`. */
  hashing?: PasswordOptions;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** What someone typed, straight from the form, and where it came from. */
export interface SignInAttempt {
  account: unknown;
  password: unknown;
  /** The client's IP address. `false` applies the account's limits alone, and `undefined` is an error. */
  address: string | false | undefined;
}

/** Checks passwords at sign-in. */
export interface PasswordChecker {
  /**
   * The user whose password this is. Store `newHash`, when there is one, in place of the old hash.
   * @param findUser Gives the user with their `hash`, which is null if they have no password, or nothing.
   * @throws AccessError `bad_credentials` or `throttled`, alike for known and unknown accounts.
   */
  check<User extends { hash: string | null | undefined }>(
    attempt: SignInAttempt,
    findUser: (account: string) => User | null | undefined | PromiseLike<User | null | undefined>,
  ): Promise<{ user: User; newHash?: string }>;
  /**
   * Clears the account's failures, forgets its IP addresses and fails its checks in progress. Call it after a password changes.
   * @param options `address` is where the owner changed it from, and stays known as theirs.
   */
  reset(account: string, options?: { address?: string | false }): Promise<void>;
}

const MAX_ACCOUNT_LENGTH = 1024;

/** With this many checks unfinished, a further one would take longer than its user will wait. */
const MAX_PENDING = 1000;

/** Trimmed, in lower case and in NFC. Store accounts this way at sign-up. */
export const normalizeAccount = (account: string): string =>
  checkString(account, 'account').trim().toLowerCase().normalize('NFC');

/** A database may throw for a NUL or half a surrogate pair. */
const couldBeAccount = (account: unknown): account is string =>
  typeof account === 'string' &&
  account.length <= MAX_ACCOUNT_LENGTH &&
  !account.includes('\0') &&
  !hasLoneSurrogate(account);

const keyOfAddress = (address: string | false): string | false => address !== false && addressKey(address);

/**
 * A sign-in with throttling, in one call.
 * @example
 * const passwords = createPasswordChecker({ store });
 * const { user } = await passwords.check({ account: email, password, address: request.ip }, findUserByEmail);
 */
export function createPasswordChecker(options: PasswordCheckerOptions): PasswordChecker {
  const {
    store,
    normalize = normalizeAccount,
    limits = {},
    hashing = {},
  } = checkOptions(options, 'createPasswordChecker', ['store', 'normalize', 'limits', 'hashing', 'now']);
  checkFunction(normalize, 'normalize');
  readPasswordOptions(hashing, 'hashing');
  const throttle = signInLimits(store, limits, checkedClock(options));
  let pending = 0;

  function spellingOf(account: string): string {
    try {
      return checkString(normalize(account), 'The result of normalize');
    } catch (thrown) {
      throw asError(thrown);
    }
  }

  async function verify<User extends { hash: string | null | undefined }>(
    password: unknown,
    user: User | null | undefined,
  ) {
    if (user && !(isRecord(user) && 'hash' in user))
      throw wrongKind(
        'The result of findUser',
        'nothing, or a user with the field hash (null for no password)',
        user,
      );
    if (!(await verifyPassword(password, user?.hash, hashing)) || !user)
      throw new AccessError('bad_credentials');
    if (!needsRehash(user.hash as string, hashing)) return { user };
    return { user, newHash: await hashPassword(password as string, hashing) };
  }

  return rejectingExtras<PasswordChecker>({
    async check(attempt, findUser) {
      const { account, password, address } = checkOptions(attempt, 'check', [
        'account',
        'password',
        'address',
      ]);
      checkFunction(findUser, 'findUser');
      if (address === undefined) throw wrongKind('address', "the client's IP address, or false", address);
      const from = keyOfAddress(address);
      const name = couldBeAccount(account) && spellingOf(account);
      if (!name) throw new AccessError('bad_credentials');

      // One IP address must not fill the queue that all clients share.
      if (pending - throttle.waiting() >= MAX_PENDING) throw throttled(1000);
      pending++;
      try {
        return await throttle.attempt(name, from, async () => verify(password, await findUser(name)));
      } finally {
        pending--;
      }
    },
    async reset(account, resetOptions) {
      const { address = false } = checkOptions(resetOptions ?? {}, 'reset', ['address']);
      const from = keyOfAddress(address);
      await throttle.reset(spellingOf(checkString(account, 'account')), from);
    },
  });
}
