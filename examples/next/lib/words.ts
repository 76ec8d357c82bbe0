/** For the `?error=` with which the handler sends a form back. */
const PROBLEMS = new Map([
  ['bad_credentials', 'The email, password or passkey is wrong.'],
  ['bad_email', 'That address cannot be used.'],
  ['bad_code', 'The code is wrong, or has been used.'],
  ['code_required', 'Give a code from your authenticator app too.'],
  ['weak_password', 'A password needs 15 characters or more.'],
  ['email_taken', 'That address has an account already.'],
  ['email_unverified', 'The provider has not confirmed your address.'],
  ['already_linked', 'That account at the provider is linked already.'],
  ['already_added', 'This device has a passkey for you already.'],
  ['invalid_token', 'That link no longer works. Ask for a new one.'],
  ['expired', 'That link has expired. Ask for a new one.'],
  ['throttled', 'Too many attempts. Try again later.'],
  ['no_auth_data', 'Sign in first.'],
  ['revoked', 'Sign in first.'],
  ['sign_in_again', 'Sign in again to make that change.'],
  ['unexpected_identity', 'Someone else is signed in here.'],
  ['denied', 'The sign-in was cancelled.'],
  ['cancelled', 'No passkey was used.'],
  ['unsupported', 'This browser cannot use passkeys.'],
]);

export const problemFor = (code: string): string => PROBLEMS.get(code) ?? 'Something went wrong. Try again.';
