// Sessions that count only while their user's row has the security stamp and email address that they began with.
import { checkString, equalText } from '@ids/internal';
import { AuthError } from '../../errors/auth-error.ts';
import type { Backend, Opened } from '../../login/backend.ts';
import { recordsOf, sessionBackend } from '../../login/session-backend.ts';
import type { SessionRecords } from '../../sessions/records.ts';
import { createSessions } from '../../sessions/sessions.ts';
import type { ListedSession, SessionOptions, Sessions } from '../../sessions/types.ts';
import type { SessionData, SessionDetails, SessionPreferences, StoredSession } from './session-data.ts';
import type { MissingFactor, SignInPolicy } from './sign-in-policy.ts';
import { type Account, stampDigestOf } from './users/account.ts';
import { DISABLED } from './users/credentials.ts';
import type { UsersTable } from './users/table.ts';

/** A valid session, with its user as they are now. */
export interface Session {
  id: string;
  account: Account;
  data: SessionData;
  /** Whether it is held in a cookie, and not as a bearer token. */
  cookies: boolean;
  /** A bearer session has none. */
  csrfToken: string | undefined;
  signedInAt: Date;
  /** Whether the user signed in recently enough to change credentials. */
  isRecent: boolean;
  /** When it ends however much it is used, in Unix milliseconds. */
  endsAt: number;
  /** Present if `requireTwoFactor` is not met. */
  missingFactor: MissingFactor | undefined;
  /** The session of whoever impersonates the user. */
  actor: Session | undefined;
}

const PURPOSE = '@ids/auth:accounts';

/** Version 1.0 would take an impersonated session for the user's own, so that has a purpose which it rejects. */
const purposeOf = (data: SessionData): string => (data?.actor ? `${PURPOSE}:impersonation` : PURPOSE);

/** Each pass but the last has found a session that was made during the one before. */
const MAX_PASSES = 5;

export class AccountSessions {
  /** Opens and ends sessions by their tokens. It does not read the row, so signing out works while the users table is down. */
  readonly backend: Backend<SessionData>;
  private readonly sessions: Sessions<SessionData>;
  private readonly records: SessionRecords<SessionData>;

  constructor(
    private readonly users: UsersTable,
    private readonly policy: SignInPolicy,
    options: Omit<SessionOptions, 'purpose'>,
    private readonly recentMillis: number,
  ) {
    this.sessions = createSessions({ ...options, purpose: PURPOSE });
    this.records = recordsOf(this.sessions);
    const backend = sessionBackend(this.sessions, purposeOf);
    this.backend = { ...backend, open: async (token) => this.endingItsActor(await backend.open(token)) };
  }

  /** Signing out of an impersonated session ends the actor's too, since the browser no longer holds that one. */
  private endingItsActor(opened: Opened<SessionData>): Opened<SessionData> {
    const { data, end } = opened;
    const actorsId = data.actor?.sessionId;
    return actorsId ? { ...opened, end: () => this.records.delete(actorsId).then(end) } : opened;
  }

  /** The one function that makes a session. */
  create(
    account: Account,
    { cookies = true, remember }: SessionPreferences,
    { latestEnd, ...details }: SessionDetails = {},
  ): Promise<StoredSession> {
    const data = { mark: stampDigestOf(account), remember, ...details };
    return this.backend.create(
      { identity: account.id, data, cookies, remember: remember ?? true, latestEnd },
      () => {},
    );
  }

  /** Ends a new session that will not be delivered. */
  async discard({ sessionId }: StoredSession): Promise<void> {
    await this.records.delete(sessionId as string);
  }

  /** @throws AuthError `revoked` unless the user's row still matches. */
  async check(
    stored: Pick<
      StoredSession,
      'sessionId' | 'identity' | 'data' | 'cookies' | 'signedInAt' | 'keepUntil'
    > & {
      csrfToken?: string;
    },
  ): Promise<Session> {
    const { identity, data, cookies } = stored;
    const account = await this.users.byBinding({ id: identity, mark: data.mark });
    if (!account || DISABLED.of(account)) throw new AuthError('revoked');
    const actor =
      data.actor && (await this.reload(data.actor.id, data.actor.sessionId, { countsAsUse: true }));
    return {
      id: stored.sessionId as string,
      account,
      data,
      cookies,
      csrfToken: cookies ? stored.csrfToken : undefined,
      signedInAt: new Date(data.provedAt ?? stored.signedInAt),
      isRecent: this.records.now() < (data.provedAt ?? -Infinity) + this.recentMillis && !actor,
      endsAt: stored.keepUntil,
      missingFactor: actor ? actor.missingFactor : this.policy.missingFactor(account, data.twoFactor),
      actor,
    };
  }

  /** @throws AuthError `revoked` unless the session is still in the store. It does not read the row. */
  async requireLive(userId: string, sessionId: string) {
    const record = await this.records.liveById(sessionId);
    if (record?.identity === userId) return record;
    throw new AuthError('revoked');
  }

  /** A session that was valid a while ago, if it still is. */
  async reload(userId: string, sessionId: string, { countsAsUse = false } = {}): Promise<Session> {
    const record = await this.requireLive(userId, sessionId);
    if (countsAsUse) await this.records.touchById(sessionId, record);
    return this.check({
      sessionId,
      identity: userId,
      data: record.data,
      cookies: record.login?.cookies === true,
      signedInAt: record.createdAt,
      keepUntil: this.records.lastMoment(record),
    });
  }

  /** The same for a login that the app passes in. */
  reloadLogin(login: { identity: string; sessionId?: string }): Promise<Session> {
    const sessionId = checkString(login?.sessionId, 'The sessionId of a login from accounts.auth');
    return this.reload(login.identity, sessionId);
  }

  /** Those that began with the security stamp and email address that `account` has. */
  async list(account: Account): Promise<ListedSession<SessionData>[]> {
    const digest = stampDigestOf(account);
    return (await this.sessions.list(account.id)).filter(({ data }) => equalText(data.mark, digest));
  }

  async end(account: Account, sessionId: string): Promise<void> {
    await this.sessions.destroyById(account.id, sessionId);
  }

  /** A session with a later stamp is left alone, so that a slow request cannot end what came after it. */
  endAll(account: Account, exceptId?: string): Promise<number> {
    const digest = stampDigestOf(account);
    return this.records.deleteWhere(
      account.id,
      ({ id, record }) => id !== exceptId && equalText(record.data.mark, digest),
    );
  }

  /** A session can make its successor without a new proof, so this goes on until it finds none left. */
  async endOthers({ account, id }: Session): Promise<void> {
    for (let pass = 0; pass < MAX_PASSES; pass++) if ((await this.endAll(account, id)) === 0) return;
  }

  /** For a user whose row cannot be found, so that there is no stamp to change. */
  endAllById(userId: string): Promise<void> {
    return this.sessions.destroyAll(userId);
  }
}
