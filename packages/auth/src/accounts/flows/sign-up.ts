import { mailboxKey } from '../mail/mailbox.ts';
import { Refusal } from '../refusal.ts';
import { type Context, type Manner, type Outcome, signIn, trustClient } from './steps.ts';

export async function askToSignUp(context: Context, email: string): Promise<Outcome> {
  const { table, policy, mailer, mailLimits, tickets, visit } = context;
  const client = await mailLimits.countClient(visit.address);
  visit.later(async () => {
    if (await table.byEmail(email)) return mailer.sendLink(visit, { kind: 'already_signed_up', to: email });
    if (!(await policy.allowsSignUp(email))) throw new Refusal('sign_up_closed');
    await mailer.sendLink(visit, {
      kind: 'sign_up',
      to: email,
      token: () => tickets.signUp.issue({ email, client }),
    });
  });
  return { status: 'mail_sent' };
}

/** For an address that has been proved. */
export async function checkNewAddress({ table, policy }: Context, email: string): Promise<void> {
  if (await table.byEmail(email)) throw new Refusal('email_taken');
  if (!(await policy.allowsSignUp(email))) throw new Refusal('sign_up_closed');
}

export async function finishSignUp(
  context: Context,
  { token, password, profile }: { token: string; password: string; profile: Record<string, unknown> },
  manner: Manner,
): Promise<Outcome> {
  const { table, policy, tickets, hasher, mailLimits, visit } = context;
  const { email, client } = tickets.signUp.open(token);
  await checkNewAddress(context, email);
  await policy.checkPassword(password, email);
  const hash = await hasher.hashForLink(mailboxKey(email), password);
  // The table's unique index does not know that two spellings of a domain are one.
  if (await table.byEmail(email)) throw new Refusal('email_taken');
  const account = await table.create({ email, hash }, profile);
  visit.later(() => mailLimits.refundClient(client, email));
  visit.userId = account.id;
  visit.emit('signed_up');
  await trustClient(context, email);
  return signIn(context, account, { steps: 'first' }, manner);
}
