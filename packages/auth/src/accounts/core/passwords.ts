// The rules for a new password, and the limits on guessing one.
import { checkBoolean, checkFunction, checkInteger, wrongKind } from '@ids/internal';
import { createPasswordChecker, type PasswordChecker } from '../../password/checker.ts';
import { isHashable } from '../../password/password.ts';
import type { AccountsOptions } from '../types.ts';
import { AccountsError, rejectedByApp } from './errors.ts';
import { mailboxKey } from './mail/mailbox.ts';
import { PasswordHasher } from './password-hasher.ts';
import { redacted } from './redact.ts';
import type { RequestContext } from './request-context.ts';

function rejectPasswordOptions({ minPasswordLength, passwordRule, hashing, limits }: AccountsOptions): void {
  const { pair, address, account } = limits ?? {};
  const ofLimits = { 'limits.pair': pair, 'limits.address': address, 'limits.account': account };
  for (const [name, value] of Object.entries({ minPasswordLength, passwordRule, hashing, ...ofLimits }))
    if (value !== undefined) throw new TypeError(`${name} has no effect with passwords: false; remove it`);
}

export class Passwords {
  /** False in an app that has no passwords. */
  readonly areOn: boolean;
  readonly checker: PasswordChecker;
  readonly hasher: PasswordHasher;
  readonly minLength: number;
  private readonly rule: NonNullable<AccountsOptions['passwordRule']>;

  constructor(options: AccountsOptions, now: () => number) {
    const { store, hashing, minPasswordLength = 15, passwordRule = () => undefined } = options;
    const { pair, address, account } = options.limits ?? {};
    this.areOn = checkBoolean(options.passwords ?? true, 'passwords');
    if (!this.areOn) rejectPasswordOptions(options);
    checkFunction(passwordRule, 'passwordRule');
    this.rule = passwordRule;
    this.minLength = checkInteger(minPasswordLength, 'minPasswordLength', 8, 1024);
    this.checker = createPasswordChecker({
      store,
      limits: { pair, address, account },
      normalize: mailboxKey,
      hashing,
      now,
    });
    this.hasher = new PasswordHasher(store, hashing, now);
  }

  /** @throws AccountsError `weak_password`. */
  async checkNew(password: string, email: string): Promise<void> {
    const { minLength, rule } = this;
    if (!isHashable(password)) throw new AccountsError('bad_request', 'password must be at most 4,096 bytes');
    if ([...password.normalize('NFC')].length < minLength)
      throw new AccountsError('weak_password', `The password needs at least ${minLength} characters`).shownAs(
        'error.passwordTooShort',
        { count: minLength },
      );
    const asked = (async () => rule(password, email))();
    const message = (await asked.catch((thrown) => Promise.reject(redacted(thrown, [password])))) ?? '';
    // `false` could mean either "no problem" or "not allowed".
    if (typeof message !== 'string')
      throw wrongKind('The result of passwordRule', 'a message to refuse, or nothing', message);
    if (message) throw rejectedByApp('weak_password', message);
  }

  /** Clears the failed sign-ins, and notes the IP address as the owner's, so that strangers cannot lock them out. */
  async trustClient(context: RequestContext, email: string): Promise<void> {
    if (this.areOn) await context.bestEffort(this.checker.reset(email, { address: context.ipAddress }));
  }
}
