import { checkOptions, equalText } from '@ids/internal';
import { refusingExtras } from '../checks/options.ts';
import { checkedClock, checkOwner } from '../checks/values.ts';
import { FOR_EVER, Keyspace } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';
import { CodeLimits, type CodeOptions, readPurpose } from './code-limits.ts';
import { newRecoveryCodes, spellingOf } from './recovery-text.ts';

/** The options of {@link createRecoveryCodes}. */
export interface RecoveryCodeOptions {
  /** It must be durable: a store that loses its data ends every code. */
  store: Store;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** Codes that each stand in once for a second factor. Wrong ones are throttled, at 5 in 15 minutes and 20 a day. A right one always works. */
export interface RecoveryCodes {
  /** Ten new codes, to show once. They end the identity's earlier ones. */
  issue(identity: string): Promise<string[]>;
  /**
   * Uses a code up. Case, spaces and dashes do not matter.
   * @throws AccessError `bad_code` or `throttled`.
   */
  consume(identity: string, code: unknown, options?: CodeOptions): Promise<{ remaining: number }>;
  /** How many are unused. */
  remaining(identity: string): Promise<number>;
}

/** What {@link createRecoveryCodes} gives. */
export interface ResettableRecoveryCodes extends RecoveryCodes {
  /** Clears the identity's counts of wrong codes, for every purpose. Call it only after a right code, or as an administrator. */
  reset(identity: string): Promise<void>;
}

interface CodeSet {
  digests: string[];
}

/**
 * Recovery codes of 120 bits, of which the store holds only digests.
 * @example const codes = await createRecoveryCodes({ store }).issue(user.id);
 */
export function createRecoveryCodes(options: RecoveryCodeOptions): ResettableRecoveryCodes {
  const keyspace = new Keyspace(
    checkOptions(options, 'createRecoveryCodes', ['store', 'now']).store,
    'recovery',
    'recovery',
  );
  const limits = new CodeLimits(keyspace, checkedClock(options));
  const keyOf = (identity: string): string => keyspace.keyFor('codes', checkOwner(identity, 'identity'));
  const digestOf = (identity: string, code: unknown): string =>
    keyspace.digest(JSON.stringify(['code', identity, spellingOf(code)]));

  return refusingExtras<ResettableRecoveryCodes>({
    async issue(identity) {
      const key = keyOf(identity);
      const codes = newRecoveryCodes();
      await keyspace.change<CodeSet>(key, () => [
        { digests: codes.map((code) => digestOf(identity, code)) },
        FOR_EVER,
      ]);
      return codes;
    },

    async consume(identity, code, given) {
      const [key, digest] = [keyOf(identity), digestOf(identity, code)];
      const purpose = readPurpose(given, 'consume');
      const left = await keyspace.change<CodeSet>(key, ({ digests } = { digests: [] }) => {
        const others = digests.filter((each) => !equalText(each, digest));
        if (others.length < digests.length) return [{ digests: others }, FOR_EVER];
      });
      return left ? { remaining: left.record.digests.length } : limits.rejectRecoveryCode(identity, purpose);
    },

    remaining: async (identity) =>
      (await keyspace.read<CodeSet>(keyOf(identity))).record?.digests.length ?? 0,

    reset: (identity) => limits.clearAll(checkOwner(identity, 'identity')),
  });
}
