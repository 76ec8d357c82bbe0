import { retryOnConflict } from '../../stores/conflicts.ts';
import type { Caller } from '../logins.ts';
import { announce, type Context, endingApiKeys, type Outcome } from './steps.ts';

export async function deleteAccount(context: Context, { account, sessionId }: Caller): Promise<Outcome> {
  const { table, logins, visit } = context;
  await endingApiKeys(context, account, async () => {
    await retryOnConflict(`user ${account.id}`, async () => {
      const current = await logins.recheck(account.id, sessionId as string);
      return (await table.delete(current)) || undefined;
    });
    announce(context, account, 'account_deleted');
    visit.later(() => logins.endAll(account));
  });
  return { status: 'done' };
}
