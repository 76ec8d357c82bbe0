import { AuthError } from '../errors/auth-error.ts';
import { checkRequest, type RequestLike } from './request.ts';
import { appOriginOf, rejectWildcard } from './secure-url.ts';

const parseUrl = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

export const foreignOrigin = (): AuthError =>
  new AuthError('csrf', { cause: new Error('The request came from another origin') });

export function readOrigins(allowed: string | readonly string[]): string[] {
  return [allowed].flat().map((text) => {
    rejectWildcard(text, 'An allowed origin');
    const url = parseUrl(text);
    if (url?.href === `${url?.origin}/`) return url.origin;
    const appOrigin = appOriginOf(text);
    if (appOrigin) return appOrigin;
    throw new TypeError("An allowed origin must be a scheme and a host, such as 'https://app.example.com'");
  });
}

export function isFromOurOrigin({ headers, url }: RequestLike, allowed: string[] = []): boolean {
  const origin = headers.get('origin');
  if (origin !== null && allowed.includes(origin)) return true;
  const site = headers.get('sec-fetch-site');
  if (site !== null) return site === 'same-origin' || site === 'none';
  // A client that sends neither header is no browser, so it has no user's cookies to misuse.
  if (origin === null) return true;
  const own = parseUrl(url);
  // Behind a proxy that ends TLS, our own URL says http.
  return own !== undefined && (origin === own.origin || origin === `https://${own.host}`);
}

/**
 * Guards a form that comes before a login, such as the sign-in form itself, by `Sec-Fetch-Site` and `Origin`.
 * @param allowed Other origins that may send it, such as `'https://app.example.com'`.
 * @throws AuthError `csrf` when a browser sent the request from anywhere else. It never returns false.
 */
export function checkOrigin(request: RequestLike, allowed: string | readonly string[] = []): true {
  if (isFromOurOrigin(checkRequest(request), readOrigins(allowed))) return true;
  throw foreignOrigin();
}
