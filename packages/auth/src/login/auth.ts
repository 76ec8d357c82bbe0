import {
  checkBoolean,
  checkExtraArguments,
  checkOptions,
  checkReleasedOptions,
  checkText,
} from '@ids/internal';
import { OTHER_FACTORIES_OPTIONS, rejectConditions } from '../checks/options.ts';
import { checkData, checkIdentity, checkNewIdentity } from '../checks/values.ts';
import { AuthError } from '../errors/auth-error.ts';
import { checkRequest, type RequestLike } from '../http/request.ts';
import { authenticateRequest, toAuthenticated, toLogin } from './authenticate.ts';
import { endCarried, logout } from './logout.ts';
import { readRules } from './rules.ts';
import { sessionBackend } from './session-backend.ts';
import { signedBackend } from './signed-backend.ts';
import { Transport } from './transport.ts';
import type { Auth, AuthenticateOptions, AuthOptions, LoginOptions } from './types.ts';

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
    sessions === undefined ? signedBackend(options, purpose) : sessionBackend(sessions, () => purpose);
  const transport = new Transport(options.cookie, options.headers);

  const check = (request: RequestLike, rules: AuthenticateOptions, caller: string) =>
    authenticateRequest(backend, transport, request, readRules(rules, caller));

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
      return toLogin(credential, transport);
    },

    async authenticate(request, rules = {}) {
      const { credential, renewal } = await check(request, rules, 'authenticate');
      return toAuthenticated(credential, renewal);
    },

    async authenticateToken(token, ...extras: unknown[]) {
      rejectConditions(extras, 'authenticateToken');
      if ((token ?? '') === '') throw new AuthError('no_auth_data');
      const opened = await backend.open(token);
      await opened.check();
      // A session slides in the store, but a signed token's renewal would have no way back to its holder.
      return toAuthenticated((await opened.use(sessions ? 'auto' : 'skip')).credential);
    },

    async update(request, change, rules = {}) {
      if (!sessions)
        throw new TypeError('update needs sessions in createAuth; a signed login keeps its first data');
      const { credential, renewal } = await check(request, rules, 'update');
      const { data, expiresAt } = await sessions.update(credential.token, change);
      return { ...toAuthenticated(credential, renewal), data, expiresAt };
    },

    logout: (request, rules = {}) => logout(backend, transport, request, rules),

    async revokeAll(identity, ...extras: unknown[]) {
      checkExtraArguments(extras, 'revokeAll');
      await backend.revokeAll(checkIdentity(identity));
    },
  };
}
