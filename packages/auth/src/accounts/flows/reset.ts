import { spellingsOf } from '../mail/mailbox.ts';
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
  const { table, mailer, mailLimits, tickets, visit } = context;
  const client = await mailLimits.countClient(visit.address);
  visit.later(async () => {
    const found = await table.byEmail(email);
    const account = found && (await table.changeAnyway(found));
    if (!account || !spellingsOf(email).includes(account.email)) return;
    visit.userId = account.id;
    const token = () => tickets.reset.issue({ ...bindingOf(account), client });
    // A new stamp ends the links that were sent, so the count starts again with it.
    await mailer.sendLink(visit, { kind: 'reset', to: account.email, scope: account.stamp, token });
  });
  return { status: 'mail_sent' };
}

export async function reset(
  context: Context,
  { token, password, code, keep }: { token: string; password: string; code?: string; keep?: boolean },
  manner: Manner,
): Promise<Outcome> {
  const { table, tickets, policy, secondFactor, hasher, changeLimit, mailLimits, visit } = context;
  const { client, ...binding } = tickets.reset.open(token);
  const account = await table.byBinding(binding);
  if (!account) throw endedLink();
  visit.userId = account.id;
  await policy.checkPassword(password, account.email);
  if (account.totp && !code) throw new Refusal('code_required');
  const accepted = account.totp ? await secondFactor.check(account, code as string, 'reset') : undefined;

  const hash = await hasher.hashForLink(binding.mark, password);
  // A link that ended during the hash must not end API keys either.
  await table.confirm(account, endedLink);
  const edit: Edit = (current) => ({
    ...accepted?.edit(current),
    ...(!keep && { passkeys: [], providers: [] }),
    hash,
  });
  const outcome = await endingApiKeys(context, account, () =>
    restamp(context, account, { kind: 'password_reset', edit, ended: endedLink }, { steps: 'all' }, manner),
  );
  if (accepted?.isRecoveryCode) announce(context, account, 'recovery_code_used');
  visit.later(() => mailLimits.refundClient(client, account.email));
  await Promise.all([
    trustClient(context, account.email),
    visit.tidy(secondFactor.clearCounts(account)),
    visit.tidy(changeLimit.reset(account.id)),
  ]);
  return outcome;
}
