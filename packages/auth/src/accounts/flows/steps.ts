// The steps that flows share: the one way to a login, and the one way to change a credential.
import type { Caller } from '../logins.ts';
import type { Parts } from '../parts.ts';
import { type Account, bindingOf, type Edit, newStamp } from '../rows/account.ts';
import type { AccountChange } from '../types.ts';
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
 */
export async function signIn(
  { logins, tickets, visit, now }: Context,
  account: Account,
  proof: Proof,
  { cookies, remember }: Manner,
  commit?: () => Promise<unknown>,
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
    await commit?.();
  } catch (error) {
    // Nobody has it, but it would show among the user's devices.
    visit.later(() => logins.discard(login));
    throw error;
  }
  if (proof.steps !== 'earlier') visit.emit('signed_in');
  const { token, csrfToken, headers } = login;
  return { status: 'signed_in', token, csrfToken, headers };
}

/** Tells the app, and the address that the account had before. */
export function announce({ visit, mailer }: Context, before: Account, kind: AccountChange): void {
  visit.emit(kind);
  visit.later(() => mailer.sendNotice(visit, kind, before.email));
}

interface CredentialChange {
  kind: AccountChange;
  edit: Edit;
  /** The refusal for when the stamp has changed meanwhile. */
  ended?: () => Error;
}

export async function changeCredential(
  context: Context,
  account: Account,
  { kind, edit, ended }: CredentialChange,
): Promise<void> {
  const { stamp } = await context.table.change(account, edit, ended);
  announce(context, account, kind);
  // They are refused already. This only frees the store.
  if (stamp !== account.stamp) context.visit.later(() => context.logins.endAll(account));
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
export function restampCaller(
  context: Context,
  { account, data: { provedAt, remember }, csrfToken }: Caller,
  change: CredentialChange & { email?: string },
): Promise<Outcome> {
  const manner = { cookies: csrfToken !== undefined, remember };
  return restamp(context, account, change, { steps: 'earlier', provedAt }, manner);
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
