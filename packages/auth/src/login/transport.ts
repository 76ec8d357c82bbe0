import { equalText } from '@ids/internal';
import { AuthError } from '../errors/auth-error.ts';
import { MAX_COOKIE_BYTES, privateHeaders } from '../http/private-headers.ts';
import type { RequestLike } from '../http/request.ts';
import type { Credential } from './backend.ts';
import { type CookieOptions, createCookies } from './cookies.ts';
import { type HeaderNames, readHeaderNames } from './headers.ts';

/** The credentials in a request's headers, or those in its cookies. */
export interface Presented {
  tokens: string[];
  inCookies: boolean;
}

function percentDecoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    // Text that does not decode names nobody.
  }
}

/** How credentials travel over HTTP. */
export class Transport {
  private readonly cookies: ReturnType<typeof createCookies>;
  private readonly names: HeaderNames;

  constructor(cookie: CookieOptions | undefined, headers: Partial<HeaderNames> | undefined) {
    this.cookies = createCookies(cookie);
    this.names = readHeaderNames(headers);
  }

  inHeaders({ headers }: RequestLike): Presented {
    const bearer = /^Bearer +(.*)/i.exec(headers.get(this.names.authorization) ?? '')?.[1];
    const own = headers.get(this.names.auth);
    const tokens = bearer ? [bearer] : [];
    // Every credential has a dot, and no CSRF token has.
    if (own?.includes('.')) tokens.push(own);
    return { tokens, inCookies: false };
  }

  inCookies({ headers }: RequestLike): Presented {
    return { tokens: this.cookies.read(headers.get('cookie')), inCookies: true };
  }

  /** What a request is authenticated by: its first credential in a header, or else its cookies. */
  read(request: RequestLike): Presented {
    const [token] = this.inHeaders(request).tokens;
    return token ? { tokens: [token], inCookies: false } : this.inCookies(request);
  }

  /** Only our own pages, and origins that the app allows through CORS, can send it. */
  hasAuthHeader({ headers }: RequestLike): boolean {
    return headers.get(this.names.auth) !== null;
  }

  /**
   * The CSRF token, which may be followed by `;` and the expected identity. A client on another origin sends it that
   * way, since the app's CORS may allow no further header.
   */
  private csrfHeader({ headers }: RequestLike): (string | undefined)[] {
    return headers.get(this.names.auth)?.split(';', 2) ?? [];
  }

  hasCsrfToken(request: RequestLike, fromForm: unknown, { csrfToken }: Credential<unknown>): boolean {
    return [fromForm, this.csrfHeader(request)[0]].some(
      (sent) => typeof sent === 'string' && equalText(sent, csrfToken),
    );
  }

  /** The rejection of a request for which `hasCsrfToken` is false. */
  badCsrfToken(request: RequestLike, fromForm: unknown): AuthError {
    const isMissing = fromForm === undefined && !this.hasAuthHeader(request);
    return new AuthError('csrf', {
      cause: new Error(`The CSRF token is ${isMissing ? 'missing' : "not this login's"}`),
    });
  }

  isExpected(request: RequestLike, fromForm: unknown, { identity }: Credential<unknown>): boolean {
    const header = request.headers.get(this.names.expected) ?? this.csrfHeader(request)[1] ?? null;
    return (fromForm ?? identity) === identity && (header === null || percentDecoded(header) === identity);
  }

  /** Nothing when a cookie would be over its limit. */
  private cookieHeaders(credential: Credential<unknown>): Headers | undefined {
    const cookies = this.cookies.set(credential);
    return cookies.every((cookie) => cookie.length <= MAX_COOKIE_BYTES) ? privateHeaders(cookies) : undefined;
  }

  loginHeaders(credential: Credential<unknown>): Headers {
    const headers = credential.cookies ? this.cookieHeaders(credential) : privateHeaders();
    if (headers) return headers;
    throw new RangeError(
      `The cookie would be over ${MAX_COOKIE_BYTES} bytes; keep less in data, or use sessions`,
    );
  }

  /** Nothing when a cookie would be over its limit, which a longer key id can cause. */
  renewalHeaders(credential: Credential<unknown>): Headers | undefined {
    if (credential.cookies) return this.cookieHeaders(credential);
    const headers = privateHeaders();
    headers.set(this.names.renewal, credential.token);
    headers.set(this.names.renewalIssued, String(credential.issuedAt));
    headers.set(this.names.renewalMaxAge, String(credential.expiresAt - credential.issuedAt));
    return headers;
  }

  logoutHeaders(): Headers {
    return privateHeaders(this.cookies.clear());
  }
}
