import { brand } from '@ids/internal';
import { BaseError } from './base-error.ts';

/** Why access was denied. More codes may come. */
export type AccessErrorCode = 'bad_credentials' | 'bad_code' | 'insufficient_scope' | 'throttled';

const ERRORS: Record<AccessErrorCode, [status: 401 | 403 | 429, message: string]> = {
  bad_credentials: [401, 'The account or the password is wrong'],
  bad_code: [401, 'The code is wrong, or has been used'],
  insufficient_scope: [403, 'The credential does not allow this'],
  throttled: [429, 'Too many attempts; try again later'],
};

/** A wrong password or code (401), a missing scope (403), or too many attempts (429). Its message and code are safe to show. */
export class AccessError extends BaseError<AccessErrorCode, 401 | 403 | 429> {
  static {
    brand(AccessError, 'AccessError');
    AccessError.prototype.name = 'AccessError';
  }

  /** For `throttled`, the seconds until the next attempt is allowed. */
  readonly retryAfter?: number;
  /** For `insufficient_scope`, all that the route needs. */
  readonly scopes?: readonly string[];

  constructor(code: AccessErrorCode, details: { retryAfter?: number; scopes?: readonly string[] } = {}) {
    super(code, ...ERRORS[code]);
    this.retryAfter = details.retryAfter;
    this.scopes = details.scopes;
  }

  /** The response to send: the status, `{ "error": code }`, and `Retry-After` or `WWW-Authenticate`. */
  override getResponse(): Response {
    const response = super.getResponse();
    if (this.retryAfter !== undefined) response.headers.set('Retry-After', String(this.retryAfter));
    if (this.code === 'insufficient_scope') {
      const needed = this.scopes ? `, scope="${this.scopes.join(' ')}"` : '';
      response.headers.set('WWW-Authenticate', `Bearer error="insufficient_scope"${needed}`);
    }
    return response;
  }
}
