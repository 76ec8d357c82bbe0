// What the app's own routes use: the logins as an `Auth`.
import { checkOptions } from '@ids/internal';
import type { Auth, Authenticated, Login, LoginOptions } from '../login/types.ts';
import type { Caller } from './logins.ts';
import type { Parts } from './parts.ts';
import type { UserData } from './rows/types.ts';
import { userDataOf } from './rows/user-data.ts';

const withRow = ({ account, ...login }: Caller): Authenticated<UserData> => ({
  ...login,
  data: userDataOf(account),
});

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
