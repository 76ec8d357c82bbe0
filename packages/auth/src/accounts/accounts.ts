import { checkString } from '@ids/internal';
import { refusingExtras } from '../checks/options.ts';
import { apiKeyIssuer, createAppAuth } from './app-auth.ts';
import { importCredentials, removeSecondFactor, signOutEverywhere } from './flows/administration.ts';
import type { Context } from './flows/steps.ts';
import { createHandler } from './http/handler.ts';
import { createParts } from './parts.ts';
import type { Account } from './rows/account.ts';
import type { User } from './rows/types.ts';
import type { Accounts, AccountsOptions } from './types.ts';
import { Visit } from './visit.ts';

type Methods = Omit<Accounts, 'basePath' | 'auth'>;

/**
 * A whole sign-in, as one Fetch handler. You bring a users table, pages and a way to send mail.
 * @example
 * const accounts = createAccounts({ origin: 'https://app.example.com', secret, store, users, sendMail });
 * app.use(nodeAccounts(accounts));
 * app.get('/me', nodeAuth(accounts.auth).required(), (request, response) => response.json(request.auth.data));
 */
export function createAccounts<Row extends User = User>(options: AccountsOptions<Row>): Accounts<Row> {
  const parts = createParts(options);

  async function administer(id: string, flow: (context: Context, account: Account) => Promise<void>) {
    const visit = new Visit(parts.onEvent);
    visit.userId = id;
    try {
      await flow({ ...parts, visit }, await parts.table.require(id));
    } finally {
      await visit.finish();
    }
  }

  const methods = refusingExtras<Methods>({
    handle: createHandler(parts),
    signOutEverywhere: (id) => administer(id, signOutEverywhere),
    removeSecondFactor: (id) => administer(id, removeSecondFactor),
    importCredentials: (id, credentials) =>
      administer(id, (context, account) => importCredentials(context, account, credentials)),
    issueApiKey: apiKeyIssuer(parts),
  });
  const revokeAll = async (id: string): Promise<void> => {
    // The logins of a deleted row have ended already.
    if (await parts.table.byId(checkString(id, 'identity'))) await methods.signOutEverywhere(id);
  };
  const auth = createAppAuth(parts, revokeAll) as unknown as Accounts<Row>['auth'];
  return { ...methods, basePath: parts.basePath, auth };
}
