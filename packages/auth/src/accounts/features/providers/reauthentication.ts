// A provider can reauthenticate a user only if it says that it has just checked them.
import { AuthError } from '../../../errors/auth-error.ts';
import type { OAuthProof } from '../../../oauth/types.ts';
import { AccountsError } from '../../core/errors.ts';
import type { Session } from '../../core/sessions.ts';
import type { LinkedProvider } from './link-index.ts';
import { isLinked } from './links.ts';

/** How far a provider's clock may be behind ours. */
const CLOCK_SKEW_MS = 30_000;

/** Asks the provider to check the user again. The query is kept as it is, since Apple reads no plus as a space. */
export function withMaxAge(authorizationUrl: string): string {
  const url = new URL(authorizationUrl);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !pair.startsWith('max_age='));
  url.search = [...others, 'max_age=0'].join('&');
  return url.href;
}

/** @param askedAt When the flow began, in Unix milliseconds. */
export function requireFreshProof(
  { account }: Session,
  link: LinkedProvider,
  { claims }: OAuthProof,
  askedAt: number,
): void {
  if (!isLinked(account, link)) throw new AuthError('unexpected_identity');
  if (typeof claims.auth_time === 'number' && claims.auth_time * 1000 >= askedAt - CLOCK_SKEW_MS) return;
  throw new AccountsError('sign_in_again', 'The provider did not check you again; use another way to sign in')
    .shownAs('error.providerDidNotCheck')
    .resolvedAt('reauthenticate');
}
