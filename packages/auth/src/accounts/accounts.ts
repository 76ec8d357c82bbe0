import { checkString, within } from '@ids/internal';
import { refusingExtras } from '../checks/options.ts';
import { createAppAuth } from './app-auth.ts';
import { importCredentials, removeSecondFactor, repair, signOutEverywhere } from './flows/administration.ts';
import { issueApiKey } from './flows/api-keys.ts';
import type { Context } from './flows/steps.ts';
import { createHandler } from './http/handler.ts';
import { createParts } from './parts.ts';
import type { Account } from './rows/account.ts';
import type { User } from './rows/types.ts';
import type { Accounts, AccountsHandler, AccountsOptions } from './types.ts';
import { Visit } from './visit.ts';

type Methods = Omit<AccountsHandler, 'basePath' | 'auth' | 'drain'>;

const MAIL_WAIT_MS = 5000;

/**
 * A whole sign-in, as one Fetch handler. You bring a users table, pages and a way to send mail.
 * @example
 * const accounts = createAccounts({ origin: 'https://app.example.com', secret, store, users, sendMail });
 * app.use(nodeAccounts(accounts));
 * app.get('/me', nodeAuth(accounts.auth).required(), (request, response) => response.json(request.auth.data));
 */
export function createAccounts<Row extends User = User>(options: AccountsOptions<Row>): AccountsHandler<Row> {
  const parts = createParts(options);

  /** Runs a call of the app's, and waits for its mail, since a serverless host may stop once the call returns. */
  async function run<Result>(flow: (context: Context) => Promise<Result>): Promise<Result> {
    const visit = new Visit(parts.onEvent);
    const result = flow({ ...parts, visit });
    const finished = result.catch(() => {}).then(() => visit.finish());
    parts.pendingWork.add(finished);
    await result.catch(() => {});
    // The change is made, so a mailer that hangs must not hold back its result.
    await within(MAIL_WAIT_MS, finished, () => new Error('late')).catch(() => {});
    return result;
  }

  const administer = (id: string, flow: (context: Context, account: Account) => Promise<void>) =>
    run(async (context) => {
      context.visit.userId = id;
      await flow(context, await parts.table.require(id));
    });

  const methods = refusingExtras<Methods>({
    handle: createHandler(parts),
    signOutEverywhere: (id) => administer(id, signOutEverywhere),
    removeSecondFactor: (id) => administer(id, removeSecondFactor),
    importCredentials: (id, credentials) =>
      administer(id, (context, account) => importCredentials(context, account, credentials)),
    repair: (id) => administer(id, repair),
    issueApiKey: (login, keyOptions) => run((context) => issueApiKey(context, login, keyOptions)),
  });
  const revokeAll = async (id: string): Promise<void> => {
    // A row that the table hides today may be back tomorrow, with the same stamp.
    if (await parts.table.byId(checkString(id, 'identity'))) await methods.signOutEverywhere(id);
    else await parts.logins.endAllOf(id);
  };
  const auth = createAppAuth(parts, revokeAll) as unknown as Accounts<Row>['auth'];
  // It may be passed as a listener, so it ignores its arguments.
  return { ...methods, basePath: parts.basePath, auth, drain: () => parts.pendingWork.drain() };
}
