import { checkString } from '@ids/internal';
import { TokenError } from './error.ts';
import { MAX_SECONDS } from './lifetime.ts';
import { readObject } from './segments.ts';

/** The claims of RFC 7519 whose types we check. */
export interface CheckedClaims {
  iss?: string;
  exp?: number;
  nbf?: number;
  iat?: number;
  [name: string]: unknown;
}

function checkTime(value: unknown, name: string): void {
  if (value === undefined || (typeof value === 'number' && value >= 0 && value <= MAX_SECONDS)) return;
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    `${name} must be Unix seconds, not milliseconds or a Date`,
  );
}

export function checkRegistered(claims: Record<string, unknown>): CheckedClaims {
  checkTime(claims.exp, 'exp');
  checkTime(claims.nbf, 'nbf');
  checkTime(claims.iat, 'iat');
  if (claims.iss !== undefined) checkString(claims.iss, 'iss');
  return claims;
}

/** A copy to add our own claims to. A `Map` would lose its entries, and a `toJSON` would replace our claims. */
export function copyClaims(claims: object): Record<string, unknown> {
  const isPlain = Object.prototype.toString.call(claims) === '[object Object]';
  if (!isPlain || typeof (claims as { toJSON?: unknown }).toJSON === 'function')
    throw new TypeError('claims must be a plain object');
  // On Node 20, adding a field to the result of `{ ...claims }` costs microseconds.
  const { ...copy } = claims;
  return copy;
}

export function readClaims(payload: Uint8Array): CheckedClaims {
  const claims = readObject(payload, 'claims');
  try {
    return checkRegistered(claims);
  } catch (error) {
    throw new TokenError('bad_claim', (error as Error).message);
  }
}
