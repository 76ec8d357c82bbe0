import { AuthError } from '../../errors/auth-error.ts';
import type { Caller } from '../logins.ts';
import { spellingsOf } from '../mail/mailbox.ts';
import { endedLink, Refusal } from '../refusal.ts';
import { type Account, bindingOf, type Edit, isBoundTo } from '../rows/account.ts';
import { announce, type Context, type Outcome, restampCaller, trustClient } from './steps.ts';

/** Counted by user and not by stamp, since the user can change the stamp at will and the recipient may be a stranger. */
const linkCount = ({ id }: Account, to: string) => ({ kind: 'confirm_email', to, scope: id }) as const;

/** Whether the address is taken shows only to whoever follows the link. */
export async function askToChangeEmail(
  context: Context,
  { account, sessionId }: Caller,
  email: string,
): Promise<Outcome> {
  const { mailer, mailLimits, changeLimit, logins, tickets, visit } = context;
  if (spellingsOf(email).includes(account.email))
    throw new Refusal('bad_email', 'That is already your address');
  // The session was read before the row. If it ended in between, the row's epoch is one that it must not have.
  await logins.requireLive(account.id, sessionId);
  await changeLimit.take(account.id);
  const client = await mailLimits.countClient(visit.address);
  const token = () =>
    tickets.email.issue({ ...bindingOf(account), email, epoch: account.emailEpoch, client });
  announce(context, account, 'email_change_requested');
  visit.later(() => mailer.sendLink(visit, { ...linkCount(account, email), token }));
  return { status: 'mail_sent' };
}

export async function finishEmailChange(context: Context, caller: Caller, token: string): Promise<Outcome> {
  const { table, tickets, mailLimits, visit } = context;
  const { id, mark, email, epoch, client } = tickets.email.open(token);
  if (id !== caller.account.id) throw new AuthError('unexpected_identity');
  const rejectIfCancelled: Edit = (current) => {
    if (!isBoundTo(current, mark) || current.emailEpoch !== epoch) throw endedLink();
    return {};
  };
  rejectIfCancelled(caller.account);
  if (await table.byEmail(email)) throw new Refusal('email_taken');
  const outcome = await restampCaller(context, caller, {
    kind: 'email_changed',
    email,
    edit: rejectIfCancelled,
  });
  visit.later(() => mailLimits.refundClient(client, email));
  visit.later(() => mailLimits.refundRecipient(linkCount(caller.account, email)));
  await trustClient(context, email);
  return outcome;
}
