// The steps that flows share: the one way to a login, and the one way to change a credential.
import type { Caller } from '../logins.ts';
import type { NoticeKind } from '../mail/words.ts';
import type { Parts } from '../parts.ts';
import { type Account, bindingOf, type Edit, newStamp } from '../rows/account.ts';
import type { WriteOptions } from '../rows/table.ts';
import type { Visit } from '../visit.ts';

export interface Context extends Parts {
  visit: Visit;
}

/** What a flow gives. All but `headers`, which carry cookies, is the answer. */
export interface Outcome {
  status: 'done' | 'mail_sent' | 'signed_in' | 'second_step' | 'redirect';
  headers?: Headers;
  token?: string;
  url?: string;
  [field: string]: unknown;
}

/** How the client wants its login. */
export interface Manner {
  cookies?: boolean;
  remember?: boolean;
}

/** What has been shown: a password or a provider is the first step, and a passkey or a code completes it. */
type Proof = { steps: 'first' | 'all' } | { steps: 'earlier'; provedAt: number | undefined };

/**
 * Makes a login, or asks for the second step.
 * @param commit A write that the login depends on. It comes last, so that nothing can fail once it is made.
 * Without one the row is read again, in case the app has hidden it and ended its sessions meanwhile.
 */
export async function signIn(
  { logins, table, tickets, secondFactor, visit, now }: Context,
  account: Account,
  proof: Proof,
  { cookies, remember }: Manner,
  commit: () => Promise<unknown> = () => table.confirm(account),
): Promise<Outcome> {
  visit.userId = account.id;
  if (proof.steps === 'first' && account.totp) {
    visit.emit('second_step');
    const token = tickets.secondStep.issue({ ...bindingOf(account), cookies, remember });
    return { status: 'second_step', token };
  }
  const details = {
    provedAt: proof.steps === 'earlier' ? proof.provedAt : now(),
    userAgent: visit.userAgent,
  };
  const login = await logins.begin(account, { cookies, remember }, details);
  try {
    await commit();
  } catch (error) {
    // Nobody has it, but it would show among the user's devices.
    visit.later(() => logins.discard(login));
    throw error;
  }
  if (proof.steps !== 'earlier') visit.emit('signed_in');
  if (secondFactor.reencrypt(account)) visit.later(() => table.change(account, secondFactor.reencrypt));
  const { token, csrfToken, headers } = login;
  return { status: 'signed_in', userId: account.id, token, csrfToken, headers };
}

/** Tells the app, and the address that the account had before. */
export function announce({ visit, mailer }: Context, before: Account, kind: NoticeKind): void {
  visit.emit(kind);
  visit.later(() => mailer.sendNotice(visit, kind, before.email));
}

/** For a write that timed out and was made afterwards. The request is over, but the owner must still be told. */
export function announceLate(context: Context, before: Account, kind: NoticeKind): void {
  announce(context, before, kind);
  context.pendingWork.add(context.visit.finish());
}

interface CredentialChange extends Pick<WriteOptions, 'ended' | 'check'> {
  /** What the owner is told. */
  kind?: NoticeKind;
  edit: Edit;
}

type CallerChange = Pick<CredentialChange, 'kind' | 'edit'> & { isCounted?: boolean };

async function changeCredential(
  context: Context,
  account: Account,
  { kind, edit, ...options }: CredentialChange,
) {
  const onLateWrite = kind && (() => announceLate(context, account, kind));
  const { stamp } = await context.table.change(account, edit, { ...options, onLateWrite });
  if (kind) announce(context, account, kind);
  // They are refused already. This only frees the store.
  if (stamp !== account.stamp) context.visit.later(() => context.logins.endAll(account));
}

/** Counts a change that will be told by mail, and makes its write depend on the session. */
async function asCaller(
  { changeLimit, logins }: Context,
  { account, sessionId }: Pick<Caller, 'account' | 'sessionId'>,
  { isCounted, ...change }: CallerChange,
): Promise<CredentialChange> {
  if (change.kind && !isCounted) await changeLimit.take(account.id);
  return { ...change, check: () => logins.requireLive(account.id, sessionId) };
}

export async function changeAsCaller(
  context: Context,
  caller: Pick<Caller, 'account' | 'sessionId'>,
  change: CallerChange,
): Promise<void> {
  await changeCredential(context, caller.account, await asCaller(context, caller, change));
}

/** A change with a new stamp, which ends every login and link, and the one login that comes after it. */
export function restamp(
  context: Context,
  account: Account,
  { email = account.email, edit, ...change }: CredentialChange & { email?: string },
  proof: Proof,
  manner: Manner,
): Promise<Outcome> {
  const renewed = { stamp: newStamp(), email };
  return signIn(context, { ...account, ...renewed }, proof, manner, () =>
    changeCredential(context, account, { ...change, edit: (current) => ({ ...edit(current), ...renewed }) }),
  );
}

/** The same for someone who is signed in. Their new login is like the old one, and no more recent. */
export async function restampCaller(
  context: Context,
  caller: Caller,
  change: CallerChange & { email?: string },
): Promise<Outcome> {
  const { provedAt, remember } = caller.data;
  const manner = { cookies: caller.csrfToken !== undefined, remember };
  const checked = await asCaller(context, caller, change);
  return restamp(context, caller.account, checked, { steps: 'earlier', provedAt }, manner);
}

/** Clears the failed sign-ins, and notes the client as the owner's, so that strangers cannot lock them out. */
export const trustClient = ({ passwords, visit }: Context, email: string): Promise<void> =>
  visit.tidy(passwords.reset(email, { address: visit.address }));

/**
 * Ends the user's API keys before a write, so that no failure leaves them behind, and again after it, for one that
 * was made meanwhile. By then the request cannot be repeated, so that step is tried twice.
 */
export async function endingApiKeys<Result>(
  { apiKeys, visit }: Context,
  { id }: Account,
  write: () => Promise<Result>,
): Promise<Result> {
  await apiKeys?.revokeAll(id);
  const result = await write();
  if (apiKeys) await visit.tidy(apiKeys.revokeAll(id).catch(() => apiKeys.revokeAll(id)));
  return result;
}
