/** For the `?error=` or `?status=` with which the handler sends a form back. */
const WORDS: Record<string, string> = {
  mail_sent: 'Check your mail for a link. This example prints it in the terminal.',
  done: 'Saved.',
  bad_credentials: 'That email, password or passkey is not right.',
  bad_code: 'That code is wrong, or has been used.',
  code_required: 'Give a code from your authenticator app too.',
  bad_email: 'Give another email address.',
  email_taken: 'That address already has an account. Sign in to that one.',
  email_unverified: 'The provider has not confirmed your email address.',
  weak_password: 'Choose a password of 15 characters or more.',
  invalid_token: 'That link or step is no longer valid. Please start again.',
  expired: 'That link or step has expired. Please start again.',
  throttled: 'Too many attempts. Please try again later.',
  no_auth_data: 'Sign in to go on.',
  revoked: 'You were signed out. Sign in to go on.',
  sign_in_again: 'Sign in again to make that change.',
  unexpected_identity: 'Someone else is signed in. Sign in as yourself to go on.',
  already_linked: 'That provider’s account is already linked.',
  already_added: 'This device already has a passkey for you.',
  denied: 'The sign-in was cancelled.',
  cancelled: 'No passkey was used.',
  unsupported: 'This browser cannot use passkeys.',
};

export const wordsFor = (code: string): string =>
  Object.hasOwn(WORDS, code) ? WORDS[code] : 'Something went wrong. Please try again.';
