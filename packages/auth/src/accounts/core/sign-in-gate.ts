import type { OAuthProof } from '../../oauth/types.ts';
import type { Hooks, SignInChanges, SignInWrite } from './hooks.ts';
import type { RequestContext } from './request-context.ts';
import type { SecondStep, SignedIn } from './results.ts';
import type { SessionDetails, SessionPreferences } from './session-data.ts';
import { requireSameUser } from './session-rules.ts';
import type { AccountSessions, Session } from './sessions.ts';
import type { SignInPolicy } from './sign-in-policy.ts';
import { type Account, type Edit, joinEdits } from './users/account.ts';
import { UNVERIFIED } from './users/credentials.ts';
import type { UsersTable } from './users/table.ts';

/** How the user proved who they are. */
export interface Attempt {
  /** Only a second-step token of version 1.0 has none. */
  method: string | undefined;
  proof?: OAuthProof;
  /** For a reauthentication: the session that asked for it, which the new one replaces. */
  current?: Session;
}

export interface SignInRequest {
  /** Whether the user has shown a code or a passkey, and not only a first factor such as a password. */
  twoFactor?: boolean;
  /** Whether the first factor was the mailbox. */
  byMailbox?: boolean;
  /** Whether the first factor shows that the user's email address is theirs. */
  provesEmail?: boolean;
  preferences: SessionPreferences;
  callbackUrl?: string;
  changes?: SignInChanges;
  /**
   * A write that the session depends on. It comes last, so that nothing can fail once it is made. Without one the row
   * is still read again, in case the app has hidden it and ended its sessions meanwhile.
   * @param edit What `changes` needs in that same write.
   */
  commit?(edit: Edit): Promise<unknown>;
}

/** The rest of the gate. `account` may have the stamp that `commit` is about to write. */
type Proceed = (account: Account, request: SignInRequest) => Promise<SignedIn | SecondStep>;

/** Every way of signing in passes through here after its proof: disabled, `allowSignIn`, 2FA, the session, the event. */
export class SignInGate {
  constructor(
    private readonly users: UsersTable,
    private readonly sessions: AccountSessions,
    private readonly policy: SignInPolicy,
    private readonly hooks: Hooks[],
    private readonly now: () => number,
  ) {}

  /** Makes a session, or asks for the second factor. */
  async signIn(
    context: RequestContext,
    account: Account,
    request: Attempt & SignInRequest,
  ): Promise<SignedIn | SecondStep> {
    return (await this.admit(context, account, request))(account, request);
  }

  /** The first two steps, for a flow that has work to do between them and the rest. */
  async admit(context: RequestContext, account: Account, attempt: Attempt): Promise<Proceed> {
    const { method, proof, current } = attempt;
    if (current) requireSameUser(current, account);
    context.userId = account.id;
    context.method = method;
    await this.policy.requireAllowed(account, method, proof);
    if (proof) for (const hook of this.hooks) await hook.onProof?.(account, proof);
    return (admitted, request) => this.proceed(context, admitted, attempt, request);
  }

  private async proceed(
    context: RequestContext,
    account: Account,
    { method, current }: Attempt,
    request: SignInRequest,
  ): Promise<SignedIn | SecondStep> {
    const {
      twoFactor,
      byMailbox,
      callbackUrl,
      commit = (edit) => this.users.update(account, edit),
    } = request;
    const mailbox = request.provesEmail && UNVERIFIED.of(account) && (current ? 'inside' : 'outside');
    const changes: SignInChanges | undefined = mailbox ? { ...request.changes, mailbox } : request.changes;
    const preferences = current
      ? { cookies: current.cookies, remember: current.data.remember }
      : request.preferences;
    const secondFactor = twoFactor ? undefined : this.policy.secondFactorOf(account);
    if (secondFactor) {
      context.emit('second_step');
      const pending = { ...preferences, method, byMailbox, callbackUrl, changes, sessionId: current?.id };
      return { ...secondFactor.challenge(account, pending), callbackUrl };
    }

    const writes = changes ? await this.prepare(context, account, changes) : [];
    const details = { provedAt: this.now(), method, twoFactor: twoFactor || undefined };
    const signedIn = { ...account, stamp: writes.find(({ stamp }) => stamp)?.stamp ?? account.stamp };
    const result = await this.startSession(context, signedIn, preferences, details, async () => {
      if (current) await this.sessions.requireLive(account.id, current.id);
      await commit(joinEdits(writes.map(({ edit }) => edit)));
    });
    for (const write of writes) await write.afterWrite();
    // A provider's callback may come without the cookie of the session that is replaced.
    if (current) await context.bestEffort(this.sessions.end(account, current.id));
    context.emit('signed_in');
    for (const hook of this.hooks) hook.afterSignIn?.(context, signedIn);
    return { ...result, callbackUrl };
  }

  private async prepare(
    context: RequestContext,
    account: Account,
    changes: SignInChanges,
  ): Promise<SignInWrite[]> {
    const writes = await Promise.all(
      this.hooks.map((hook) => hook.prepareSignIn?.(context, account, changes)),
    );
    return writes.filter((write) => write !== undefined);
  }

  /** Stores the session first, so that nothing can fail after `commit`. Until then, a new stamp matches no row. */
  async startSession(
    context: RequestContext,
    account: Account,
    preferences: SessionPreferences,
    details: SessionDetails,
    commit: () => Promise<unknown>,
  ): Promise<SignedIn> {
    const session = await this.sessions.create(account, preferences, {
      userAgent: context.client.userAgent,
      ...details,
    });
    try {
      await commit();
    } catch (error) {
      // Nobody has its token, but it would show among the user's devices.
      context.defer(() => this.sessions.discard(session));
      throw error;
    }
    return { status: 'signed_in', session };
  }
}
