// What the app's own routes use: the logins as an `Auth`, and API keys for them.
import { checkOptions, checkString } from '@ids/internal';
import type { Auth, Authenticated, Login, LoginOptions } from '../login/types.ts';
import type { Caller } from './logins.ts';
import type { Parts } from './parts.ts';
import type { UserData } from './rows/types.ts';
import type { Accounts } from './types.ts';

function withRow({ account, ...login }: Caller): Authenticated<UserData> {
  const { hash: _hash, credentials: _credentials, version: _version, ...data } = account.row;
  return { ...login, data: { ...data, id: account.id } };
}

export function createAppAuth(
  { logins, table }: Parts,
  revokeAll: Auth<unknown>['revokeAll'],
): Auth<UserData> {
  return {
    async login(identity: string, options: LoginOptions<UserData> = {}) {
      const { cookies, remember, replaces } = checkOptions(options, 'login', [
        'cookies',
        'remember',
        'replaces',
      ]);
      const account = await table.changeAnyway(await table.require(identity));
      return (await logins.begin(account, { cookies, remember, replaces })) as Login & { token: string };
    },
    authenticate: async (request, options) => withRow(await logins.authenticate(request, options)),
    authenticateToken: async (...args) =>
      withRow(await logins.check(await logins.unchecked.authenticateToken(...args))),
    async update() {
      throw new TypeError("A login's data is its user's row, so write to your users table instead");
    },
    logout: (request, options) => logins.unchecked.logout(request, options),
    revokeAll,
  };
}

/**
 * The key is stored before the login is checked again. So a reset either fails that check, or is written after it
 * and then finds the key.
 */
export const apiKeyIssuer =
  ({ apiKeys, logins }: Parts): Accounts['issueApiKey'] =>
  async (login, options) => {
    if (!apiKeys) throw new TypeError('issueApiKey needs apiKeys in createAccounts');
    const sessionId = checkString(login?.sessionId, 'The sessionId of a login from accounts.auth');
    const issued = await apiKeys.issue(login.identity, options);
    try {
      await logins.recheck(login.identity, sessionId);
      return issued;
    } catch (error) {
      await apiKeys.revoke(login.identity, issued.id);
      throw error;
    }
  };
