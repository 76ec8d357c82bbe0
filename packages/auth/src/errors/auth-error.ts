import { brand } from '@ids/internal';
import { BaseError } from './base-error.ts';

/** Why a request was rejected. */
export type AuthErrorCode =
  | 'no_auth_data'
  | 'csrf'
  | 'invalid_token'
  | 'invalid_issued'
  | 'expired'
  | 'unexpected_identity'
  | 'revoked'
  | 'bad_nonce';

const MESSAGES: Record<AuthErrorCode, string> = {
  no_auth_data: 'The request has no credential',
  csrf: 'The request may have come from another site',
  invalid_token: 'The credential is not valid',
  invalid_issued: 'The credential was issued in the future',
  expired: 'The credential has expired',
  unexpected_identity: 'Someone else is signed in',
  revoked: 'The login has been ended',
  bad_nonce: 'The nonce is missing or has been used',
};

/**
 * A credential was rejected. Its message and code are safe to show. The status is 403 for `csrf` and
 * `unexpected_identity`, which a valid login can get, and otherwise 401.
 */
export class AuthError extends BaseError<AuthErrorCode, 401 | 403> {
  static {
    brand(AuthError, 'AuthError');
    AuthError.prototype.name = 'AuthError';
  }

  constructor(code: AuthErrorCode, options?: { cause?: unknown }) {
    super(code, code === 'csrf' || code === 'unexpected_identity' ? 403 : 401, MESSAGES[code], options);
  }
}
