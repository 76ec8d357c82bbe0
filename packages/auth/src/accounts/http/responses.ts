// A result or an error as a response: JSON for script, and a redirect for a form or a callback.
import { AuthError } from '../../errors/auth-error.ts';
import { isOurError } from '../../errors/base-error.ts';
import { StoreError } from '../../errors/store-error.ts';
import type { PlainResponse } from '../../http/plain.ts';
import type { PageName } from '../core/pages.ts';
import type { Result } from '../core/results.ts';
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
      const { identity, cookies, token, csrfToken } = result.session;
      return { status, userId: identity, ...(cookies ? { csrfToken } : { token }), ...result.data };
    }
    case 'second_step':
      return { status, token: result.token };
    case 'redirect':
      return { status, url: result.url };
    case 'done':
      return { status, ...result.data };
    case 'mail_sent':
      return { status };
  }
}

function nextUrl(exchange: Exchange, page: PageName, route: Route, result: Result): URL | string {
  const {
    returnTo,
    core: { pages },
  } = exchange;
  const { status } = result;
  if (status === 'redirect') return result.url;
  if (status === 'second_step') {
    exchange.cookies.push(exchange.state.stepCookie(status, result.token, result.millis));
    return withQuery(pages.secondStep, { status, returnTo });
  }
  const next = pages[route.next ?? (status === 'signed_in' ? 'home' : page)];
  return withQuery(returnTo ?? next, { status }, pages.home);
}

export const resultResponse = (exchange: Exchange, route: Route, result: Result): PlainResponse =>
  exchange.page ? redirect(nextUrl(exchange, exchange.page, route, result)) : json(toJson(result));

/** What the client may know. The rest is in the event. */
function shownError(error: unknown): ShownError {
  if (error instanceof StoreError) return { code: error.code, status: 503, message: 'Try again in a moment' };
  return isOurError(error) ? error : { code: 'server_error', status: 500, message: 'Something went wrong' };
}

function errorUrl(
  { core: { pages }, fields, returnTo }: Exchange,
  page: PageName,
  route: Route,
  error: unknown,
): URL {
  const { code } = shownError(error);
  const given = String(fields.values.token ?? '');
  const token = route.isLink && /^[\w.-]{1,4096}$/.test(given) ? given : undefined;
  const isAboutToken = code === 'invalid_token' || code === 'expired';
  if (route.restart && isAboutToken) return withQuery(pages[route.restart], { error: code, returnTo });
  if (!(error instanceof AuthError) && code !== 'sign_in_again')
    return withQuery(pages[page], { token, error: code, returnTo });

  // Through the sign-in page, and back.
  const back = withQuery(pages[page], { token });
  const isReachable = page !== 'signIn' && back.origin === new URL(pages.home).origin;
  const path = isReachable ? back.href.slice(back.origin.length) : returnTo;
  // Here the session is at fault, but a page takes those two codes to be about a link.
  return withQuery(pages.signIn, { error: isAboutToken ? 'revoked' : code, returnTo: path });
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
