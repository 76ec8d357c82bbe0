import { AccessError } from '../../errors/access-error.ts';
import { needsRehash, verifyPassword } from '../../password/password.ts';
import { endedLink } from '../refusal.ts';
import { type Account, accountOf, type Columns } from '../rows/account.ts';
import { announce, type Context, type Manner, type Outcome, signIn } from './steps.ts';

const wrongPassword = (): Error => new AccessError('bad_credentials');

/** A hash that we cannot read matches nothing. An error would show that the address has an account. */
async function findUser({ table, hashing, visit }: Context, email: string): Promise<Columns | undefined> {
  const account = await table.columnsByEmail(email);
  visit.userId = account?.id;
  try {
    if (account?.hash) needsRehash(account.hash, hashing);
    return account;
  } catch (error) {
    visit.report(error);
  }
}

/** Gives an imported row its first stamp. With none to compare, the password must fit the row as it is by then. */
async function stamped({ table, hashing }: Context, checked: Account, password: string): Promise<Account> {
  if (checked.stamp) return checked;
  const account = await table.changeAnyway(checked);
  const fits = account.hash === checked.hash || (await verifyPassword(password, account.hash, hashing));
  if (fits && account.email === checked.email) return account;
  throw wrongPassword();
}

export async function signInWithPassword(
  context: Context,
  { email, password }: { email: string; password: string },
  manner: Manner,
): Promise<Outcome> {
  const { passwords, table, visit } = context;
  const attempt = { account: email, password, address: visit.address };
  const { user, newHash } = await passwords.check(attempt, () => findUser(context, email));
  const account = await stamped(context, accountOf(user), password);
  const rehash = ({ hash }: Account) => (newHash && hash === user.hash ? { hash: newHash } : undefined);
  const commit = () => table.change(account, rehash, { ended: wrongPassword });
  if (account.totp) await commit();
  return signIn(context, account, { steps: 'first' }, manner, commit);
}

export async function passSecondStep(
  context: Context,
  { token, code }: { token: string; code: string },
  manner: Manner,
): Promise<Outcome> {
  const { tickets, table, secondFactor, usedTokens, visit } = context;
  const ticket = tickets.secondStep.open(token);
  const account = await table.byBinding(ticket);
  if (!account?.totp) throw endedLink();
  visit.userId = account.id;
  await usedTokens.rejectIfUsed(token);
  const { isRecoveryCode, edit } = await secondFactor.check(account, code, 'sign-in');
  const { cookies = ticket.cookies, remember = ticket.remember } = manner;
  return signIn(context, account, { steps: 'all' }, { cookies, remember }, async () => {
    await usedTokens.use(visit, token, () => table.change(account, edit, { ended: endedLink }));
    if (isRecoveryCode) announce(context, account, 'recovery_code_used');
  });
}
