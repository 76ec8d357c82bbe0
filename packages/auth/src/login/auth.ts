import {
  checkBoolean,
  checkExtraArguments,
  checkOptions,
  checkReleasedOptions,
  checkText,
} from '@ids/internal';
import { OTHER_FACTORIES_OPTIONS, refuseConditions } from '../checks/options.ts';
import { checkData, checkIdentity, checkNewIdentity } from '../checks/values.ts';
import { AuthError } from '../errors/auth-error.ts';
import { foreignOrigin, isFromOurOrigin } from '../http/origin.ts';
import { checkRequest, isSafeMethod, type RequestLike } from '../http/request.ts';
import type { Credential } from './backend.ts';
import { examine } from './examine.ts';
import { endCarried, logout } from './logout.ts';
import { readRules } from './rules.ts';
import { sessionBackend } from './session-backend.ts';
import { signedBackend } from './signed-backend.ts';
import { Transport } from './transport.ts';
import type { Auth, Authenticated, AuthenticateOptions, AuthOptions, Login, LoginOptions } from './types.ts';

const COMMON_OPTIONS = ['sessions', 'purpose', 'cookie', 'headers'];
const SIGNED_OPTIONS = /* @__PURE__ */ COMMON_OPTIONS.concat(
  'secret',
  'store',
  'idleTimeout',
  'maxAge',
  'renewAfter',
  'clockSkew',
  'encrypt',
  'now',
);

function describe<Data>(credential: Credential<Data>, headers: Headers): Authenticated<Data> {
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

/**
 * Logins by cookie or bearer token, with renewal and CSRF protection, for anything that speaks the Fetch API.
 * @example
 * const auth = createAuth({ secret, store });
 * const { headers } = await auth.login(user.id);
 * const { identity } = await auth.authenticate(request);
 */
export function createAuth<Data = unknown>(options: AuthOptions<Data>): Auth<Data> {
  const { sessions, purpose = 'auth' } = checkReleasedOptions(
    options,
    'createAuth',
    options?.sessions === undefined ? SIGNED_OPTIONS : COMMON_OPTIONS,
    OTHER_FACTORIES_OPTIONS,
  );
  checkText(purpose, 'purpose', 1, 200);
  const backend =
    sessions === undefined ? signedBackend(options, purpose) : sessionBackend(sessions, purpose);
  const transport = new Transport(options.cookie, options.headers);

  async function admit(request: RequestLike, rules: AuthenticateOptions, caller: string) {
    const { csrf, origins, renewal, csrfToken, expectedIdentity } = readRules(rules, caller);
    const { good, refusal } = await examine(backend, transport.read(checkRequest(request)));
    if (good.length === 0) throw refusal ?? new AuthError('no_auth_data');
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
    if (!isRenewed) return { credential, headers: new Headers() };
    const headers = transport.renewalHeaders(credential);
    // When the renewal cannot be sent, the old credential serves until it expires.
    return headers ? { credential, headers } : { credential: newest, headers: new Headers() };
  }

  return {
    async login(identity: string, loginOptions: LoginOptions<Data> = {}) {
      const {
        data,
        cookies = true,
        remember = true,
        replaces = false,
      } = checkOptions(loginOptions, 'login', ['data', 'cookies', 'remember', 'replaces']);
      if (replaces !== false) checkRequest(replaces);
      const request = {
        identity: checkNewIdentity(identity, 'login'),
        data: checkData(data as Data),
        cookies: checkBoolean(cookies, 'cookies'),
        remember: checkBoolean(remember, 'remember'),
      };
      const credential = await backend.create(request, (draft) => transport.loginHeaders(draft));
      if (replaces) await endCarried(backend, transport, replaces);
      return {
        ...(cookies ? { csrfToken: credential.csrfToken } : { token: credential.token }),
        expiresAt: new Date(credential.expiresAt),
        headers: transport.loginHeaders(credential),
      } as Login & { token: string };
    },

    async authenticate(request, rules = {}) {
      const { credential, headers } = await admit(request, rules, 'authenticate');
      return describe(credential, headers);
    },

    async authenticateToken(token, ...extras: unknown[]) {
      refuseConditions(extras, 'authenticateToken');
      if ((token ?? '') === '') throw new AuthError('no_auth_data');
      const opened = await backend.open(token);
      await opened.check();
      // A session slides in the store, but a signed token's renewal would have no way back to its holder.
      return describe((await opened.use(sessions ? 'auto' : 'skip')).credential, new Headers());
    },

    async update(request, change, rules = {}) {
      if (!sessions)
        throw new TypeError('update needs sessions in createAuth; a signed login keeps its first data');
      const { credential, headers } = await admit(request, rules, 'update');
      const { data, expiresAt } = await sessions.update(credential.token, change);
      return { ...describe(credential, headers), data, expiresAt };
    },

    logout: (request, rules = {}) => logout(backend, transport, request, rules),

    async revokeAll(identity, ...extras: unknown[]) {
      checkExtraArguments(extras, 'revokeAll');
      await backend.revokeAll(checkIdentity(identity));
    },
  };
}
