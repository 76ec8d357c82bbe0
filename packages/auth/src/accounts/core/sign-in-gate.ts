import type { Hooks, SecondFactor } from './hooks.ts';
import type { RequestContext } from './request-context.ts';
import type { SecondStep, SignedIn } from './results.ts';
import type { AccountSessions, SessionData, SessionPreferences } from './sessions.ts';
import type { Account } from './users/account.ts';
import type { UsersTable } from './users/table.ts';

export interface SignInRequest {
  /** Whether the user has shown a code or a passkey, and not only a first factor such as a password. */
  twoFactor?: boolean;
  preferences: SessionPreferences;
  /**
   * A write that the session depends on. It comes last, so that nothing can fail once it is made. Without one the row
   * is read again, in case the app has hidden it and ended its sessions meanwhile.
   */
  commit?(): Promise<unknown>;
}

/** Every way of signing in passes through here after its proof. */
export class SignInGate {
  constructor(
    private readonly users: UsersTable,
    private readonly sessions: AccountSessions,
    private readonly hooks: Hooks[],
    private readonly now: () => number,
  ) {}

  /** The second factor that this user has turned on, if any. */
  secondFactorOf(account: Account): SecondFactor | undefined {
    return this.hooks.find(({ secondFactor }) => secondFactor?.isEnabled(account))?.secondFactor;
  }

  /** Makes a session, or asks for the second factor. */
  async signIn(
    context: RequestContext,
    account: Account,
    request: SignInRequest,
  ): Promise<SignedIn | SecondStep> {
    const { twoFactor, preferences, commit = () => this.users.reload(account) } = request;
    context.userId = account.id;
    const secondFactor = twoFactor ? undefined : this.secondFactorOf(account);
    if (secondFactor) {
      context.emit('second_step');
      return secondFactor.challenge(account, preferences);
    }
    const result = await this.startSession(context, account, preferences, { provedAt: this.now() }, commit);
    context.emit('signed_in');
    for (const hook of this.hooks) hook.afterSignIn?.(context, account);
    return result;
  }

  /** Stores the session first, so that nothing can fail after `commit`. Until then, a new stamp matches no row. */
  async startSession(
    context: RequestContext,
    account: Account,
    preferences: SessionPreferences,
    proof: Pick<SessionData, 'provedAt'>,
    commit: () => Promise<unknown>,
  ): Promise<SignedIn> {
    const session = await this.sessions.create(account, preferences, {
      ...proof,
      userAgent: context.userAgent,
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
