import type { Caller } from '../logins.ts';
import type { Context, Outcome } from './steps.ts';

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

/** @param id The one to end. Without it, all but the caller's are. */
export async function endSessions({ logins, visit }: Context, caller: Caller, id?: string): Promise<Outcome> {
  await (id ? logins.end(caller.account, id) : logins.endAll(caller.account, caller.sessionId));
  visit.emit('sessions_ended');
  return { status: 'done' };
}
