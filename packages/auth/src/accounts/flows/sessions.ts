import type { Caller } from '../logins.ts';
import { newStamp } from '../rows/account.ts';
import { type Context, type Outcome, restampCaller } from './steps.ts';

export function describeSession({ account, csrfToken, signedInAt }: Caller) {
  const { id, email, hash, totp, recoveryCodes, passkeys, providers } = account;
  return {
    user: { id, email },
    csrfToken,
    signedInAt,
    hasPassword: Boolean(hash),
    totp: totp !== undefined,
    recoveryCodes: recoveryCodes.length,
    passkeys: passkeys.map(({ id, name, backedUp, createdAt, lastUsedAt }) => ({
      id,
      name,
      backedUp,
      createdAt: new Date(createdAt),
      lastUsedAt: lastUsedAt === undefined ? undefined : new Date(lastUsedAt),
    })),
    providers: providers.map(({ name }) => name),
  };
}

export async function listDevices({ logins }: Context, { account, sessionId }: Caller) {
  const sessions = (await logins.list(account)).map(({ data: { userAgent }, ...session }) => ({
    ...session,
    userAgent,
    current: session.id === sessionId,
  }));
  return { sessions };
}

/** @param id The one to end. Without it, all but the caller's are, and so is a pending change of email address. */
export async function endSessions(context: Context, caller: Caller, id?: string): Promise<Outcome> {
  const { logins, table, visit } = context;
  const { account, sessionId } = caller;
  await logins.requireLive(account.id, sessionId);
  await (id ? logins.end(account, id) : logins.endAll(account, sessionId));
  // An ended session may have checked itself already, and be about to write. A new version makes that write fail.
  await table.change(account, () => (id ? {} : { emailEpoch: newStamp() }));
  visit.emit('sessions_ended');
  return { status: 'done' };
}

/** A new stamp also ends a stolen copy of the caller's own cookie. */
export async function endAllSessions(context: Context, caller: Caller): Promise<Outcome> {
  const outcome = await restampCaller(context, caller, { edit: () => ({}) });
  context.visit.emit('sessions_ended');
  return outcome;
}
