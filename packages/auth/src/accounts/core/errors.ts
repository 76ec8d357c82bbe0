import { brand } from '@ids/internal';
import { BaseError } from '../../errors/base-error.ts';
import { shownAs } from '../../errors/error-text.ts';
import type { TextKey } from '../../locales/types.ts';
import type { PageName } from './pages.ts';

const ERRORS = {
  bad_request: [400, 'The request is not valid'],
  bad_email: [400, 'That is not an email address'],
  bad_profile: [400, 'The profile is not valid'],
  weak_password: [400, 'The password is too weak'],
  invalid_token: [401, 'This link or step is no longer valid; start again'],
  expired: [401, 'This link or step has expired; start again'],
  code_required: [401, 'Give a code from your authenticator app, or a recovery code'],
  sign_in_again: [401, 'Sign in again to do this'],
  email_unverified: [403, 'The provider has not verified an email address for you'],
  sign_up_closed: [403, 'This address cannot sign up'],
  account_disabled: [403, 'This account is disabled'],
  not_allowed: [403, 'This is not allowed for your account'],
  two_factor_required: [403, 'This account needs two-factor authentication'],
  email_taken: [409, 'That address already has an account'],
  already_linked: [409, "That provider's account is already linked"],
} as const;

/** A request that the accounts handler rejects. */
export class AccountsError extends BaseError<keyof typeof ERRORS> {
  static {
    brand(AccountsError, 'AccountsError');
    // Apps see this name in events.
    AccountsError.prototype.name = 'Refusal';
  }

  constructor(
    code: keyof typeof ERRORS,
    message: string = ERRORS[code][1],
    status: number = ERRORS[code][0],
  ) {
    super(code, status, message);
  }

  /** The page on which the user can resolve this error, if that is not the page that they came from. */
  declare page?: PageName;

  shownAs(key: TextKey, values?: Record<string, string | number>): this {
    return shownAs(this, { key, values });
  }

  resolvedAt(page: PageName): this {
    return Object.defineProperty(this, 'page', { value: page });
  }
}

export const invalidToken = (): AccountsError => new AccountsError('invalid_token');

/** The app wrote this message for its users, so they read it as it is. */
export const rejectedByApp = (code: 'weak_password' | 'bad_profile', message: string): AccountsError =>
  message ? shownAs(new AccountsError(code, message), { message }) : new AccountsError(code);
