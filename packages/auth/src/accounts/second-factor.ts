import { equalText } from '@ids/internal';
import type { Secret } from '@ids/token';
import { AccessError } from '../errors/access-error.ts';
import { Keyspace } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';
import { CodeLimits } from '../totp/code-limits.ts';
import { factorSealer, hasSameKey } from '../totp/factor.ts';
import { looksLikeRecoveryCode, newRecoveryCodes, spellingOf } from '../totp/recovery-text.ts';
import { createTotp, type ResettableTotp } from '../totp/totp.ts';
import type { Account, Edit } from './rows/account.ts';

/** A right code, and what it asks to be written to the row. */
export interface AcceptedCode {
  isRecoveryCode: boolean;
  edit: Edit;
}

/** The authenticator app, and the recovery codes that stand in for it. */
export class SecondFactor {
  readonly totp: ResettableTotp;
  private readonly keyspace: Keyspace;
  private readonly recoveryLimits: CodeLimits;
  private readonly factors: ReturnType<typeof factorSealer>;

  constructor(secret: Secret, store: Store, name: string, now: () => number) {
    this.totp = createTotp({ secret, store, issuer: name.replaceAll(':', ' '), now });
    this.factors = factorSealer(secret, 'factor');
    this.keyspace = new Keyspace(store, 'recovery', 'accounts');
    this.recoveryLimits = new CodeLimits(this.keyspace, now);
  }

  private digestOf(id: string, code: string): string {
    return this.keyspace.digest(JSON.stringify([id, spellingOf(code)]));
  }

  newRecoveryCodes({ id }: Account): { codes: string[]; digests: string[] } {
    const codes = newRecoveryCodes();
    return { codes, digests: codes.map((code) => this.digestOf(id, code)) };
  }

  /** Wrong codes are counted by purpose, so that whoever has only the password, or only the mailbox, blocks only that way in. */
  async check(account: Account, code: string, purpose: 'sign-in' | 'reset'): Promise<AcceptedCode> {
    if (!looksLikeRecoveryCode(code)) {
      await this.totp.verify(account.id, account.totp as string, code, { purpose });
      return { isRecoveryCode: false, edit: () => undefined };
    }
    const digest = this.digestOf(account.id, code);
    const edit: Edit = ({ recoveryCodes }) => {
      const others = recoveryCodes.filter((each) => !equalText(each, digest));
      if (others.length === recoveryCodes.length) throw new AccessError('bad_code');
      return { recoveryCodes: others };
    };
    if (!account.recoveryCodes.some((each) => equalText(each, digest)))
      await this.recoveryLimits.rejectRecoveryCode(account.id, purpose);
    return { isRecoveryCode: true, edit };
  }

  /** Whether the row has a factor that no key of the secret can decrypt. */
  isUnreadable({ id, totp }: Account): boolean {
    return totp !== undefined && !this.factors.open(id, totp);
  }

  /** Encrypts the factor under the current key, if an older key encrypted it. */
  readonly reencrypt: Edit = ({ id, totp }) => {
    const factor = totp && this.factors.open(id, totp);
    const fresh = factor && this.factors.seal(id, factor);
    if (fresh && !hasSameKey(fresh, totp)) return { totp: fresh };
  };

  async clearCounts({ id }: Account): Promise<void> {
    await Promise.all([this.totp.reset(id), this.recoveryLimits.clearAll(id)]);
  }
}
