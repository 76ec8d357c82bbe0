// Which email address a provider gives, and whether it vouches for it.
import { checkString, showSetting, wrongKind } from '@ids/internal';
import { textOf } from './code-flow.ts';
import type { Identity } from './protocol.ts';

export type Claims = Record<string, unknown>;

/** Several providers write a boolean as text. */
export const isTrue = (value: unknown): boolean => value === true || value === 'true';

/** Microsoft's claim for an address whose domain belongs to the user's own directory. */
export const hasOwnedDomain = ({ xms_edov: isOwned }: Claims): boolean =>
  isTrue(isOwned) || isOwned === 1 || isOwned === '1';

/** Azure AD B2C gives a list. */
export const emailOf = ({ email, emails }: Claims): string | undefined =>
  textOf(email ?? (Array.isArray(emails) ? emails[0] : undefined));

export const emailFields = (
  email: string | undefined,
  isVerified: boolean,
): Pick<Identity, 'email' | 'unverifiedEmail'> =>
  isVerified ? { email } : { email: undefined, ...(email && { unverifiedEmail: email }) };

/** Each domain in lower case, as given and in ASCII. */
export function readTrustedDomains(given: readonly string[] | undefined): string[] | undefined {
  if (given === undefined) return;
  if (!Array.isArray(given) || given.length === 0)
    throw wrongKind('trustedDomains', "a list of at least one domain, such as ['example.com']", given);
  return given.flatMap((each) => {
    const domain = checkString(each, 'Each of trustedDomains').toLowerCase();
    if (/^[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u.test(domain) && URL.canParse(`https://${domain}`))
      return [domain, new URL(`https://${domain}`).hostname];
    throw new TypeError(
      `Each of trustedDomains must be one exact domain, such as 'example.com', got ${showSetting(each)}`,
    );
  });
}

/** Microsoft gives a guest `acct: 1`, and an `idp` that is not the tenant itself. */
const isGuest = ({ acct, idp, tid }: Claims): boolean =>
  acct === 1 || acct === '1' || (typeof tid === 'string' && idp !== undefined && !String(idp).includes(tid));

/** Whether this user's email address is in a domain that the app has said the provider owns. */
export function isTrusted(domains: string[], email: string | undefined, claims: Claims): boolean {
  // A space, or a look-alike such as the Kelvin sign, would become someone else's address once it is normalised.
  const [, domain] = (email === email?.normalize('NFKC') && /^[^@\s]+@([^@\s]+)$/.exec(email ?? '')) || [];
  const isDenied =
    (claims.email_verified !== undefined && !isTrue(claims.email_verified)) ||
    (claims.xms_edov !== undefined && !hasOwnedDomain(claims));
  return domains.includes(domain?.toLowerCase()) && !isDenied && !isGuest(claims);
}
