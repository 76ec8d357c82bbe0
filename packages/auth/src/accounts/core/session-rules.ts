// What a valid session may still be unable to do.
import { AuthError } from '../../errors/auth-error.ts';
import { AccountsError } from './errors.ts';
import { spellingsOf } from './mail/mailbox.ts';
import type { Session } from './sessions.ts';
import type { Account } from './users/account.ts';

export function requireRecent(session: Session): void {
  if (session.isRecent) return;
  const error = new AccountsError('sign_in_again');
  // An impersonated session cannot reauthenticate.
  throw session.actor ? error : error.resolvedAt('reauthenticate');
}

export function requireTwoFactor({ missingFactor, actor }: Session): void {
  if (!missingFactor) return;
  const error = new AccountsError('two_factor_required');
  throw actor ? error : error.resolvedAt(missingFactor === 'proof' ? 'reauthenticate' : 'twoFactor');
}

export function rejectIfImpersonated({ actor }: Session): void {
  if (actor)
    throw new AccountsError('not_allowed', 'You cannot do this while you impersonate a user').shownAs(
      'error.notWhileImpersonating',
    );
}

/** For anything that reads or changes the user's credentials. */
export function requireFullAccess(session: Session): Session {
  rejectIfImpersonated(session);
  requireTwoFactor(session);
  return session;
}

/** The email address that a sign-in is for. A reauthentication accepts only the current user's. */
export function emailToSignIn(given: string | undefined, current: Session | undefined): string {
  if (!current) return given as string;
  if (!given || spellingsOf(given).includes(current.account.email)) return current.account.email;
  throw new AuthError('unexpected_identity');
}

export function requireSameUser(session: Session, { id }: Pick<Account, 'id'>): void {
  if (session.account.id !== id) throw new AuthError('unexpected_identity');
}
