// The limits on failed sign-ins, and the owner's known IP addresses that decide which apply.
import { checkOptions, checkRecord } from '@ids/internal';
import { AccessError } from '../errors/access-error.ts';
import { type Entry, Keyspace } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';
import { NETWORK_LIMIT_FACTOR, networkKey } from '../throttle/address.ts';
import type { GuessLimit } from '../throttle/counters.ts';
import { type EpochRecord, epochOf, startNewEpoch } from '../throttle/epochs.ts';
import { Guesses } from '../throttle/guesses.ts';
import { type CheckedLimit, checkLimit, type Limit, readLimit } from '../throttle/limit.ts';

/** How many failed sign-ins are allowed. */
export interface SignInLimits {
  /** For one account from one IP address. Defaults to 5 in `'15m'`. */
  pair?: Partial<Limit>;
  /**
   * For one IP address, and ten times as many for an IPv6 /48. It does not block an account that signed in from there
   * lately, and a sign-in takes that account's failures off the count. Defaults to 50 in `'1h'`.
   */
  address?: Partial<Limit>;
  /** For one account. Its owner's recent IP addresses have a separate count of the same size. Defaults to 100 in `'1d'`. */
  account?: Partial<Limit>;
}

interface AccountRecord extends EpochRecord {
  /** The IP addresses from which its owner signed in, the latest first. */
  addresses: { digest: string; at: number }[];
}

const DEFAULTS: Record<keyof SignInLimits, Limit> = {
  pair: { limit: 5, window: '15m' },
  address: { limit: 50, window: '1h' },
  account: { limit: 100, window: '1d' },
};

const REMEMBERED_ADDRESSES = 5;
const REMEMBERED_MS = 30 * 86_400_000;
const NEW_ACCOUNT: AccountRecord = { epoch: '', addresses: [] };

export function signInLimits(store: Store, limits: SignInLimits, now: () => number) {
  checkOptions(checkRecord(limits, 'limits'), 'limits', Object.keys(DEFAULTS));
  const [perPair, perAddress, perAccount] = (['pair', 'address', 'account'] as const).map((name) =>
    checkLimit(readLimit(limits, name, DEFAULTS[name])),
  );
  const keyspace = new Keyspace(store, 'sign-in', 'password');
  const keptFor = REMEMBERED_MS + Math.max(perPair.millis, perAccount.millis);
  const guesses = new Guesses(keyspace, now);
  const limitOn = (rule: CheckedLimit, ...names: string[]): GuessLimit => ({
    ...rule,
    key: keyspace.keyFor(...names),
  });
  const recordKey = (account: string): string => keyspace.keyFor('record', account);
  const digestOf = (account: string, address: string | false): string =>
    keyspace.digest(JSON.stringify([account, address]));
  const readRecord = (account: string) => keyspace.read<AccountRecord>(recordKey(account));

  function limitsOnAddress(address: string, digest: string, isFamiliar: boolean): GuessLimit[] {
    // Others at the owner's IP address cannot block the owner. The owner's failures still count against it.
    const limit = isFamiliar ? Infinity : perAddress.limit;
    const rule = { ...perAddress, limit, subject: digest.slice(0, 16) };
    const network = networkKey(address);
    const networkRule = { ...rule, limit: limit * NETWORK_LIMIT_FACTOR };
    return [
      limitOn(rule, 'address', address),
      ...(network ? [limitOn(networkRule, 'address', network)] : []),
    ];
  }

  /** Saves the IP address of a successful sign-in, and says whether the account is still in the epoch that `known` shows. */
  async function remember(
    account: string,
    address: string | false,
    known: Entry<AccountRecord>,
  ): Promise<boolean> {
    const epoch = epochOf(known);
    if (!address) return epochOf(await readRecord(account)) === epoch;
    const digest = digestOf(account, address);
    const written = await keyspace.change<AccountRecord>(
      recordKey(account),
      (stored = NEW_ACCOUNT) => {
        if (stored.epoch !== epoch) return;
        const addresses = [
          { digest, at: now() },
          ...stored.addresses.filter((each) => each.digest !== digest),
        ];
        return [{ epoch, addresses: addresses.slice(0, REMEMBERED_ADDRESSES) }, keptFor];
      },
      known,
    );
    return written !== undefined;
  }

  return {
    waiting: (): number => guesses.waiting,

    async attempt<Result>(
      account: string,
      address: string | false,
      check: () => Promise<Result>,
    ): Promise<Result> {
      const known = await readRecord(account);
      const { epoch, addresses } = known.record ?? NEW_ACCOUNT;
      const digest = digestOf(account, address);
      const isFamiliar = addresses.some((each) => each.digest === digest && now() < each.at + REMEMBERED_MS);
      const applying = [
        limitOn(perPair, 'pair', epoch, digest),
        ...(address ? limitsOnAddress(address, digest, isFamiliar) : []),
        limitOn(perAccount, isFamiliar ? 'familiar' : 'account', epoch, account),
      ];
      return guesses.attempt(applying, check, async () => {
        // A reset overtook this check, so the password that matched may be the old one.
        if (!(await remember(account, address, known))) throw new AccessError('bad_credentials');
      });
    },

    async reset(account: string, address: string | false): Promise<void> {
      const addresses = address ? [{ digest: digestOf(account, address), at: now() }] : [];
      await startNewEpoch(keyspace, recordKey(account), keptFor, { addresses });
    },
  };
}
