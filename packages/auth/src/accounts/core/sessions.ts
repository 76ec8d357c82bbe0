// Sessions that count only while their user's row has the security stamp and email address that they began with.
import { equalText } from '@ids/internal';
import { AuthError } from '../../errors/auth-error.ts';
import type { Backend, Credential } from '../../login/backend.ts';
import { recordsOf, sessionBackend } from '../../login/session-backend.ts';
import type { SessionRecords } from '../../sessions/records.ts';
import { createSessions } from '../../sessions/sessions.ts';
import type { ListedSession, SessionOptions, Sessions } from '../../sessions/types.ts';
import { type Account, stampDigestOf } from './users/account.ts';
import type { UsersTable } from './users/table.ts';

/** What the store keeps with a session. */
export interface SessionData {
  /** A digest of the security stamp and the email address. */
  mark: string;
  /** When the user proved who they are, in Unix milliseconds. A session from `auth.login` has no proof. */
  provedAt?: number;
  remember?: boolean;
  userAgent?: string;
}

/** How the client wants its session. */
export interface SessionPreferences {
  /** False asks for a bearer token. */
  cookies?: boolean;
  /** False asks for a session that ends with the browser. */
  remember?: boolean;
}

/** A session's token and record. Its user's row has not been checked. */
export type StoredSession = Credential<SessionData>;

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
}

const PURPOSE = '@ids/auth:accounts';

export class AccountSessions {
  /** Opens and ends sessions by their tokens. It does not read the row, so signing out works while the users table is down. */
  readonly backend: Backend<SessionData>;
  private readonly sessions: Sessions<SessionData>;
  private readonly records: SessionRecords<SessionData>;

  constructor(
    private readonly users: UsersTable,
    options: Omit<SessionOptions, 'purpose'>,
    private readonly recentMillis: number,
  ) {
    this.sessions = createSessions({ ...options, purpose: PURPOSE });
    this.records = recordsOf(this.sessions);
    this.backend = sessionBackend(this.sessions, PURPOSE);
  }

  /** The one function that makes a session. */
  create(
    account: Account,
    { cookies = true, remember }: SessionPreferences,
    details: Omit<SessionData, 'mark' | 'remember'> = {},
  ): Promise<StoredSession> {
    const data = { mark: stampDigestOf(account), remember, ...details };
    return this.backend.create({ identity: account.id, data, cookies, remember: remember ?? true }, () => {});
  }

  /** Ends a new session that will not be delivered. */
  async discard({ sessionId }: StoredSession): Promise<void> {
    await this.records.delete(sessionId as string);
  }

  /** @throws AuthError `revoked` unless the user's row still matches. */
  async check(
    stored: Pick<StoredSession, 'sessionId' | 'identity' | 'data' | 'cookies' | 'signedInAt'> & {
      csrfToken?: string;
    },
  ): Promise<Session> {
    const { identity, data, cookies } = stored;
    const account = await this.users.byBinding({ id: identity, mark: data.mark });
    if (!account) throw new AuthError('revoked');
    return {
      id: stored.sessionId as string,
      account,
      data,
      cookies,
      csrfToken: cookies ? stored.csrfToken : undefined,
      signedInAt: new Date(data.provedAt ?? stored.signedInAt),
      isRecent: this.records.now() < (data.provedAt ?? -Infinity) + this.recentMillis,
    };
  }

  /** @throws AuthError `revoked` unless the session is still in the store. It does not read the row. */
  async requireLive(userId: string, sessionId: string) {
    const record = await this.records.liveById(sessionId);
    if (record?.identity === userId) return record;
    throw new AuthError('revoked');
  }

  /** A session that was valid a while ago, if it still is. */
  async reload(userId: string, sessionId: string): Promise<Session> {
    const { data, login, createdAt } = await this.requireLive(userId, sessionId);
    return this.check({
      sessionId,
      identity: userId,
      data,
      cookies: login?.cookies === true,
      signedInAt: createdAt,
    });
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
  endAll(account: Account, exceptId?: string): Promise<void> {
    const digest = stampDigestOf(account);
    return this.records.deleteWhere(
      account.id,
      ({ id, record }) => id !== exceptId && equalText(record.data.mark, digest),
    );
  }

  /** For a user whose row cannot be found, so that there is no stamp to change. */
  endAllById(userId: string): Promise<void> {
    return this.sessions.destroyAll(userId);
  }
}
