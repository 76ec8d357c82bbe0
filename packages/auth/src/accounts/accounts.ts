import { assemble } from './assemble.ts';
import type { User } from './core/users/types.ts';
import { FEATURES } from './features/list.ts';
import type { AccountsHandler, AccountsOptions } from './types.ts';

/**
 * A whole sign-in, as one Fetch handler. You bring a users table, pages and a way to send mail.
 * @example
 * const accounts = createAccounts({ origin: 'https://app.example.com', secret, store, users, sendMail });
 * app.use(nodeAccounts(accounts));
 * app.get('/me', nodeAuth(accounts.auth).required(), (request, response) => response.json(request.auth.data));
 */
export function createAccounts<Row extends User = User>(options: AccountsOptions<Row>): AccountsHandler<Row> {
  return assemble(options, FEATURES).accounts as unknown as AccountsHandler<Row>;
}
