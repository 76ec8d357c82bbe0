import { checkOptions, checkText, equalText, refuseExtraArguments } from '@ids/internal';
import { randomBytes } from '@ids/random';
import type { Secret } from '@ids/token';
import { rejectingExtras } from '../checks/options.ts';
import { checkedClock, checkOwner } from '../checks/values.ts';
import { AccessError } from '../errors/access-error.ts';
import { AuthError } from '../errors/auth-error.ts';
import { Keyspace } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';
import { CodeLimits, type CodeOptions, cleanCode, readPurpose } from './code-limits.ts';
import { hotpCode } from './codes.ts';
import {
  type Factor,
  factorOf,
  factorSealer,
  fromKeyOrUri,
  hasSameKey,
  toUri,
  unreadableFactor,
} from './factor.ts';

/** The options of {@link createTotp}. */
export interface TotpOptions {
  /** Encrypts the factors. Lose it, and nobody's second factor works. */
  secret: Secret;
  store: Store;
  /** Your product's name, as authenticator apps show it. It must have no colon. */
  issuer: string;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** An enrolment that awaits its first code. */
export interface Enrollment {
  /** To show as a QR code. */
  uri: string;
  /** The same key in base32, for typing in. */
  key: string;
  /** To give to `confirm` within 15 minutes. It is encrypted, so a hidden form field can hold it. */
  pending: string;
}

/** Second factors by authenticator app. Wrong codes are throttled, at 5 in 15 minutes and 20 a day. */
export interface Totp {
  /** A new key. `label` names the account in the app, such as its email address. */
  enroll(identity: string, options: { label: string }): Enrollment;
  /**
   * The factor, once a first code shows that the app has the key. Keep it with your user.
   * @throws AccessError `bad_code` or `throttled`, and AuthError `invalid_token` or `expired` for `pending`.
   */
  confirm(identity: string, pending: unknown, code: unknown): Promise<string>;
  /**
   * Accepts a code once. After the secret has rotated, store `newFactor` in place of the old one.
   * @throws AccessError `bad_code` or `throttled`, and TypeError for a factor that cannot be opened.
   */
  verify(
    identity: string,
    factor: string,
    code: unknown,
    options?: CodeOptions,
  ): Promise<{ newFactor?: string }>;
  /** The factor of a key from another system: base32, bytes, or an `otpauth://totp/` URI. */
  import(identity: string, keyOrUri: string | Uint8Array): string;
}

/** What {@link createTotp} gives. */
export interface ResettableTotp extends Totp {
  /** Clears the identity's counts of wrong codes, for every purpose. Call it only after a right code, or as an administrator. */
  reset(identity: string): Promise<void>;
}

const KEY_BYTES = 20;
const PENDING_MS = 15 * 60_000;

/** How long the last accepted step is kept. It outlasts the code, a pending enrolment and any fair clock skew. */
const LAST_STEP_MS = 3_600_000;

/** The latest step, within one of the present, that has this code. */
function stepOf({ key, digits, algorithm, period }: Factor, code: unknown, time: number): number {
  // JSON may bring the code as a number, without its leading zeros.
  const typed = typeof code === 'number' ? String(code).padStart(digits, '0') : cleanCode(code);
  const present = Math.floor(time / (period * 1000));
  const step = [present - 1, present, present + 1]
    .filter((each) => each >= 0 && equalText(hotpCode(key, each, { digits, algorithm }), typed))
    .at(-1);
  if (step === undefined) throw new AccessError('bad_code');
  return step;
}

/**
 * Second factors by authenticator app (RFC 6238).
 * @example
 * const totp = createTotp({ secret, store, issuer: 'Example' });
 * await totp.verify(user.id, user.factor, code);
 */
export function createTotp(options: TotpOptions): ResettableTotp {
  const { secret, store, issuer } = checkOptions(options, 'createTotp', ['secret', 'store', 'issuer', 'now']);
  if (checkText(issuer, 'issuer', 1, 200).includes(':')) throw new TypeError('issuer must have no colon');
  const keyspace = new Keyspace(store, 'totp', 'totp');
  const now = checkedClock(options);
  const verifying = new CodeLimits(keyspace, now);
  // Counted separately, so that enrolling cannot be used to clear the failures of `verify`.
  const enrolling = new CodeLimits(new Keyspace(store, 'totp', 'enrolling'), now);
  const [pendings, factors] = [factorSealer(secret, 'pending'), factorSealer(secret, 'factor')];

  /** Saves the time step as used, unless `isRejected` is true of the last one saved. Says whether it did. */
  async function keepStep(
    identity: string,
    { key }: Factor,
    step: number,
    isRejected: (last: number) => boolean,
  ): Promise<boolean> {
    const kept = await keyspace.change<{ step: number }>(keyspace.keyFor('step', identity, key), (last) =>
      last && isRejected(last.step) ? undefined : [{ step }, LAST_STEP_MS],
    );
    return kept !== undefined;
  }

  return {
    enroll(identity, given, ...extras: unknown[]) {
      refuseExtraArguments(extras, 'enroll');
      const label = checkText(checkOptions(given, 'enroll', ['label']).label, 'label', 1, 320);
      const factor = factorOf(randomBytes(KEY_BYTES));
      const pending = pendings.seal(checkOwner(identity, 'identity'), {
        ...factor,
        endsAt: now() + PENDING_MS,
      });
      return { uri: toUri(factor, issuer, label), key: factor.key, pending };
    },

    import(identity, keyOrUri, ...extras: unknown[]) {
      refuseExtraArguments(extras, 'import');
      return factors.seal(checkOwner(identity, 'identity'), fromKeyOrUri(keyOrUri));
    },

    ...rejectingExtras<Pick<ResettableTotp, 'confirm' | 'verify' | 'reset'>>({
      async confirm(identity, pending, code) {
        const opened = pendings.open(checkOwner(identity, 'identity'), pending);
        if (!opened) throw new AuthError('invalid_token');
        const { endsAt = 0, ...factor } = opened;
        if (now() >= endsAt) throw new AuthError('expired');
        await enrolling.attempt(identity, undefined, async () => {
          // The key is new, so any step at all shows that it has been confirmed.
          if (!(await keepStep(identity, factor, stepOf(factor, code, now()), () => true)))
            throw new AuthError('invalid_token');
        });
        return factors.seal(identity, factor);
      },

      async verify(identity, sealed, code, given) {
        const purpose = readPurpose(given, 'verify');
        const factor = factors.open(checkOwner(identity, 'identity'), sealed);
        if (!factor) throw unreadableFactor();
        await verifying.attempt(identity, purpose, async () => {
          const step = stepOf(factor, code, now());
          if (!(await keepStep(identity, factor, step, (last) => step <= last)))
            throw new AccessError('bad_code');
        });
        const newFactor = factors.seal(identity, factor);
        return hasSameKey(newFactor, sealed) ? {} : { newFactor };
      },

      async reset(identity) {
        checkOwner(identity, 'identity');
        await Promise.all([verifying.clearAll(identity), enrolling.clearWithoutPurpose(identity)]);
      },
    }),
  };
}
