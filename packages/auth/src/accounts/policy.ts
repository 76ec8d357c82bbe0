// Who may sign up, and with what password.
import { checkFunction, checkInteger, wrongKind } from '@ids/internal';
import { isHashable } from '../password/password.ts';
import { redacted } from './redact.ts';
import { Refusal } from './refusal.ts';
import type { AccountsOptions } from './types.ts';

export function createPolicy({
  allowSignUp = () => true,
  passwordRule = () => undefined,
  minPasswordLength = 15,
}: Pick<AccountsOptions, 'allowSignUp' | 'passwordRule' | 'minPasswordLength'>) {
  checkFunction(allowSignUp, 'allowSignUp');
  checkFunction(passwordRule, 'passwordRule');
  checkInteger(minPasswordLength, 'minPasswordLength', 8, 1024);

  return {
    allowsSignUp: async (email: string): Promise<boolean> => (await allowSignUp(email)) === true,

    async checkPassword(password: string, email: string): Promise<void> {
      if (!isHashable(password)) throw new Refusal('bad_request', 'password must be at most 4,096 bytes');
      if ([...password.normalize('NFC')].length < minPasswordLength)
        throw new Refusal('weak_password', `The password needs at least ${minPasswordLength} characters`);
      const asked = (async () => passwordRule(password, email))();
      const message = (await asked.catch((thrown) => Promise.reject(redacted(thrown, [password])))) ?? '';
      // `false` could mean either verdict.
      if (typeof message !== 'string')
        throw wrongKind('The result of passwordRule', 'a message to refuse, or nothing', message);
      if (message) throw new Refusal('weak_password', message);
    },
  };
}
