import { brand } from '@ids/internal';
import { respond } from './respond.ts';

/** Why a request was refused. */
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

/** A refusal. Its message and code are safe to show. */
export class AuthError extends Error {
  static {
    brand(AuthError, 'AuthError');
    AuthError.prototype.name = 'AuthError';
  }

  /** The kind of refusal. */
  readonly code: AuthErrorCode;
  /** 403 for `csrf` and `unexpected_identity`, which a valid login can meet, and otherwise 401. */
  readonly status: 401 | 403;

  constructor(code: AuthErrorCode, options?: { cause?: unknown }) {
    super(MESSAGES[code], options);
    this.code = code;
    this.status = code === 'csrf' || code === 'unexpected_identity' ? 403 : 401;
  }

  /** The answer to send: the status, and `{ "error": code }`. */
  getResponse(): Response {
    return respond(this.status, this.code);
  }
}
