import type { Caller } from '../logins.ts';
import { endedLink, Refusal } from '../refusal.ts';
import { bindingOf, type Change, isBoundTo } from '../rows/account.ts';
import { type Context, changeAsCaller, type Outcome, restampCaller } from './steps.ts';

export const WITHOUT_TOTP: Change = { totp: undefined, recoveryCodes: [] };

function requireTotp({ account }: Caller): void {
  if (!account.totp) throw new Refusal('bad_request', 'This account has no authenticator app');
}

export function enrolTotp({ secondFactor: { totp }, tickets }: Context, { account }: Caller): Outcome {
  const { uri, key } = totp.enroll(account.id, { label: account.email });
  // Ours ends with the stamp, where `confirm` would use its own up before the row is written.
  const pending = tickets.enrolment.issue({ ...bindingOf(account), factor: totp.import(account.id, key) });
  return { status: 'done', uri, key, pending };
}

export async function finishTotp(
  context: Context,
  caller: Caller,
  { pending, code }: { pending: string; code: string },
): Promise<Outcome> {
  const { secondFactor, tickets } = context;
  const { mark, factor } = tickets.enrolment.open(pending);
  if (!isBoundTo(caller.account, mark)) throw endedLink();
  await secondFactor.totp.verify(caller.account.id, factor, code, { purpose: 'enrolment' });
  const { codes, digests } = secondFactor.newRecoveryCodes(caller.account);
  const edit = () => ({ totp: factor, recoveryCodes: digests });
  return { ...(await restampCaller(context, caller, { kind: 'totp_added', edit })), recoveryCodes: codes };
}

export function removeTotp(context: Context, caller: Caller): Promise<Outcome> {
  requireTotp(caller);
  return restampCaller(context, caller, { kind: 'totp_removed', edit: () => WITHOUT_TOTP });
}

export async function replaceRecoveryCodes(context: Context, caller: Caller): Promise<Outcome> {
  requireTotp(caller);
  const { codes, digests } = context.secondFactor.newRecoveryCodes(caller.account);
  const edit = () => ({ recoveryCodes: digests });
  await changeAsCaller(context, caller, { kind: 'recovery_codes_changed', edit });
  return { status: 'done', recoveryCodes: codes };
}
