import { foreignOrigin, isFromOurOrigin } from '../http/origin.ts';
import { checkRequest, isSafeMethod, type RequestLike } from '../http/request.ts';
import type { Backend, Opened } from './backend.ts';
import { openAll } from './open-all.ts';
import { readLogoutRules } from './rules.ts';
import type { Presented, Transport } from './transport.ts';
import type { LogoutOptions } from './types.ts';

/** An expired credential is ended too, since a renewal of it may live on elsewhere. */
async function end<Data>(
  backend: Backend<Data>,
  { tokens }: Presented,
  issued: Opened<Data>[],
): Promise<void> {
  for (const token of tokens) {
    const opened = issued.find((each) => each.token === token);
    await (opened ? opened.end() : backend.confirmEnded(token));
  }
}

export async function endPresented<Data>(backend: Backend<Data>, presented: Presented): Promise<void> {
  await end(backend, presented, (await openAll(backend, presented)).issued);
}

/** Ends every login that the request carries. A new sign-in has replaced them, so no CSRF token is asked for. */
export async function endCarried<Data>(
  backend: Backend<Data>,
  transport: Transport,
  request: RequestLike,
): Promise<void> {
  await endPresented(backend, transport.inHeaders(request));
  await endPresented(backend, transport.inCookies(request));
}

/** Ends every login that the request proves: those in its headers, and those in its cookies unless it may be forged. */
export async function logout<Data>(
  backend: Backend<Data>,
  transport: Transport,
  request: RequestLike,
  options: LogoutOptions,
): Promise<{ headers: Headers }> {
  const { csrfToken, origins } = readLogoutRules(options);
  const inHeaders = transport.inHeaders(checkRequest(request));
  const inCookies = transport.inCookies(request);
  const bearers = await openAll(backend, inHeaders);
  const { issued, good } = await openAll(backend, inCookies);

  function cookieRejection(): Error | undefined {
    if (origins) return isFromOurOrigin(request, origins) ? undefined : foreignOrigin();
    if (issued.some((opened) => transport.hasCsrfToken(request, csrfToken, opened))) return;
    const needsToken = good.length > 0 && (!isSafeMethod(request) || inHeaders.tokens.length > 0);
    if (needsToken) return transport.badCsrfToken(request, csrfToken);
    // Another site's request comes without our cookies, and our answer would still clear them.
    const isTrusted =
      isFromOurOrigin(request) || transport.hasAuthHeader(request) || inHeaders.tokens.length > 0;
    if (!isTrusted) return foreignOrigin();
  }

  const hasCookies = inCookies.tokens.length > 0 || inHeaders.tokens.length === 0;
  const rejection = hasCookies ? cookieRejection() : undefined;
  // A page may end a bearer token of its own and stay signed in.
  if (rejection && bearers.issued.length === 0) throw rejection;
  await end(backend, inHeaders, bearers.issued);
  if (rejection || !hasCookies) return { headers: new Headers() };
  await end(backend, inCookies, issued);
  return { headers: transport.logoutHeaders() };
}
