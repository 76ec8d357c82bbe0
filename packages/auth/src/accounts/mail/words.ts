import type { AccountChange } from '../types.ts';

export type LinkKind = 'sign_up' | 'already_signed_up' | 'reset' | 'confirm_email';

/** What the owner of an account is told about. */
export type NoticeKind = AccountChange | 'email_change_requested' | 'api_key_created';

type Words = { subject: string; text: string };

const LASTS = 'The link works for an hour. If you did not ask for it, you can ignore this mail.';

export function linkWords(kind: LinkKind, name: string, url: string): Words {
  const [subject, opening, closing = LASTS] = {
    sign_up: [`Finish signing up for ${name}`, `Choose a password to finish signing up for ${name}:`],
    already_signed_up: [
      `You already have an account at ${name}`,
      `Someone tried to sign up for ${name} with this address, which already has an account. Sign in here:`,
      'If it was not you, you can ignore this mail. Nothing has changed.',
    ],
    reset: [`Reset your password for ${name}`, `Choose a new password for ${name}:`],
    confirm_email: [`Confirm your new address for ${name}`, `Confirm this as your address for ${name}:`],
  }[kind];
  return { subject, text: `${opening}\n\n${url}\n\n${closing}\n` };
}

const CHANGES: Record<NoticeKind, string> = {
  password_changed: 'Your password was changed',
  password_reset: 'Your password was reset',
  email_change_requested: 'A change of your email address was requested',
  email_changed: 'Your email address was changed',
  totp_added: 'An authenticator app was set up',
  totp_removed: 'Your authenticator app was removed',
  recovery_codes_changed: 'New recovery codes were made',
  recovery_code_used: 'A recovery code was used',
  passkey_added: 'A passkey was added',
  passkey_removed: 'A passkey was removed',
  provider_linked: 'A sign-in provider was linked',
  provider_removed: 'A sign-in provider was removed',
  api_key_created: 'An API key was created',
  account_deleted: 'Your account was deleted',
};

/** After these, a reset alone would not get the account back. */
const NEEDS_HELP: NoticeKind[] = ['email_changed', 'totp_added', 'account_deleted'];

export function noticeWords(kind: NoticeKind, name: string, forgotUrl: string): Words {
  const advice = NEEDS_HELP.includes(kind)
    ? `contact ${name} at once.`
    : `reset your password at once:\n\n${forgotUrl}`;
  const more = kind.startsWith('recovery_code') ? '\n\nThen make new recovery codes.' : '';
  return {
    subject: `${CHANGES[kind]} at ${name}`,
    text: `${CHANGES[kind]} at ${name}.\n\nIf this was not you, ${advice}${more}\n`,
  };
}
