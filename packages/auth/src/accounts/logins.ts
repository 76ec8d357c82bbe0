// Sessions that count only while their user's row has the stamp and address that they began with.
import { equalText } from '@ids/internal';
import { AuthError } from '../errors/auth-error.ts';
import type { RequestLike } from '../http/request.ts';
import { createAuth } from '../login/auth.ts';
import type { CookieOptions } from '../login/cookies.ts';
import { recordsOf } from '../login/session-backend.ts';
import type { Auth, Authenticated, AuthenticateOptions, Login, LoginOptions } from '../login/types.ts';
import { createSessions } from '../sessions/sessions.ts';
import type { ListedSession, SessionOptions, Sessions } from '../sessions/types.ts';
import { type Account, bindingOf } from './rows/account.ts';
import type { Table } from './rows/table.ts';

interface LoginData {
  mark: string;
  /** Unix milliseconds. A login on the app's own word has none. */
  provedAt?: number;
  remember?: boolean;
  userAgent?: string;
}

/** A good login, with its user as they are now. */
export interface Caller extends Authenticated<LoginData> {
  account: Account;
}

const PURPOSE = '@ids/auth:accounts';

export class Logins {
  /** It does not look at the row, so signing out works while the users table is down. */
  readonly unchecked: Auth<LoginData>;
  private readonly sessions: Sessions<LoginData>;

  constructor(
    private readonly table: Table,
    options: Omit<SessionOptions, 'purpose'>,
    cookie: CookieOptions,
  ) {
    this.sessions = createSessions({ ...options, purpose: PURPOSE });
    this.unchecked = createAuth({ sessions: this.sessions, purpose: PURPOSE, cookie });
  }

  begin(
    account: Account,
    options: Omit<LoginOptions<never>, 'data'>,
    details: Pick<LoginData, 'provedAt' | 'userAgent'> = {},
  ): Promise<Login> {
    const data = { mark: bindingOf(account).mark, remember: options.remember, ...details };
    return this.unchecked.login(account.id, { ...options, data });
  }

  /** Ends a new login that will not be delivered. The first of its cookies holds the token. */
  async discard({ token, headers }: Login): Promise<void> {
    await this.sessions.destroy(token ?? headers.getSetCookie()[0].split(/[=;]/)[1]);
  }

  async check(login: Authenticated<LoginData>): Promise<Caller> {
    const { mark, provedAt } = login.data;
    const account = await this.table.byBinding({ id: login.identity, mark });
    if (!account) throw new AuthError('revoked');
    const signedInAt = provedAt === undefined ? login.signedInAt : new Date(provedAt);
    return Object.assign(login, { signedInAt, account });
  }

  async authenticate(request: RequestLike, options?: AuthenticateOptions): Promise<Caller> {
    return this.check(await this.unchecked.authenticate(request, options));
  }

  /** Throws unless the session is still there. It does not look at the row. */
  async requireLive(identity: string, sessionId: string | undefined): Promise<LoginData> {
    const record = await recordsOf(this.sessions).liveById(sessionId as string);
    if (record?.identity === identity) return record.data;
    throw new AuthError('revoked');
  }

  /** The user of a login that was good a while ago, if it still is. */
  async recheck(identity: string, sessionId: string): Promise<Account> {
    const { mark } = await this.requireLive(identity, sessionId);
    const account = await this.table.byBinding({ id: identity, mark });
    if (account) return account;
    throw new AuthError('revoked');
  }

  /** Those that began with the stamp and address that `account` has. */
  async list(account: Account): Promise<ListedSession<LoginData>[]> {
    const { mark } = bindingOf(account);
    return (await this.sessions.list(account.id)).filter(({ data }) => equalText(data.mark, mark));
  }

  async end(account: Account, sessionId: string): Promise<void> {
    await this.sessions.destroyById(account.id, sessionId);
  }

  /** A login with a later stamp is left alone, so that a slow request cannot end what came after it. */
  endAll(account: Account, except?: string): Promise<void> {
    const { mark } = bindingOf(account);
    return recordsOf(this.sessions).deleteWhere(
      account.id,
      ({ id, record }) => id !== except && equalText(record.data.mark, mark),
    );
  }

  /** For a user whose row cannot be found, so that there is no stamp to change. */
  endAllOf(id: string): Promise<void> {
    return this.sessions.destroyAll(id);
  }
}
