import { hashPassword } from '../../password/password.ts';
import { Refusal } from '../refusal.ts';
import { type Context, type Manner, type Outcome, signIn, trustClient } from './steps.ts';

export async function askToSignUp(context: Context, email: string): Promise<Outcome> {
  const { table, policy, mailer, tickets, visit } = context;
  await mailer.countClient(visit);
  visit.later(async () => {
    if (await table.byEmail(email)) return mailer.sendLink(visit, { kind: 'already_signed_up', to: email });
    if (!(await policy.allowsSignUp(email))) throw new Refusal('sign_up_closed');
    await mailer.sendLink(visit, {
      kind: 'sign_up',
      to: email,
      token: () => tickets.signUp.issue({ email }),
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
  const { table, policy, tickets, hashing, visit } = context;
  const { email } = tickets.signUp.open(token);
  await checkNewAddress(context, email);
  await policy.checkPassword(password, email);
  const account = await table.create({ email, hash: await hashPassword(password, hashing) }, profile);
  visit.userId = account.id;
  visit.emit('signed_up');
  await trustClient(context, email);
  return signIn(context, account, { steps: 'first' }, manner);
}
