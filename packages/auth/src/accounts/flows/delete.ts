import type { Caller } from '../logins.ts';
import { announce, announceLate, type Context, endingApiKeys, type Outcome } from './steps.ts';

export async function deleteAccount(context: Context, { account, sessionId }: Caller): Promise<Outcome> {
  const { table, logins, changeLimit, visit } = context;
  await endingApiKeys(context, account, async () => {
    await table.delete(account, {
      check: () => logins.requireLive(account.id, sessionId),
      onLateWrite: () => announceLate(context, account, 'account_deleted'),
    });
    announce(context, account, 'account_deleted');
    visit.later(() => logins.endAll(account));
    // The next user may get the same id.
    visit.later(() => changeLimit.reset(account.id));
  });
  return { status: 'done' };
}
