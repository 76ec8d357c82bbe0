import { brand } from '@ids/internal';
import { BaseError } from './base-error.ts';

/** Why a sign-in with a provider failed. More codes may come. */
export type OAuthErrorCode = 'denied' | 'bad_state' | 'bad_response' | 'provider_unavailable' | (string & {});

const FAILURES: Record<string, [status: number, message: string]> = {
  denied: [403, 'The sign-in was cancelled'],
  bad_state: [400, 'This sign-in was not begun in this browser, or has expired'],
  bad_response: [400, "The provider's answer was not accepted"],
  provider_unavailable: [503, 'The provider is unavailable'],
};

/**
 * A sign-in with a provider failed. Its message and code are safe to show, and `cause` says more. The status is 403
 * for `denied`, 503 for `provider_unavailable`, and otherwise 400.
 */
export class OAuthError extends BaseError<OAuthErrorCode> {
  static {
    brand(OAuthError, 'OAuthError');
    OAuthError.prototype.name = 'OAuthError';
  }

  /** Append these to your answer. They clear the cookie of a flow that has ended. */
  readonly headers: Headers = new Headers();

  /** @param reason Becomes the message of `cause`. It must hold no code, token or secret. */
  constructor(code: OAuthErrorCode, reason: string = code) {
    const [status, message] = FAILURES[code] ?? FAILURES.bad_response;
    super(code, status, message, { cause: new Error(reason) });
  }

  /** The response to send: the status, `{ "error": code }`, and `headers`. */
  override getResponse(): Response {
    const response = super.getResponse();
    for (const cookie of this.headers.getSetCookie()) response.headers.append('Set-Cookie', cookie);
    return response;
  }
}
