// The handler's sessions as an `Auth`, for the guards of the app's own routes.
import { checkBoolean, checkOptions, checkString } from '@ids/internal';
import { rejectConditions } from '../../checks/options.ts';
import { AuthError } from '../../errors/auth-error.ts';
import { checkRequest } from '../../http/request.ts';
import { ACCOUNTS_SUPPORT, type AccountsSupport } from '../../login/accounts-support.ts';
import { authenticateRequest, toAuthenticated, toLogin } from '../../login/authenticate.ts';
import { endCarried, logout } from '../../login/logout.ts';
import { readRules } from '../../login/rules.ts';
import type { Auth, Authenticated, LoginOptions } from '../../login/types.ts';
import type { Core } from '../core/core.ts';
import { describeProof } from '../core/descriptions.ts';
import type { StoredSession } from '../core/session-data.ts';
import { requireRecent, requireTwoFactor } from '../core/session-rules.ts';
import { rejectIfDisabled } from '../core/sign-in-policy.ts';
import type { UserData } from '../core/users/types.ts';
import { userDataOf } from '../core/users/user-data.ts';
import type { BrowserState } from './browser-state.ts';
import { pageFor, redirecting } from './guard-redirects.ts';

export function createAccountsAuth(
  core: Core,
  { transport }: BrowserState,
  signOutEverywhere: (id: string) => Promise<void>,
): Auth<UserData> & { [ACCOUNTS_SUPPORT]: AccountsSupport } {
  const { users, sessions, pages, knownPages } = core;
  const { backend } = sessions;

  async function toLoginOfUser(
    stored: StoredSession,
    renewal?: Headers,
    needsRecent?: boolean,
  ): Promise<Authenticated<UserData>> {
    const session = await sessions.check(stored);
    requireTwoFactor(session);
    if (needsRecent) requireRecent(session);
    return Object.assign(toAuthenticated<unknown>(stored, renewal), describeProof(session), {
      data: userDataOf(session.account),
      signedInAt: session.signedInAt,
    });
  }

  return {
    [ACCOUNTS_SUPPORT]: {
      pageFor(error) {
        const page = pageFor(error);
        return page && (page !== 'signIn' || knownPages.includes(page)) ? pages[page] : undefined;
      },
    },

    async login(identity: string, options: LoginOptions<UserData> = {}) {
      const {
        cookies,
        remember,
        replaces = false,
      } = checkOptions(options, 'login', ['cookies', 'remember', 'replaces']);
      if (replaces !== false) checkRequest(replaces);
      if (cookies !== undefined) checkBoolean(cookies, 'cookies');
      if (remember !== undefined) checkBoolean(remember, 'remember');
      const account = await users.ensureStamp(await users.require(identity));
      rejectIfDisabled(account);
      const session = await sessions.create(account, { cookies, remember });
      if (replaces) await endCarried(backend, transport, replaces);
      return toLogin(session, transport);
    },

    async authenticate(request, options = {}) {
      const rules = readRules(options, 'authenticate', true);
      try {
        const { credential, renewal } = await authenticateRequest(backend, transport, request, rules);
        return await toLoginOfUser(credential, renewal, options.recent);
      } catch (error) {
        throw (options.redirect ?? core.hasUi) ? redirecting(error, request, core) : error;
      }
    },

    async authenticateToken(token, ...extras: unknown[]) {
      rejectConditions(extras, 'authenticateToken');
      if ((token ?? '') === '') throw new AuthError('no_auth_data');
      const opened = await backend.open(token);
      await opened.check();
      return toLoginOfUser((await opened.use('auto')).credential);
    },

    async update() {
      throw new TypeError("A login's data is its user's row, so write to your users table instead");
    },

    logout: (request, options = {}) => logout(backend, transport, request, options),

    async revokeAll(id) {
      // A row that the table hides today may be back tomorrow, with the same stamp.
      if (await users.byId(checkString(id, 'identity'))) await signOutEverywhere(id);
      else await sessions.endAllById(id);
    },
  };
}
