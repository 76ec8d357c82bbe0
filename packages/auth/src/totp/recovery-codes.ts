import { checkOptions } from '@ids/internal';
import { rejectingExtras } from '../checks/options.ts';
import { checkedClock, checkOwner } from '../checks/values.ts';
import { FOR_EVER, Keyspace } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';
import { type CodeOptions, readPurpose } from './code-limits.ts';
import { RecoveryScheme } from './recovery-scheme.ts';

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
  const scheme = new RecoveryScheme(keyspace, ['code'], checkedClock(options));
  const keyOf = (identity: string): string => keyspace.keyFor('codes', checkOwner(identity, 'identity'));

  return rejectingExtras<ResettableRecoveryCodes>({
    async issue(identity) {
      const key = keyOf(identity);
      const { codes, digests } = scheme.issue(identity);
      await keyspace.change<CodeSet>(key, () => [{ digests }, FOR_EVER]);
      return codes;
    },

    async consume(identity, code, given) {
      const key = keyOf(identity);
      const purpose = readPurpose(given, 'consume');
      const left = await keyspace.change<CodeSet>(key, ({ digests } = { digests: [] }) => {
        const others = scheme.use(identity, code, digests);
        if (others) return [{ digests: others }, FOR_EVER];
      });
      return left ? { remaining: left.record.digests.length } : scheme.reject(identity, purpose);
    },

    remaining: async (identity) =>
      (await keyspace.read<CodeSet>(keyOf(identity))).record?.digests.length ?? 0,

    reset: (identity) => scheme.clearLimits(checkOwner(identity, 'identity')),
  });
}
