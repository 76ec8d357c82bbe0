// A result or an error as a response: JSON for script, and a redirect for a form or a callback.
import { AuthError } from '../../errors/auth-error.ts';
import { isOurError } from '../../errors/base-error.ts';
import { StoreError } from '../../errors/store-error.ts';
import type { PlainResponse } from '../../http/plain.ts';
import type { Core } from '../core/core.ts';
import { AccountsError } from '../core/errors.ts';
import type { PageName } from '../core/pages.ts';
import type { Result } from '../core/results.ts';
import type { StoredSession } from '../core/session-data.ts';
import type { Route } from '../features/feature.ts';
import type { Exchange } from './exchange.ts';

type Query = Record<string, string | undefined>;

interface ShownError {
  code: string;
  status: number;
  message: string;
  retryAfter?: number;
}

function withQuery(page: string, query: Query, base?: string): URL {
  const url = new URL(page, base);
  for (const name of ['error', 'status']) if (url.searchParams.has(name)) url.searchParams.delete(name);
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  return url;
}

const redirect = (url: URL | string): PlainResponse => ({
  status: 303,
  headers: [['location', String(url)]],
  body: null,
});

const json = (value: object, status = 200): PlainResponse => ({
  status,
  headers: [['content-type', 'application/json']],
  body: JSON.stringify(value),
});

function toJson(result: Result): object {
  const { status } = result;
  switch (result.status) {
    case 'view':
      return result.data;
    case 'signed_in': {
      const { session, callbackUrl, data } = result;
      return { status, userId: session.identity, ...tokenOf(session), callbackUrl, ...data };
    }
    case 'second_step':
    case 'profile_required':
      return { status, token: result.token, callbackUrl: result.callbackUrl };
    case 'redirect':
      return { status, url: result.url };
    case 'done':
      return { status, callbackUrl: result.callbackUrl, ...result.data };
    case 'mail_sent':
      return { status, requestToken: result.request?.token };
  }
}

/** Script must not see the token of a session that is in a cookie. */
export const tokenOf = ({ cookies, token, csrfToken }: StoredSession) =>
  cookies ? { csrfToken } : { token };

/**
 * Where a browser goes after a result. The token of a next step goes into a cookie.
 * @param next The page for when the request names no place of its own.
 */
export function nextUrl(exchange: Exchange, next: PageName, result: Result): URL | string {
  const {
    core: { pages },
    state,
    cookies,
  } = exchange;
  const { status } = result;
  if (status === 'redirect') return result.url;
  const returnTo = exchange.returnTo ?? ('callbackUrl' in result ? result.callbackUrl : undefined);
  if (status === 'second_step' || status === 'profile_required') {
    cookies.push(state.stepCookie(status, result.token, result.millis));
    return withQuery(status === 'second_step' ? pages.secondStep : pages.finishSignUp, { status, returnTo });
  }
  if (status === 'mail_sent' && result.request)
    cookies.push(state.stepCookie(result.request.step, result.request.token, result.request.millis));
  return withQuery(returnTo ?? pages[next], { status }, pages.home);
}

export function resultResponse(exchange: Exchange, route: Route, result: Result): PlainResponse {
  if (!exchange.page) return json(toJson(result));
  return redirect(
    nextUrl(exchange, route.next ?? (result.status === 'signed_in' ? 'home' : exchange.page), result),
  );
}

/** What the client may know. The rest is in the event. */
function shownError(error: unknown): ShownError {
  if (error instanceof StoreError) return { code: error.code, status: 503, message: 'Try again in a moment' };
  return isOurError(error) ? error : { code: 'server_error', status: 500, message: 'Something went wrong' };
}

/** The page that a form's user must pass through, when the error is about their session and not the form. */
function detourFor(error: unknown, { namedPages }: Core): PageName | undefined {
  if (error instanceof AuthError) return 'signIn';
  if (!(error instanceof AccountsError)) return;
  // An app that names no page for reauthentication has the user sign in again.
  const hasNoPage = error.page === 'reauthenticate' && !namedPages.includes(error.page);
  return hasNoPage ? 'signIn' : error.page;
}

function errorUrl({ core, fields, returnTo }: Exchange, page: PageName, route: Route, error: unknown): URL {
  const { pages } = core;
  const { code } = shownError(error);
  const given = String(fields.values.token ?? '');
  const token = route.isLink && /^[\w.-]{1,4096}$/.test(given) ? given : undefined;
  const isAboutToken = code === 'invalid_token' || code === 'expired';
  if (route.restart && isAboutToken) return withQuery(pages[route.restart], { error: code, returnTo });
  const isStillSignedIn =
    page === 'reauthenticate' && (code === 'sign_in_again' || code === 'unexpected_identity');
  const detour = isStillSignedIn ? undefined : detourFor(error, core);
  // An invitation's link works on both of its pages.
  if (!detour || detour === 'invitation')
    return withQuery(pages[detour ?? page], { token, error: code, returnTo });

  // Through that page, and back.
  const back = withQuery(pages[page], { token });
  const isReachable =
    page !== 'signIn' && page !== 'reauthenticate' && back.origin === new URL(pages.home).origin;
  const path = isReachable ? back.href.slice(back.origin.length) : returnTo;
  // Here the session is at fault, but a page takes those two codes to be about a link.
  return withQuery(pages[detour], { error: isAboutToken ? 'revoked' : code, returnTo: path });
}

export function errorResponse(exchange: Exchange, route: Route | undefined, error: unknown): PlainResponse {
  if (exchange.page && route) return redirect(errorUrl(exchange, exchange.page, route, error));
  const { code, status, message, retryAfter } = shownError(error);
  const response = json({ error: code, message }, status);
  if (status === 401) response.headers.push(['www-authenticate', 'Bearer']);
  if (status === 405 && route) response.headers.push(['allow', route.method]);
  if (retryAfter !== undefined) response.headers.push(['retry-after', String(retryAfter)]);
  return response;
}
