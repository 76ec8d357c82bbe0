// A result or an error as a response: JSON for script, and a redirect for a form or a callback.
import { AuthError } from '../../errors/auth-error.ts';
import { isOurError } from '../../errors/base-error.ts';
import { errorTextOf } from '../../errors/error-text.ts';
import { StoreError } from '../../errors/store-error.ts';
import type { PlainResponse } from '../../http/plain.ts';
import type { Core } from '../core/core.ts';
import { AccountsError } from '../core/errors.ts';
import type { Problem } from '../core/languages/language.ts';
import { type PageName, pathOfPage, urlOfPath } from '../core/pages.ts';
import type { Result } from '../core/results.ts';
import type { StoredSession } from '../core/session-data.ts';
import type { Route } from '../features/feature.ts';
import type { Exchange } from './exchange.ts';

type Query = Record<string, string | undefined>;

export type NamedRoute = Route & { name: string };

/** How a route ended. */
export type Outcome = { result: Result } | { error: unknown };

interface ShownError extends Problem {
  status: number;
  /** In English, for a developer. */
  message: string;
}

export function withQuery(page: string | URL, query: Query): URL {
  const url = new URL(page);
  for (const name of ['error', 'status']) if (url.searchParams.has(name)) url.searchParams.delete(name);
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  return url;
}

export const redirect = (url: URL | string): PlainResponse => ({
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
export function nextUrl(exchange: Exchange, next: PageName, result: Result): URL {
  const { core, state, cookies } = exchange;
  const { pages } = core;
  const { status } = result;
  if (status === 'redirect') return new URL(result.url);
  const returnTo = exchange.returnTo ?? ('callbackUrl' in result ? result.callbackUrl : undefined);
  if (status === 'second_step' || status === 'profile_required') {
    cookies.push(state.stepCookie(status, result.token, result.millis));
    return withQuery(status === 'second_step' ? pages.secondStep : pages.finishSignUp, { status, returnTo });
  }
  if (status === 'mail_sent' && result.request)
    cookies.push(state.stepCookie(result.request.step, result.request.token, result.request.millis));
  return withQuery(returnTo ? urlOfPath(core, returnTo) : pages[next], { status });
}

/** The same for the result of a form or a callback. */
export const resultUrl = (exchange: Exchange, route: Route, result: Result): URL =>
  nextUrl(
    exchange,
    route.next ?? (result.status === 'signed_in' ? 'home' : (exchange.page as PageName)),
    result,
  );

function resultResponse(exchange: Exchange, route: Route, result: Result): PlainResponse {
  if (!exchange.page) return json(toJson(result));
  return redirect(resultUrl(exchange, route, result));
}

/** What the client may know. The rest is in the event. */
export function shownError(error: unknown): ShownError {
  if (error instanceof StoreError) return { code: error.code, status: 503, message: 'Try again in a moment' };
  if (!isOurError(error)) return { code: 'server_error', status: 500, message: 'Something went wrong' };
  const { code, status, message, retryAfter } = error as ShownError;
  return { code, status, message, retryAfter, text: errorTextOf(error) };
}

/** The page that a form's user must pass through, when the error is about their session and not the form. */
function detourFor(error: unknown, { knownPages }: Core): PageName | undefined {
  if (error instanceof AuthError) return 'signIn';
  if (!(error instanceof AccountsError)) return;
  // An app that names no page for reauthentication has the user sign in again.
  const hasNoPage = error.page === 'reauthenticate' && !knownPages.includes(error.page);
  return hasNoPage ? 'signIn' : error.page;
}

/** Where the error of a form or a callback leads. */
export function errorUrl(exchange: Exchange, route: Route, error: unknown): URL {
  const { core, fields, returnTo } = exchange;
  const page = exchange.page as PageName;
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
  const path = (page !== 'signIn' && page !== 'reauthenticate' && pathOfPage(core, back)) || returnTo;
  // Here the session is at fault, but a page takes those two codes to be about a link.
  return withQuery(pages[detour], { error: isAboutToken ? 'revoked' : code, returnTo: path });
}

/** With languages on, it is in the user's. That of a malformed request is for a developer, and stays as it is. */
function messageOf(exchange: Exchange, error: ShownError): string {
  const isForUser = exchange.core.languages.areOn && (error.code !== 'bad_request' || error.text);
  return (isForUser && exchange.language().errorMessage(error)) || error.message;
}

function errorResponse(exchange: Exchange, route: Route | undefined, error: unknown): PlainResponse {
  if (exchange.page && route) return redirect(errorUrl(exchange, route, error));
  const shown = shownError(error);
  const { code, status, retryAfter } = shown;
  const response = json({ error: code, message: messageOf(exchange, shown) }, status);
  if (status === 401) response.headers.push(['www-authenticate', 'Bearer']);
  if (status === 405 && route) response.headers.push(['allow', route.method]);
  if (retryAfter !== undefined) response.headers.push(['retry-after', String(retryAfter)]);
  return response;
}

/** Only an error can have no route. */
export const outcomeResponse = (
  exchange: Exchange,
  route: Route | undefined,
  outcome: Outcome,
): PlainResponse =>
  'error' in outcome
    ? errorResponse(exchange, route, outcome.error)
    : resultResponse(exchange, route as Route, outcome.result);
