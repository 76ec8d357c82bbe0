import { AuthError } from '../../errors/auth-error.ts';
import type { Caller } from '../logins.ts';
import { endedLink, Refusal } from '../refusal.ts';
import { bindingOf, isBoundTo } from '../rows/account.ts';
import { type Context, type Outcome, restampCaller, trustClient } from './steps.ts';

/** Whether the address is taken shows only to whoever follows the link. */
export async function askToChangeEmail(
  context: Context,
  { account }: Caller,
  email: string,
): Promise<Outcome> {
  const { mailer, tickets, visit } = context;
  if (email === account.email) throw new Refusal('bad_email', 'That is already your address');
  await mailer.countClient(visit);
  const token = () => tickets.email.issue({ ...bindingOf(account), email });
  visit.later(() =>
    mailer.sendLink(visit, { kind: 'confirm_email', to: email, stamp: account.stamp, token }),
  );
  return { status: 'mail_sent' };
}

export async function finishEmailChange(context: Context, caller: Caller, token: string): Promise<Outcome> {
  const { id, mark, email } = context.tickets.email.open(token);
  if (id !== caller.account.id) throw new AuthError('unexpected_identity');
  if (!isBoundTo(caller.account, mark)) throw endedLink();
  if (await context.table.byEmail(email)) throw new Refusal('email_taken');
  const outcome = await restampCaller(context, caller, { kind: 'email_changed', email, edit: () => ({}) });
  await trustClient(context, email);
  return outcome;
}
