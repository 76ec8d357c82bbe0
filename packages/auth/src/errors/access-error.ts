import { brand } from '@ids/internal';
import { respond } from './respond.ts';

/** Why access was denied. More codes may come. */
export type AccessErrorCode = 'bad_credentials' | 'bad_code' | 'insufficient_scope' | 'throttled';

const REFUSALS: Record<AccessErrorCode, [status: 401 | 403 | 429, message: string]> = {
  bad_credentials: [401, 'The account or the password is wrong'],
  bad_code: [401, 'The code is wrong, or has been used'],
  insufficient_scope: [403, 'The credential does not allow this'],
  throttled: [429, 'Too many attempts; try again later'],
};

/** A wrong password or code, a missing scope, or too many attempts. Its message and code are safe to show. */
export class AccessError extends Error {
  static {
    brand(AccessError, 'AccessError');
    AccessError.prototype.name = 'AccessError';
  }

  /** The kind of refusal. */
  readonly code: AccessErrorCode;
  /** 401 for a password or a code, 403 for a scope and 429 for a throttle. */
  readonly status: 401 | 403 | 429;
  /** For `throttled`, the seconds until the next attempt is allowed. */
  readonly retryAfter?: number;
  /** For `insufficient_scope`, all that the route needs. */
  readonly scopes?: readonly string[];

  constructor(code: AccessErrorCode, details: { retryAfter?: number; scopes?: readonly string[] } = {}) {
    super(REFUSALS[code][1]);
    this.code = code;
    this.status = REFUSALS[code][0];
    this.retryAfter = details.retryAfter;
    this.scopes = details.scopes;
  }

  /** The answer to send: the status, `{ "error": code }`, and `Retry-After` or `WWW-Authenticate`. */
  getResponse(): Response {
    const response = respond(this.status, this.code);
    if (this.retryAfter !== undefined) response.headers.set('Retry-After', String(this.retryAfter));
    if (this.code === 'insufficient_scope') {
      const needed = this.scopes ? `, scope="${this.scopes.join(' ')}"` : '';
      response.headers.set('WWW-Authenticate', `Bearer error="insufficient_scope"${needed}`);
    }
    return response;
  }
}
