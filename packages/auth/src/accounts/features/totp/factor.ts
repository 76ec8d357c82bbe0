// A user's authenticator app and recovery codes: how they are stored, and how a code is checked.
import type { Secret } from '@ids/token';
import { AccessError } from '../../../errors/access-error.ts';
import { Keyspace } from '../../../stores/keyspace.ts';
import { factorSealer, hasSameKey } from '../../../totp/factor.ts';
import { looksLikeRecoveryCode, RecoveryScheme } from '../../../totp/recovery-scheme.ts';
import { createTotp, type ResettableTotp } from '../../../totp/totp.ts';
import type { Core } from '../../core/core.ts';
import type { Account, Edit } from '../../core/users/account.ts';
import { credentialField, isOptionalText } from '../../core/users/credentials.ts';

/** The app's key, encrypted. */
export const FACTOR = /* @__PURE__ */ credentialField<string | undefined>('totp', {
  empty: undefined,
  isValid: isOptionalText,
});

/** The digests of those that are unused. */
export const RECOVERY_CODES = /* @__PURE__ */ credentialField<string[]>('recoveryCodes', {
  empty: [],
  isValid: Array.isArray,
});

export const isEnabled = (account: Account): boolean => FACTOR.of(account) !== undefined;

/** For a notice about recovery codes. */
export const RECOVERY_ADVICE = 'Then make new recovery codes.';

export class TotpFactor {
  readonly totp: ResettableTotp;
  readonly recovery: RecoveryScheme;
  private readonly sealer: ReturnType<typeof factorSealer>;

  constructor(secret: Secret, { store, name, now }: Core) {
    this.totp = createTotp({ secret, store, issuer: name.replaceAll(':', ' '), now });
    this.recovery = new RecoveryScheme(new Keyspace(store, 'recovery', 'accounts'), [], now);
    this.sealer = factorSealer(secret, 'factor');
  }

  /** Gives the edit that uses up a recovery code, or nothing for a code from the app. */
  async check(account: Account, code: string, purpose: string): Promise<Edit | undefined> {
    if (!looksLikeRecoveryCode(code)) {
      await this.totp.verify(account.id, FACTOR.of(account) as string, code, { purpose });
      return;
    }
    const unusedAfter = (current: Account) => this.recovery.use(current.id, code, RECOVERY_CODES.of(current));
    if (!unusedAfter(account)) await this.recovery.reject(account.id, purpose);
    return (current) => {
      const unused = unusedAfter(current);
      if (unused) return RECOVERY_CODES.set(unused);
      throw new AccessError('bad_code');
    };
  }

  /** Whether the row has a factor that no key of the secret can decrypt. */
  isUnreadable(account: Account): boolean {
    return Boolean(FACTOR.of(account)) && !this.sealer.open(account.id, FACTOR.of(account));
  }

  /** Encrypts the factor under the current key, if an older key encrypted it. */
  readonly reencrypt: Edit = (account) => {
    const stored = FACTOR.of(account);
    const factor = stored && this.sealer.open(account.id, stored);
    const fresh = factor && this.sealer.seal(account.id, factor);
    if (fresh && !hasSameKey(fresh, stored)) return FACTOR.set(fresh);
  };

  async clearLimits({ id }: Account): Promise<void> {
    await Promise.all([this.totp.reset(id), this.recovery.clearLimits(id)]);
  }
}
