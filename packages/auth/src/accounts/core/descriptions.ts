// A user and their sessions, as a page or an administrator may see them. Nothing here is a secret.
import { checkFunction, isRecord, wrongKind } from '@ids/internal';
import type { UserDetails, UserSession } from '../method-types.ts';
import type { AccountsOptions } from '../types.ts';
import type { Hooks } from './hooks.ts';
import type { AccountSessions, Session } from './sessions.ts';
import type { Account } from './users/account.ts';
import { UNVERIFIED } from './users/credentials.ts';
import { userDataOf } from './users/user-data.ts';

export type UserDescription = Omit<UserDetails, 'sessions' | 'disabled'>;

/** How a session was made. A login from `accounts.auth` and `GET session` both have these fields. */
export const describeProof = ({ account, data, isRecent, actor }: Session) => ({
  method: data.method,
  recent: isRecent,
  twoFactor: data.twoFactor === true,
  emailVerified: !UNVERIFIED.of(account),
  actor: actor?.account.id,
});

export class Descriptions {
  private readonly publicUser: AccountsOptions['publicUser'];

  constructor(
    { publicUser }: AccountsOptions,
    private readonly sessions: AccountSessions,
    private readonly hooks: Hooks[],
  ) {
    if (publicUser !== undefined) checkFunction(publicUser, 'publicUser');
    this.publicUser = publicUser;
  }

  async ofUser(account: Account): Promise<UserDescription> {
    const { publicUser } = this;
    const more = publicUser ? await publicUser(userDataOf(account)) : {};
    if (!isRecord(more)) throw wrongKind('The result of publicUser', 'an object', more);
    const description = {
      user: Object.assign({}, more, { id: account.id, email: account.email }),
      emailVerified: !UNVERIFIED.of(account),
    };
    for (const hook of this.hooks) Object.assign(description, hook.describe?.(account));
    return description as UserDescription;
  }

  async ofSessions(account: Account): Promise<UserSession[]> {
    return (await this.sessions.list(account)).map(({ data: { userAgent, method }, ...session }) => ({
      ...session,
      userAgent,
      method,
    }));
  }
}
