// A guard sends a browser to the page where the user can resolve a rejection, and that page leads back.
import { AuthError } from '../../errors/auth-error.ts';
import { privateHeaders } from '../../http/private-headers.ts';
import { isSafeMethod, type RequestLike } from '../../http/request.ts';
import { pathOfUrl, withReturnTo } from '../../http/return-to.ts';
import type { Core } from '../core/core.ts';
import { AccountsError } from '../core/errors.ts';
import type { PageName } from '../core/pages.ts';

export function pageFor(error: unknown): PageName | undefined {
  if (error instanceof AccountsError) return error.page;
  if (error instanceof AuthError && error.status === 401) return 'signIn';
}

/** Browsers send `Sec-Fetch-Mode` only to a secure origin. Script accepts any type unless it asks for a page. */
const isNavigation = ({ headers }: RequestLike): boolean =>
  !/^Bearer /i.test(headers.get('authorization') ?? '') &&
  (headers.get('sec-fetch-mode') === 'navigate' || /\btext\/html\b/.test(headers.get('accept') ?? ''));

/** `returnTo` is a path on the origin of `pages.home`, so it cannot name a page elsewhere. */
function wayBack(request: RequestLike, { pages, origins }: Core): string | undefined {
  const home = new URL(pages.home);
  // A POST cannot be repeated by a redirect, so the way back is to the page with its form.
  const url = isSafeMethod(request) ? request.url : (request.headers.get('referer') ?? '');
  if (!URL.canParse(url)) return;
  // Behind a proxy, the request's own URL may have an inner host.
  const isOnHome = new URL(url).host === home.host || (isSafeMethod(request) && home.origin === origins[0]);
  return isOnHome ? pathOfUrl(url) : undefined;
}

/** The same error. For a navigation that a page can help, its response is now a redirect. */
export function redirecting(error: unknown, request: RequestLike, core: Core): unknown {
  const page = pageFor(error);
  if (!page || !isNavigation(request)) return error;
  const location = withReturnTo(core.pages[page], wayBack(request, core));
  const getResponse = () =>
    new Response(null, { status: 303, headers: [...privateHeaders(), ['location', location]] });
  return Object.defineProperty(error, 'getResponse', { value: getResponse });
}
