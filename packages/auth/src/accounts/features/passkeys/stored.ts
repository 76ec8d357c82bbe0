// A user's passkeys, as they are stored.
import type { Passkey } from '../../../passkeys/types.ts';
import { AccountsError } from '../../core/errors.ts';
import type { Account } from '../../core/users/account.ts';
import { credentialField } from '../../core/users/credentials.ts';

export interface StoredPasskey extends Passkey {
  name?: string;
  /** Its user handle is another system's, so it is found by its id. */
  imported?: true;
}

export const MAX_NAME_LENGTH = 100;
const MAX_PASSKEYS = 20;

export const PASSKEYS = /* @__PURE__ */ credentialField<StoredPasskey[]>('passkeys', {
  empty: [],
  isValid: Array.isArray,
  needsFormat2: (passkeys) => passkeys.some(({ imported }) => imported),
});

export const hasPasskey = (account: Account, id: string): boolean =>
  PASSKEYS.of(account).some((each) => each.id === id);

export function requireRoom(account: Account, count = 1): void {
  if (PASSKEYS.of(account).length + count > MAX_PASSKEYS)
    throw new AccountsError(
      'bad_request',
      `An account can have ${MAX_PASSKEYS} passkeys; remove one first`,
    ).shownAs('error.tooManyPasskeys');
}
