import { brand } from '@ids/internal';
import { respond } from './respond.ts';

/** Why a sign-in with a provider failed. More codes may come. */
export type OAuthErrorCode = 'denied' | 'bad_state' | 'bad_response' | 'provider_unavailable' | (string & {});

const FAILURES: Record<string, [status: number, message: string]> = {
  denied: [403, 'The sign-in was cancelled'],
  bad_state: [400, 'This sign-in was not begun in this browser, or has expired'],
  bad_response: [400, "The provider's answer was not accepted"],
  provider_unavailable: [503, 'The provider is unavailable'],
};

/** A sign-in with a provider failed. Its message and code are safe to show, and `cause` says more. */
export class OAuthError extends Error {
  static {
    brand(OAuthError, 'OAuthError');
    OAuthError.prototype.name = 'OAuthError';
  }

  /** The kind of failure. */
  readonly code: OAuthErrorCode;
  /** 403 for `denied`, 503 for `provider_unavailable`, and otherwise 400. */
  readonly status: number;
  /** Append these to your answer. They clear the cookie of a flow that has ended. */
  readonly headers: Headers = new Headers();

  /** @param reason Becomes the message of `cause`. It must hold no code, token or secret. */
  constructor(code: OAuthErrorCode, reason: string = code) {
    const [status, message] = FAILURES[code] ?? FAILURES.bad_response;
    super(message, { cause: new Error(reason) });
    this.code = code;
    this.status = status;
  }

  /** The answer to send: the status, `{ "error": code }`, and `headers`. */
  getResponse(): Response {
    const response = respond(this.status, this.code);
    for (const cookie of this.headers.getSetCookie()) response.headers.append('Set-Cookie', cookie);
    return response;
  }
}
