import type { Throttle } from '../../throttle/throttle.ts';
import { allOrFirstError } from './all-or-first-error.ts';
import { AccountsError } from './errors.ts';
import type { Hooks } from './hooks.ts';
import type { Mailer, Notice } from './mail/mailer.ts';
import type { PendingWork } from './pending-work.ts';
import type { RequestContext } from './request-context.ts';
import type { SignedIn } from './results.ts';
import type { AccountSessions, Session } from './sessions.ts';
import type { SignInGate } from './sign-in-gate.ts';
import { type Account, type Change, type Edit, newStamp } from './users/account.ts';
import type { UsersTable, WriteOptions } from './users/table.ts';

interface AccountChange {
  /** What the owner is told. */
  notice?: Notice;
  edit: Edit;
}

interface UserChange extends AccountChange {
  /** Whether the flow has called `count` itself, before some costly work. */
  isCounted?: boolean;
}

interface Services {
  users: UsersTable;
  sessions: AccountSessions;
  gate: SignInGate;
  mailer: Mailer;
  pendingWork: PendingWork;
  /** On the changes to one account that are told by mail. */
  limit: Throttle;
  signOutLimit: Throttle;
  hooks: Hooks[];
}

/** Changes to an account: who may make them, what they end, and who is told. */
export class AccountChanges {
  constructor(private readonly services: Services) {}

  /** @throws AccessError `throttled` once the account has had too many changes. */
  async count(userId: string): Promise<void> {
    await this.services.limit.take(userId);
  }

  /** Ending every session has a count of its own, so that a thief's other changes cannot block it. */
  async countSignOut(userId: string): Promise<void> {
    await this.services.signOutLimit.take(userId);
  }

  async clearCount(userId: string): Promise<void> {
    const { limit, signOutLimit } = this.services;
    await allOrFirstError([limit.reset(userId), signOutLimit.reset(userId)]);
  }

  /** Tells the app, and the email address that the account had before. */
  announce(context: RequestContext, before: Account, notice: Notice): void {
    context.emit(notice.kind);
    context.defer(() => this.services.mailer.sendNotice(context, notice, before));
  }

  /** For a write that timed out and was made afterwards. The request is over, but the owner must still be told. */
  announceLate(context: RequestContext, before: Account, notice: Notice): void {
    this.announce(context, before, notice);
    void context.finish().then(this.services.pendingWork.begin());
  }

  /** Writes a change, tells the owner, and removes the sessions that it ended. */
  async write(
    context: RequestContext,
    account: Account,
    { notice, edit, ...options }: AccountChange & WriteOptions,
  ): Promise<void> {
    const { users, sessions } = this.services;
    const onLateWrite = notice && (() => this.announceLate(context, account, notice));
    const { stamp } = await users.update(account, edit, { ...options, onLateWrite });
    if (notice) this.announce(context, account, notice);
    // They are rejected already. This only frees the store.
    if (stamp !== account.stamp) context.defer(() => sessions.endAll(account));
  }

  /** A change that a signed-in user makes. It is written only while their session lasts. */
  async byUser(
    context: RequestContext,
    session: Session,
    { isCounted, ...change }: UserChange,
  ): Promise<void> {
    const { id, account } = session;
    if (change.notice && !isCounted) await this.count(account.id);
    await this.write(context, account, {
      ...change,
      check: () => this.services.sessions.requireLive(account.id, id),
    });
  }

  /**
   * The same with a new security stamp, which ends every session and link. The user gets a new session that is like
   * the old one, and no more recent.
   */
  async byUserWithNewStamp(
    context: RequestContext,
    session: Session,
    {
      email = session.account.email,
      twoFactor = session.data.twoFactor,
      edit,
      ...change
    }: UserChange & { email?: string; twoFactor?: boolean },
  ): Promise<SignedIn> {
    const {
      account,
      cookies,
      data: { provedAt, remember, method },
    } = session;
    if (change.notice && !change.isCounted) await this.count(account.id);
    const renewed = { stamp: newStamp(), email };
    const commit = () =>
      this.byUser(context, session, {
        ...change,
        isCounted: true,
        edit: (current) => ({ ...this.keepingWayIn(session, current, edit(current)), ...renewed }),
      });
    return this.services.gate.startSession(
      context,
      { ...account, ...renewed },
      { cookies, remember },
      { provedAt, method, twoFactor },
      commit,
    );
  }

  /** Without passwords and magic links, a user's mailbox cannot let them back in. */
  private keepingWayIn(
    { data }: Session,
    { credentials }: Account,
    change: Change | undefined,
  ): Change | undefined {
    const hasWayIn = (fields: object) =>
      this.services.hooks.some((hook) => hook.letsIn?.({ credentials: { ...credentials, ...fields } }));
    // The app's own proof is a way in that no row shows.
    if (data.method?.startsWith('custom:') || !hasWayIn({}) || hasWayIn(change ?? {})) return change;
    throw new AccountsError('bad_request', 'This is your only way to sign in; add another one first').shownAs(
      'error.onlyWayIn',
    );
  }

  /** A change by the app, with a new security stamp. It gives the account as it was just before, and as it is now. */
  async byAdmin(
    context: RequestContext,
    account: Account,
    edit?: Edit,
  ): Promise<{ before: Account; after: Account }> {
    let before = account;
    const after = await this.services.users.forceUpdate(account, (current) => {
      before = current;
      return { ...edit?.(current), stamp: newStamp() };
    });
    context.defer(() => this.services.sessions.endAll(before));
    return { before, after };
  }

  /**
   * Ends the access that a new stamp does not end, such as API keys. It does so before the write, so that no failure
   * leaves any behind, and again after it, for any that was granted meanwhile. By then the request cannot be
   * repeated, so that step is tried twice.
   */
  async revokingAccess<Result>(
    context: RequestContext,
    { id }: Account,
    write: () => Promise<Result>,
  ): Promise<Result> {
    await this.revokeAccess(id);
    const result = await write();
    await this.revokeAccessAgain(context, id);
    return result;
  }

  async revokeAccess(userId: string): Promise<void> {
    await Promise.all(this.services.hooks.map((hook) => hook.revokeAccess?.(userId)));
  }

  revokeAccessAgain(context: RequestContext, userId: string): Promise<void> {
    return context.bestEffort(this.revokeAccess(userId).catch(() => this.revokeAccess(userId)));
  }

  /** Lets an owner who has proved who they are start afresh. */
  async clearLimits(context: RequestContext, account: Account): Promise<void> {
    const steps = [
      ...this.services.hooks.map((hook) => hook.clearLimits?.(account)),
      this.clearCount(account.id),
    ];
    await Promise.all(steps.map((step) => step && context.bestEffort(step)));
  }
}
