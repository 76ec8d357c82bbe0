import { hashPassword } from '../../password/password.ts';
import { endedLink, Refusal } from '../refusal.ts';
import { bindingOf, type Edit } from '../rows/account.ts';
import {
  announce,
  type Context,
  endingApiKeys,
  type Manner,
  type Outcome,
  restamp,
  trustClient,
} from './steps.ts';

export async function askToReset(context: Context, email: string): Promise<Outcome> {
  const { table, mailer, tickets, visit } = context;
  await mailer.countClient(visit);
  visit.later(async () => {
    const found = await table.byEmail(email);
    const account = found && (await table.changeAnyway(found));
    if (account?.email !== email) return;
    visit.userId = account.id;
    const token = () => tickets.reset.issue(bindingOf(account));
    await mailer.sendLink(visit, { kind: 'reset', to: email, stamp: account.stamp, token });
  });
  return { status: 'mail_sent' };
}

export async function reset(
  context: Context,
  { token, password, code, keep }: { token: string; password: string; code?: string; keep?: boolean },
  manner: Manner,
): Promise<Outcome> {
  const { table, tickets, policy, secondFactor, hashing, visit } = context;
  const account = await table.byBinding(tickets.reset.open(token));
  if (!account) throw endedLink();
  visit.userId = account.id;
  await policy.checkPassword(password, account.email);
  if (account.totp && !code) throw new Refusal('code_required');
  const accepted = account.totp ? await secondFactor.check(account, code as string, 'reset') : undefined;

  const hash = await hashPassword(password, hashing);
  const edit: Edit = (current) => ({
    ...accepted?.edit(current),
    ...(!keep && { passkeys: [], providers: [] }),
    hash,
  });
  const outcome = await endingApiKeys(context, account, () =>
    restamp(context, account, { kind: 'password_reset', edit, ended: endedLink }, { steps: 'all' }, manner),
  );
  if (accepted?.isRecoveryCode) announce(context, account, 'recovery_code_used');
  await Promise.all([trustClient(context, account.email), visit.tidy(secondFactor.clearCounts(account))]);
  return outcome;
}
