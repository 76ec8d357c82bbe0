import type { Caller } from '../logins.ts';
import { type Context, type Outcome, restampCaller, trustClient } from './steps.ts';

export async function changePassword(context: Context, caller: Caller, password: string): Promise<Outcome> {
  const { email } = caller.account;
  await context.policy.checkPassword(password, email);
  await context.changeLimit.take(caller.account.id);
  const hash = await context.hasher.hash(password);
  const outcome = await restampCaller(context, caller, {
    kind: 'password_changed',
    edit: () => ({ hash }),
    isCounted: true,
  });
  await trustClient(context, email);
  return outcome;
}
