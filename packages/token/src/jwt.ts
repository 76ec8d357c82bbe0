import { encodeUtf8 } from '@ids/encoding';
import {
  checkBoolean,
  checkReleasedOptions,
  checkText,
  equalText,
  fromCodes,
  isBytes,
  kindOf,
  warnOnce,
} from '@ids/internal';
import { type Algorithm, checkAlgorithm, TAG_BYTES } from './algorithms.ts';
import { checkCallOptions } from './call-options.ts';
import { checkRegistered, copyClaims, isName, readClaims } from './claims.ts';
import { TokenError } from './error.ts';
import { createJws } from './jws.ts';
import {
  type ClaimRules,
  checkNames,
  checkType,
  claimsChecker,
  type JwtClaims,
  type JwtRules,
  stamp,
} from './jwt-rules.ts';
import { createLifetime, type Lifetime, type LifetimeOptions, type Ttl } from './lifetime.ts';
import { readRing, type Secret } from './secret.ts';
import { readObject, readSegment } from './segments.ts';
import { checkIssued, checkToken, passes } from './verification.ts';

/** The options of {@link createJwt}. */
export interface JwtOptions extends LifetimeOptions, JwtRules {
  /** Used as it is, with no derivation, so that other systems can share it. */
  secret: Secret;
  /** The only algorithm that is written and accepted. Defaults to `'HS256'`. */
  algorithm?: Algorithm;
  /** The longest that a signed token lasts. Without it, `sign` needs an `exp`. */
  ttl?: Ttl;
  /** Written as `iss`, and required of every token. */
  issuer?: string;
  /** Written as `aud`. A token must name this audience, or one of these. */
  audience?: string | readonly string[];
  /** Takes a secret that is too short, for a system whose secret you cannot change. */
  allowWeakSecret?: boolean;
}

/** {@link JwtOptions}, with the further forms that `issuer` and `claims` may take. */
export interface JwtSettings extends Omit<JwtOptions, 'issuer' | 'claims'> {
  /** Written as `iss`, and required of every token. `false` means tokens that name none. */
  issuer?: string | false;
  claims?: ClaimRules;
}

/** Signs and verifies JWTs under one configuration. */
export interface Jwt<Claims> {
  /**
   * A JWT of the claims. `iat`, `exp`, `iss`, `aud` and the required `claims` are added where they are missing.
   * @throws RangeError for a time in milliseconds, and TypeError when there would be no expiry.
   */
  sign(claims: Claims & JwtClaims): string;
  /** `verify`, with another tolerance for this call. */
  verify(token: unknown, options: Pick<LifetimeOptions, 'clockTolerance'>): Claims & JwtClaims;
  /** @throws TokenError for anything that is not a good token. */
  verify(token: unknown): Claims & JwtClaims;
  /** Whether `verify` would succeed. */
  isValid(token: unknown): boolean;
}

const OPTIONS = [
  'secret',
  'algorithm',
  'ttl',
  'issuer',
  'audience',
  'claims',
  'type',
  'maxAge',
  'requireExpiry',
  'clockTolerance',
  'allowWeakSecret',
  'now',
];

/**
 * JWTs with a shared secret, for talking to other systems. Within one app, `createTokener` is harder to misuse.
 * @example
 * const jwt = createJwt({ secret, ttl: '15m', issuer: 'billing' });
 * jwt.verify(jwt.sign({ sub: '42' })).sub; // '42'
 */
export function createJwt<Claims extends object = Record<string, unknown>>(
  options: JwtSettings,
): Jwt<Claims> {
  const {
    secret,
    algorithm = 'HS256',
    ttl,
    issuer,
    audience,
    type,
    maxAge,
    clockTolerance,
    allowWeakSecret = false,
  } = checkReleasedOptions(options, 'createJwt', OPTIONS, {
    purpose: 'keep tokens apart by audience, or use createTokener',
  });
  const safeBytes = TAG_BYTES[checkAlgorithm(algorithm)];
  const ring = readRing(secret, checkBoolean(allowWeakSecret, 'allowWeakSecret') ? 1 : safeBytes);
  const jws = createJws(ring, { alg: algorithm, typ: checkType(type ?? 'JWT') }, type);
  const lifetime = createLifetime(ttl, options);
  const iss = issuer === undefined || issuer === false ? undefined : checkText(issuer, 'issuer', 1, 2048);
  const audiences = audience === undefined ? [] : checkNames(audience, 'audience');
  const checkClaims = claimsChecker(options, audiences);
  const aud = Array.isArray(audience) ? audiences : audience;

  const configuration = { algorithm, ttl, issuer, audience, clockTolerance, maxAge, type, secret };

  /** jsonwebtoken's calls are `(value, secret, options, callback)`. */
  function checkSecret(extras: unknown[], caller: string): void {
    // The `forEach` of a Map or a Set passes a key and the collection.
    if (Symbol.iterator in Object(extras[1])) return;
    const given = extras[0] as { export?(): unknown } | string | undefined;
    const key = typeof given === 'string' ? encodeUtf8(given) : (given?.export?.() ?? given);
    if (!isBytes(key)) return;
    if (
      !ring.some((own) => equalText(fromCodes(own.key), fromCodes(key))) ||
      extras.some((extra) => typeof extra === 'function')
    )
      throw new TypeError(`${caller} takes no callback, and no secret but that of createJwt`);
    warnOnce(`${caller} takes no secret, and ignores it`);
  }

  /** Gives the lifetime for this call. */
  function checkExtras(extras: unknown[], caller: string): Lifetime {
    if (extras.length === 0) return lifetime;
    const tolerance = checkCallOptions(extras, caller, configuration);
    checkSecret(extras, caller);
    return createLifetime(ttl, options, tolerance);
  }

  function verify(token: unknown, ...extras: unknown[]): Claims & JwtClaims {
    const allowed = checkExtras(extras, 'verify');
    const claims = readClaims(jws.open(checkToken(token)));
    if (issuer !== undefined && claims.iss !== iss) throw new TokenError('bad_claim', 'Another issuer');
    checkClaims(claims, allowed);
    return claims as Claims & JwtClaims;
  }

  return {
    sign(claims, ...extras: unknown[]) {
      checkExtras(extras, 'sign');
      const all = checkRegistered(copyClaims(claims));
      for (const name of ['sub', 'jti']) {
        if (!isName(all[name]))
          warnOnce(
            `sign writes ${name} as it is given, but readers expect a string, got ${kindOf(all[name])}`,
          );
      }
      for (const name in options.claims) {
        if (typeof options.claims[name] !== 'function') all[name] ??= options.claims[name];
      }
      if (issuer === false && all.iss !== undefined) throw new TypeError('issuer: false allows no iss');
      stamp(all, lifetime, iss, aud);
      if (all.exp === undefined && ttl !== 'never')
        throw new TypeError("A token with no exp needs a ttl, or ttl: 'never'");
      return checkIssued(jws.sign(JSON.stringify(all)));
    },
    verify,
    isValid: passes(verify),
  };
}

/**
 * The header and claims of a JWT, with **nothing verified**: anyone could have written them.
 * @throws TokenError when it is not three parts with two JSON objects.
 */
export function decodeJwtUnverified(token: unknown): {
  header: Record<string, unknown>;
  claims: Record<string, unknown>;
} {
  const parts = checkToken(token).split('.', 4);
  if (parts.length !== 3) throw new TokenError('malformed', 'A JWS must have three parts');
  return {
    header: readObject(readSegment(parts[0]), 'header'),
    claims: readObject(readSegment(parts[1]), 'claims'),
  };
}
