import { hashPassword } from '../../password/password.ts';
import type { Caller } from '../logins.ts';
import { type Context, type Outcome, restampCaller, trustClient } from './steps.ts';

export async function changePassword(context: Context, caller: Caller, password: string): Promise<Outcome> {
  const { email } = caller.account;
  await context.policy.checkPassword(password, email);
  const hash = await hashPassword(password, context.hashing);
  const outcome = await restampCaller(context, caller, { kind: 'password_changed', edit: () => ({ hash }) });
  await trustClient(context, email);
  return outcome;
}
