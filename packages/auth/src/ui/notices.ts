import type { TextKey } from '../locales/types.ts';

/** What the user is told after each route that changes something. A provider's name is left out of its routes. */
const NOTICES: Record<string, TextKey> = {
  password: 'page.notice.passwordSaved',
  reset: 'page.notice.passwordReset',
  email: 'page.notice.emailLinkSent',
  'email/finish': 'page.notice.emailConfirmed',
  'totp/finish': 'page.notice.totpAdded',
  'totp/remove': 'page.notice.totpRemoved',
  'recovery-codes': 'page.notice.codesReplaced',
  passkeys: 'page.notice.passkeyAdded',
  'passkeys/remove': 'page.notice.passkeyRemoved',
  'providers/remove': 'page.notice.providerRemoved',
  'sessions/end': 'page.notice.sessionsEnded',
  'sign-out': 'page.notice.signedOut',
  'invitation/accept': 'page.notice.invitationAccepted',
  'impersonation/end': 'page.notice.impersonationEnded',
  delete: 'page.notice.accountDeleted',
};

export function noticeFor(route: string, status: string): TextKey | undefined {
  const name = route.replace(/^providers\/[^/]+/, 'providers');
  // The same callback also ends a sign-in.
  if (name === 'providers/callback') return status === 'done' ? 'page.notice.providerLinked' : undefined;
  return NOTICES[name];
}
