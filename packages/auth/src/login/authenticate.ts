import { AuthError } from '../errors/auth-error.ts';
import { foreignOrigin, isFromOurOrigin } from '../http/origin.ts';
import { checkRequest, isSafeMethod, type RequestLike } from '../http/request.ts';
import type { Backend, Credential } from './backend.ts';
import { openAll } from './open-all.ts';
import type { readRules } from './rules.ts';
import type { Transport } from './transport.ts';
import type { Authenticated, Login } from './types.ts';

/** Finds the request's credential, applies the CSRF rule, and counts the use. `renewal` holds headers to send, if any. */
export async function authenticateRequest<Data>(
  backend: Backend<Data>,
  transport: Transport,
  request: RequestLike,
  { csrf, origins, renewal, csrfToken, expectedIdentity }: ReturnType<typeof readRules>,
): Promise<{ credential: Credential<Data>; renewal?: Headers }> {
  const { good, rejection } = await openAll(backend, transport.read(checkRequest(request)));
  if (good.length === 0) throw rejection ?? new AuthError('no_auth_data');
  // Another app on the domain may have planted a login of its own.
  if (good.some(({ identity }) => identity !== good[0].identity)) throw new AuthError('invalid_token');
  if (!transport.isExpected(request, expectedIdentity, good[0])) throw new AuthError('unexpected_identity');

  const isAtRisk = good[0].cookies && csrf !== 'never' && (csrf === 'always' || !isSafeMethod(request));
  if (isAtRisk && origins && !isFromOurOrigin(request, origins)) throw foreignOrigin();
  const newest = good
    .sort((a, b) => b.issuedAt - a.issuedAt)
    .find((opened) => !isAtRisk || origins || transport.hasCsrfToken(request, csrfToken, opened));
  if (!newest) throw transport.badCsrfToken(request, csrfToken);
  const { credential, isRenewed } = await newest.use(renewal);
  if (!isRenewed) return { credential };
  const headers = transport.renewalHeaders(credential);
  // When the renewal cannot be sent, the old credential serves until it expires.
  return headers ? { credential, renewal: headers } : { credential: newest };
}

export function toAuthenticated<Data>(
  credential: Credential<Data>,
  headers = new Headers(),
): Authenticated<Data> {
  const { identity, data, cookies, csrfToken, sessionId, signedInAt, issuedAt, expiresAt } = credential;
  return {
    identity,
    data,
    csrfToken: cookies ? csrfToken : undefined,
    sessionId,
    signedInAt: new Date(signedInAt),
    issuedAt: new Date(issuedAt),
    expiresAt: new Date(expiresAt),
    headers,
  };
}

/** A login with cookies has no `token`. The type has one for the overload of `login` that asks for it. */
export const toLogin = (credential: Credential<unknown>, transport: Transport) =>
  ({
    ...(credential.cookies ? { csrfToken: credential.csrfToken } : { token: credential.token }),
    expiresAt: new Date(credential.expiresAt),
    headers: transport.loginHeaders(credential),
  }) as Login & { token: string };
