import { brand } from '@ids/internal';

/** Why a token was refused. */
export type TokenErrorCode =
  | 'malformed'
  | 'bad_signature'
  | 'unknown_key'
  | 'expired'
  | 'not_yet_valid'
  | 'bad_claim'
  | 'too_large';

/** A token was refused. The message is always the same and safe to show; `code` and `cause` say why. */
export class TokenError extends Error {
  static {
    brand(TokenError, 'TokenError');
    TokenError.prototype.name = 'TokenError';
  }

  /** The kind of fault. */
  readonly code: TokenErrorCode;

  /** @param reason Becomes the message of `cause`. It must hold no part of a token. */
  constructor(code: TokenErrorCode, reason: string = code) {
    super('Invalid or expired token', { cause: new Error(reason) });
    this.code = code;
  }
}
