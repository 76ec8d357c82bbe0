// A user's authenticator app and recovery codes: how they are stored, and how a code is checked.
import { equalText } from '@ids/internal';
import { type Crypter, createCrypter, type Secret, TokenError } from '@ids/token';
import { AccessError } from '../../../errors/access-error.ts';
import { Keyspace } from '../../../stores/keyspace.ts';
import { CodeLimits, cleanCode } from '../../../totp/code-limits.ts';
import { factorSealer, hasSameKey } from '../../../totp/factor.ts';
import { looksLikeRecoveryCode, RecoveryScheme } from '../../../totp/recovery-scheme.ts';
import { createTotp, type ResettableTotp } from '../../../totp/totp.ts';
import type { Core } from '../../core/core.ts';
import type { Account, Change, Edit } from '../../core/users/account.ts';
import { credentialField, isOptionalText } from '../../core/users/credentials.ts';
import { UNSAVED_CODES } from './unsaved-codes.ts';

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

/** The unused recovery codes from another system, encrypted. They may be short enough to guess from a digest. */
export const IMPORTED_CODES = /* @__PURE__ */ credentialField<string | undefined>('importedCodes', {
  empty: undefined,
  isValid: isOptionalText,
  needsFormat2: Boolean,
});

/** The change that sets our own recovery codes, in place of any others. */
export const withRecoveryCodes = (digests: string[], unsavedId?: string) => ({
  ...RECOVERY_CODES.set(digests),
  ...IMPORTED_CODES.set(undefined),
  ...UNSAVED_CODES.set(unsavedId),
});

export const isEnabled = (account: Account): boolean => FACTOR.of(account) !== undefined;

export class TotpFactor {
  readonly totp: ResettableTotp;
  readonly recovery: RecoveryScheme;
  private readonly codeCrypter: Crypter;
  /** The counters that `totp` uses. */
  private readonly totpLimits: CodeLimits;
  private readonly sealer: ReturnType<typeof factorSealer>;

  constructor(secret: Secret, { store, name, now }: Core) {
    this.totp = createTotp({ secret, store, issuer: name.replaceAll(':', ' '), now });
    this.recovery = new RecoveryScheme(new Keyspace(store, 'recovery', 'accounts'), [], now);
    this.sealer = factorSealer(secret, 'factor');
    this.codeCrypter = createCrypter({ secret, purpose: '@ids/auth:accounts:imported-codes' });
    this.totpLimits = new CodeLimits(new Keyspace(store, 'totp', 'totp'), now);
  }

  sealCodes({ id }: Account, codes: string[]): string {
    return this.codeCrypter.encrypt(JSON.stringify({ id, codes }));
  }

  /** None if no key can decrypt them, as for the factor that was imported with them. */
  importedCodesOf(account: Account): string[] {
    const sealed = IMPORTED_CODES.of(account);
    try {
      const stored = sealed && JSON.parse(this.codeCrypter.decryptText(sealed));
      return stored?.id === account.id ? stored.codes : [];
    } catch (error) {
      if (error instanceof TokenError) return [];
      throw error;
    }
  }

  /** The key in base32. */
  keyOf(id: string, sealed: string | undefined): string | undefined {
    return sealed && this.sealer.open(id, sealed)?.key;
  }

  private useImportedCode(account: Account, code: string): Change | undefined {
    const codes = this.importedCodesOf(account);
    const unused = codes.filter((each) => !equalText(each, cleanCode(code)));
    if (unused.length < codes.length) return IMPORTED_CODES.set(this.sealCodes(account, unused));
  }

  /** Gives the edit that uses up a recovery code, or nothing for a code from the app. */
  async check(account: Account, code: string, purpose: string): Promise<Edit | undefined> {
    if (this.useImportedCode(account, code)) {
      await this.totpLimits.attempt(account.id, purpose, async () => {});
      return (current) => {
        const change = this.useImportedCode(current, code);
        if (change) return change;
        throw new AccessError('bad_code');
      };
    }
    // A guess at an imported code of any length must count against the limit that blocks a right one.
    if (!looksLikeRecoveryCode(code) || this.importedCodesOf(account).length > 0) {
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
    if (!fresh || hasSameKey(fresh, stored)) return;
    const codes = IMPORTED_CODES.of(account) && this.sealCodes(account, this.importedCodesOf(account));
    return { ...FACTOR.set(fresh), ...IMPORTED_CODES.set(codes) };
  };

  async clearLimits({ id }: Account): Promise<void> {
    await Promise.all([this.totp.reset(id), this.recovery.clearLimits(id)]);
  }
}
