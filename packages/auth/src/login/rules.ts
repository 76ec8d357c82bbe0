// The options of one request.
import { checkBoolean, checkChoice, checkOptions, checkRecord, warnOfUnknown, warnOnce } from '@ids/internal';
import { readOrigins } from '../http/origin.ts';
import type { AuthenticateOptions, LogoutOptions } from './types.ts';

const OPTIONS = ['csrf', 'origins', 'renewal', 'csrfToken', 'expectedIdentity', 'recent', 'redirect'];
const CSRF_RULES = ['unsafe-methods', 'origin', 'always', 'never'] as const;
const RENEWALS = ['auto', 'skip', 'force'] as const;

/** The other origins to allow, when the origin is checked in place of the CSRF token. */
function originsOf({ csrf, origins }: Pick<AuthenticateOptions, 'csrf' | 'origins'>): string[] | undefined {
  if (csrf === 'origin') return readOrigins(origins ?? []);
  if (origins !== undefined) throw new TypeError("origins needs csrf: 'origin'");
}

/** @param isForAccounts Only the accounts handler knows when a user last proved who they are, and has pages. */
export function readRules(options: AuthenticateOptions, caller: string, isForAccounts = false) {
  const {
    csrf = 'unsafe-methods',
    renewal = 'auto',
    csrfToken,
    expectedIdentity,
    recent = false,
    redirect = false,
  } = checkOptions(options, caller, OPTIONS);
  const asksForAccounts = [checkBoolean(recent, 'recent'), checkBoolean(redirect, 'redirect')].includes(true);
  if (asksForAccounts && !isForAccounts)
    throw new TypeError(
      `${caller} can take ${recent ? 'recent' : 'redirect'} only with accounts.auth, from createAccounts`,
    );
  return {
    csrf: checkChoice(csrf, 'csrf', CSRF_RULES),
    renewal: checkChoice(renewal, 'renewal', RENEWALS),
    origins: originsOf(options),
    csrfToken,
    expectedIdentity,
  };
}

export function readLogoutRules(options: LogoutOptions): {
  csrfToken: unknown;
  origins: string[] | undefined;
} {
  const { everywhere, ...rest } = checkRecord(options, 'options') as LogoutOptions & { everywhere?: unknown };
  if (everywhere)
    warnOnce('logout ignores the option everywhere, and ends this login alone; revokeAll ends them all');
  const { csrf, csrfToken } = warnOfUnknown(rest, 'logout', ['csrf', 'origins', 'csrfToken']);
  if (csrf !== undefined && csrf !== 'origin')
    warnOnce("logout ignores the option csrf, unless it is 'origin'");
  return { csrfToken, origins: originsOf(rest) };
}
