// Who may sign in, and who needs two-factor authentication.
import { checkFunction, wrongKind } from '@ids/internal';
import type { OAuthProof } from '../../oauth/types.ts';
import type { AccountsOptions } from '../types.ts';
import { AccountsError, invalidToken } from './errors.ts';
import type { Hooks, SecondFactor } from './hooks.ts';
import { hidingTokens } from './redact.ts';
import type { Account } from './users/account.ts';
import { DISABLED } from './users/credentials.ts';
import { userDataOf } from './users/user-data.ts';

/** What a session lacks: the user has no authenticator app, or has not shown a code or a passkey in this session. */
export type MissingFactor = 'authenticator' | 'proof';

export function rejectIfDisabled(account: Account): void {
  if (DISABLED.of(account)) throw new AccountsError('account_disabled');
}

export class SignInPolicy {
  private readonly allowSignIn: AccountsOptions['allowSignIn'];
  private readonly requireTwoFactor: AccountsOptions['requireTwoFactor'];

  constructor(
    { allowSignIn, requireTwoFactor }: AccountsOptions,
    private readonly hooks: Hooks[],
  ) {
    if (allowSignIn !== undefined) checkFunction(allowSignIn, 'allowSignIn');
    if (requireTwoFactor !== undefined) checkFunction(requireTwoFactor, 'requireTwoFactor');
    this.allowSignIn = allowSignIn;
    this.requireTwoFactor = requireTwoFactor;
  }

  /** @throws AccountsError `account_disabled` or `not_allowed`. */
  async requireAllowed(account: Account, method: string | undefined, proof?: OAuthProof): Promise<void> {
    rejectIfDisabled(account);
    const { allowSignIn } = this;
    if (!allowSignIn) return;
    // A second-step token of version 1.0 does not say how the sign-in began, so the hook could not judge it.
    if (!method) throw invalidToken();
    const verdict = await hidingTokens(proof, () =>
      allowSignIn({ user: userDataOf(account), method, ...(proof && { proof }) }),
    );
    if (verdict !== true)
      throw new AccountsError('not_allowed', 'You cannot sign in this way').shownAs('error.methodNotAllowed');
  }

  /** The second factor that this user has turned on, if any. */
  secondFactorOf(account: Account): SecondFactor | undefined {
    return this.hooks.find(({ secondFactor }) => secondFactor?.isEnabled(account))?.secondFactor;
  }

  requiresTwoFactor(account: Account): boolean {
    const { requireTwoFactor } = this;
    if (!requireTwoFactor) return false;
    const isRequired: unknown = requireTwoFactor(userDataOf(account));
    if (typeof isRequired === 'boolean') return isRequired;
    // Nobody awaits a promise from it, and a rejection would end the process.
    Promise.resolve(isRequired).catch(() => {});
    throw wrongKind('The result of requireTwoFactor', 'true or false, and no promise', isRequired);
  }

  missingFactor(account: Account, twoFactor: boolean | undefined): MissingFactor | undefined {
    if (!this.requiresTwoFactor(account)) return;
    if (!this.secondFactorOf(account)) return 'authenticator';
    if (!twoFactor) return 'proof';
  }
}
