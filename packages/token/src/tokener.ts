import { encodeUtf8 } from '@ids/encoding';
import { checkBoolean, checkReleasedOptions, strictJson } from '@ids/internal';
import { checkCallOptions } from './call-options.ts';
import { checkRegistered, copyClaims, readClaims } from './claims.ts';
import { TokenError } from './error.ts';
import { checkPadTo, createJwe, pad } from './jwe.ts';
import { createJws } from './jws.ts';
import { createLifetime, type LifetimeOptions, requireTtl, type Ttl } from './lifetime.ts';
import { OTHER_FACTORIES_OPTIONS } from './options.ts';
import { checkPrefix } from './prefix.ts';
import { deriveRing, readRing, type Secret } from './secret.ts';
import { checkIssued, checkToken, passes } from './verification.ts';

/** The options of {@link createTokener}. */
export interface TokenerOptions extends LifetimeOptions {
  secret: Secret;
  /** What the tokens are for. Those of another purpose are refused. */
  purpose: string;
  ttl: Ttl;
  /** Hides the claims from the token's holder. Without it, anyone can read them. */
  encrypt?: boolean;
  /** With `encrypt`: pads the claims to a multiple of this many bytes, to hide their length. */
  padTo?: number;
  /** Stands before each token, with an underscore. Up to 64 characters from `a-z`, `0-9` and `_`. */
  prefix?: string;
}

/** Issues and verifies the tokens of one purpose. */
export interface Tokener<Claims> {
  /** A token that holds the claims as JSON. `iat` and `exp` are always the tokener's own. */
  issue(claims: Claims): string;
  /**
   * The claims, with `iat` and `exp` in Unix seconds.
   * @throws TokenError for anything that is not a good token.
   */
  verify(token: unknown): Claims & { iat: number; exp?: number };
  /** Whether `verify` would succeed. */
  isValid(token: unknown): boolean;
}

const SPACE = 32;

function createEnvelope({ secret, purpose, encrypt = false, padTo, prefix }: TokenerOptions) {
  const ring = readRing(secret, 32);
  if (!checkBoolean(encrypt, 'encrypt')) {
    if (padTo !== undefined) throw new TypeError('padTo needs encrypt: true');
    const { sign, open } = createJws(deriveRing(ring, 'sign', purpose), { alg: 'HS256', pfx: prefix });
    return { close: sign, open };
  }
  const multiple = checkPadTo(padTo);
  const { seal, open } = createJwe(deriveRing(ring, 'encrypt', purpose), prefix);
  // Spaces after JSON are still JSON, so other libraries read a padded token as it is.
  return { close: (json: string) => seal(pad(encodeUtf8(json), 0, multiple, SPACE)), open };
}

const OPTIONS = ['secret', 'purpose', 'ttl', 'encrypt', 'padTo', 'prefix', 'clockTolerance', 'now'];

/**
 * Signed or encrypted tokens that carry claims, expire, and serve one purpose.
 * @example
 * const invites = createTokener<{ team: string }>({ secret, purpose: 'invite', ttl: '7d' });
 * invites.verify(invites.issue({ team: 'red' })).team; // 'red'
 */
export function createTokener<Claims extends object = Record<string, unknown>>(
  options: TokenerOptions,
): Tokener<Claims> {
  const { prefix } = checkReleasedOptions(options, 'createTokener', OPTIONS, OTHER_FACTORIES_OPTIONS);
  const start = prefix === undefined ? '' : `${checkPrefix(prefix)}_`;
  const envelope = createEnvelope(options);
  const lifetime = createLifetime(requireTtl(options.ttl), options);
  const { purpose, ttl, encrypt, clockTolerance } = options;
  const configuration = { purpose, ttl, encrypt, clockTolerance, algorithm: 'HS256' };

  function verify(value: unknown, ...extras: unknown[]): Claims & { iat: number; exp?: number } {
    const tolerance = checkCallOptions(extras, 'verify', configuration);
    const token = checkToken(value);
    if (!token.startsWith(start)) throw new TokenError('malformed', 'Another prefix');
    const claims = readClaims(envelope.open(token.slice(start.length)));
    if (claims.iat === undefined) throw new TokenError('bad_claim', 'iat is missing');
    (tolerance === undefined ? lifetime : createLifetime(ttl, options, tolerance)).check(
      claims.exp,
      claims.nbf,
    );
    return claims as Claims & { iat: number };
  }

  return {
    issue(claims, ...extras: unknown[]) {
      checkCallOptions(extras, 'issue', configuration);
      const all = copyClaims(claims);
      const issuedAt = lifetime.seconds();
      all.iat = issuedAt;
      all.exp = lifetime.expiry(issuedAt);
      return checkIssued(start + envelope.close(strictJson(checkRegistered(all))));
    },
    verify,
    isValid: passes(verify),
  };
}
