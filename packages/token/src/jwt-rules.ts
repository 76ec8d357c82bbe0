// What a JWT's claims must hold, whichever kind of key signs it.
import {
  checkBoolean,
  checkRecord,
  checkString,
  type Duration,
  parseDuration,
  wrongKind,
} from '@ids/internal';
import type { CheckedClaims } from './claims.ts';
import { TokenError } from './error.ts';
import type { Lifetime } from './lifetime.ts';
import { held } from './public-key/soon.ts';

/** The registered claims of RFC 7519. Times are Unix **seconds**. */
export interface JwtClaims {
  iss?: string;
  sub?: string;
  aud?: string | string[];
  exp?: number;
  nbf?: number;
  iat?: number;
  jti?: string;
}

export type Names = string | readonly string[];

export interface JwtRules {
  /** Claims that a token must have, with exactly these values. */
  claims?: Record<string, string | number | boolean>;
  /** The `typ` that a token's header must have, such as `'at+jwt'`. */
  type?: string;
  /** Refuses a token whose `iat` is missing, in the future, or this long ago. */
  maxAge?: Duration;
  /** False also accepts a token with no `exp`. It needs `maxAge`. */
  requireExpiry?: boolean;
}

/** Claims that a token must have: each an exact value, or a synchronous function that accepts by returning `true`. */
export type ClaimRules = Record<string, string | number | boolean | ((value: unknown) => boolean)>;

const isNames = (value: unknown): value is string | string[] =>
  [value].flat().every((item) => typeof item === 'string');

export function checkNames(value: unknown, name: string): string[] {
  if (isNames(value) && value.length > 0) return [value].flat();
  throw wrongKind(name, 'a string or a list of strings, and not empty', value);
}

export const checkType = (type: string): string => checkString(type, 'type');

/** A token that names audiences is for them alone (RFC 7519, section 4.1.3). */
function isFor(ours: string[], aud: unknown): boolean {
  if (aud === undefined) return ours.length === 0;
  if (typeof aud === 'string') return ours.includes(aud);
  return isNames(aud) && ours.some((name) => aud.includes(name));
}

/** Checks all but the issuer, which each kind of verifier knows in its own way. */
export function claimsChecker(
  { claims = {}, maxAge, requireExpiry = true }: Omit<JwtRules, 'claims'> & { claims?: ClaimRules },
  audiences: string[],
): (claims: CheckedClaims, lifetime: Lifetime) => void {
  const expected = Object.entries(checkRecord(claims, 'claims'));
  for (const [name, value] of expected) {
    if (!['string', 'number', 'boolean', 'function'].includes(typeof value))
      throw wrongKind(`claims.${name}`, 'a string, number, boolean or function', value);
  }
  const longest = maxAge === undefined ? 0 : parseDuration(maxAge, 'maxAge') / 1000;
  if (!checkBoolean(requireExpiry, 'requireExpiry') && !longest)
    throw new TypeError('requireExpiry: false needs maxAge');

  return (found, lifetime) => {
    if (!isFor(audiences, found.aud)) throw new TokenError('bad_claim', 'Another audience');
    for (const [name, value] of expected) {
      const fits = typeof value === 'function' ? held(value(found[name])) === true : found[name] === value;
      if (!fits) throw new TokenError('bad_claim', `Another ${name}`);
    }
    lifetime.check(found.exp ?? (requireExpiry ? undefined : Infinity), found.nbf);
    if (!longest) return;
    if (found.iat === undefined) throw new TokenError('bad_claim', 'maxAge needs iat');
    lifetime.check(found.iat + longest, found.iat, 'maxAge', 'iat');
  };
}

/** Adds `iat`, `exp`, `iss` and `aud` where they are missing, and keeps `exp` within the lifetime. */
export function stamp(claims: CheckedClaims, lifetime: Lifetime, issuer?: string, audience?: Names): void {
  const now = lifetime.seconds();
  const latest = lifetime.expiry(now);
  claims.iat ??= now;
  if (latest !== undefined) claims.exp = Math.min(claims.exp ?? latest, latest);
  if (issuer !== undefined) {
    if ((claims.iss ?? issuer) !== issuer) throw new TypeError('iss must be the issuer');
    claims.iss = issuer;
  }
  if (claims.aud === undefined) claims.aud = audience;
  else if (!isNames(claims.aud)) throw wrongKind('aud', 'a string or a list of strings', claims.aud);
}
