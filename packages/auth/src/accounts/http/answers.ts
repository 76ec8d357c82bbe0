// An outcome or an error as a response: JSON for script, and a redirect for a form or a callback.
import { hasBrand } from '@ids/internal';
import { AuthError } from '../../errors/auth-error.ts';
import { StoreError } from '../../errors/store-error.ts';
import type { Outcome } from '../flows/steps.ts';
import type { Pages } from '../types.ts';
import { isRefusal } from '../visit.ts';
import type { Call } from './call.ts';
import type { Route } from './route.ts';
import { setStepCookie } from './step-cookie.ts';

type Query = Record<string, string | undefined>;

interface Failure {
  code: string;
  status: number;
  message: string;
  retryAfter?: number;
}

/** The pages that a mailed link opens. */
const LINK_PAGES: (keyof Pages)[] = ['finishSignUp', 'reset', 'finishEmail'];

function withQuery(page: string, query: Query, base?: string): URL {
  const url = new URL(page, base);
  for (const name of ['error', 'status']) if (url.searchParams.has(name)) url.searchParams.delete(name);
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  return url;
}

const redirect = (url: URL | string): Response =>
  new Response(null, { status: 303, headers: { Location: String(url) } });

export function answerOutcome(call: Call, route: Route, { headers, ...outcome }: Outcome): Response {
  const { page, returnTo } = call;
  const { pages } = call.context;
  const { status, token, url } = outcome;
  call.keepCookies(headers);
  if (status === 'signed_in') setStepCookie(call);
  if (!page) return Response.json(outcome);
  if (url) return redirect(url);
  if (status === 'second_step') {
    setStepCookie(call, token);
    return redirect(withQuery(pages.secondStep, { status, returnTo }));
  }
  const next = pages[route.next ?? (status === 'signed_in' ? 'home' : page)];
  return redirect(withQuery(returnTo ?? next, { status }, pages.home));
}

/** What the client may know. The rest is in the event. */
function failureOf(error: Error): Failure {
  if (error instanceof StoreError) return { code: error.code, status: 503, message: 'Try again in a moment' };
  if (isRefusal(error) || hasBrand(error, 'OAuthError')) return error as Error & Failure;
  return { code: 'server_error', status: 500, message: 'Something went wrong' };
}

function refusalUrl({ context: { pages }, fields, returnTo }: Call, page: keyof Pages, error: Error): URL {
  const { code } = failureOf(error);
  const given = fields.values.token;
  const token =
    LINK_PAGES.includes(page) && /^[\w.-]{1,2048}$/.test(String(given ?? '')) ? String(given) : undefined;
  if (page === 'secondStep' && (code === 'invalid_token' || code === 'expired'))
    return withQuery(pages.signIn, { error: code, returnTo });
  if (!(error instanceof AuthError) && code !== 'sign_in_again')
    return withQuery(pages[page], { token, error: code, returnTo });

  // Through sign-in and back.
  const back = withQuery(pages[page], { token });
  const isReachable = page !== 'signIn' && back.origin === new URL(pages.home).origin;
  const path = isReachable ? back.href.slice(back.origin.length) : returnTo;
  // To a page, these two codes are about a link.
  const isEnded = code === 'invalid_token' || code === 'expired';
  return withQuery(pages.signIn, { error: isEnded ? 'revoked' : code, returnTo: path });
}

export function answerError(call: Call, error: Error): Response {
  if (call.page) return redirect(refusalUrl(call, call.page, error));
  const { code, status, message, retryAfter } = failureOf(error);
  const response = Response.json({ error: code, message }, { status });
  if (status === 401) response.headers.set('WWW-Authenticate', 'Bearer');
  if (retryAfter !== undefined) response.headers.set('Retry-After', String(retryAfter));
  return response;
}
