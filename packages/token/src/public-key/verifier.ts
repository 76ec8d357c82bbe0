import { asError, checkChoice, checkOptions, refuseExtraArguments, wrongKind } from '@ids/internal';
import { type CheckedClaims, isName, readClaims } from '../claims.ts';
import { TokenError } from '../error.ts';
import { checkHeader } from '../header.ts';
import { checkNames, checkType, claimsChecker, type JwtClaims, type JwtRules } from '../jwt-rules.ts';
import { createLifetime, type LifetimeOptions } from '../lifetime.ts';
import { findDots, readObject, readSegment } from '../segments.ts';
import { checkToken } from '../verification.ts';
import { ALGORITHMS, type PublicKeyAlgorithm } from './algorithms.ts';
import { KeySetError } from './error.ts';
import type { Jwk } from './jwk.ts';
import { type JwtHeader, keySource, type VerifierKeys } from './key-source.ts';
import { held } from './soon.ts';
import type { VerifyingKey } from './verifying-key.ts';

/** The options of {@link createJwtVerifier}. */
export interface JwtVerifierOptions extends LifetimeOptions, JwtRules {
  /** Public keys alone. A key that a token carries or points to is never used. */
  keys: VerifierKeys;
  /** The `iss` to accept, or a synchronous function of the signed claims and their key, which accepts by returning `true`. */
  issuer: string | readonly string[] | ((claims: JwtClaims & Record<string, unknown>, key: Jwk) => boolean);
  /** A token must name this audience, or one of these. `false` means tokens that name none. */
  audience: string | readonly string[] | false;
  /** Narrows what the keys allow. Without it, an RSA key with no `alg` means RS256. */
  algorithms?: readonly PublicKeyAlgorithm[];
}

/** Verifies JWTs, and cannot make one. */
export interface JwtVerifier<Claims> {
  /** @throws TokenError for anything that is not a good token, and KeySetError when no keys could be had. */
  verify(token: unknown): Promise<Claims & JwtClaims>;
}

const OPTIONS = [
  'keys',
  'issuer',
  'audience',
  'algorithms',
  'claims',
  'type',
  'maxAge',
  'clockTolerance',
  'now',
];

/** Bounds the work that a token with no `kid` can cause. */
const MAX_KEYS_TRIED = 8;

function readAlgorithms(algorithms: unknown): PublicKeyAlgorithm[] {
  if (!Array.isArray(algorithms) || algorithms.length === 0)
    throw wrongKind('algorithms', 'a list that is not empty', algorithms);
  return algorithms.map((each) => checkChoice(each, 'Each of algorithms', ALGORITHMS));
}

function issuerTest(issuer: JwtVerifierOptions['issuer']): (claims: CheckedClaims, key: Jwk) => boolean {
  if (typeof issuer === 'function') return (claims, key) => held(issuer(claims, key)) === true;
  const issuers = checkNames(issuer, 'issuer');
  return ({ iss }) => issuers.includes(iss as string);
}

/**
 * Verifies JWTs under public keys.
 * @example
 * const verifier = createJwtVerifier({ keys: discoverKeySet(issuer), issuer, audience: 'billing' });
 * const { sub } = await verifier.verify(token);
 */
export function createJwtVerifier<Claims extends object = Record<string, unknown>>(
  options: JwtVerifierOptions,
): JwtVerifier<Claims> {
  const { audience, algorithms, type } = checkOptions(options, 'createJwtVerifier', OPTIONS);
  const isOurIssuer = issuerTest(options.issuer);
  const audiences = audience === false ? [] : checkNames(audience, 'audience');
  const checkClaims = claimsChecker(options, audiences);
  const lifetime = createLifetime(undefined, options);
  const allowed = algorithms === undefined ? ALGORITHMS : readAlgorithms(algorithms);
  if (type !== undefined) checkType(type);

  function isFor(key: VerifyingKey, algorithm: PublicKeyAlgorithm): boolean {
    const isUnlabelledRsa = key.jwk.kty === 'RSA' && !key.jwk.alg && !algorithms;
    return isUnlabelledRsa ? algorithm === 'RS256' : key.algorithms.includes(algorithm);
  }

  const source = keySource(options.keys, (keys) => {
    if (!keys.some((key) => allowed.some((algorithm) => isFor(key, algorithm))))
      throw new TypeError('keys must hold a public key for one of the algorithms');
  });

  // An issuer's tokens all have the same header, so the last one is kept.
  let last: [segment: string, header: JwtHeader] | undefined;

  function readHeader(segment: string): JwtHeader {
    if (last?.[0] === segment) return last[1];
    const header = readObject(readSegment(segment), 'header') as JwtHeader;
    if (!allowed.includes(header.alg)) throw new TokenError('malformed', 'Another algorithm');
    if (header.kid !== undefined && typeof header.kid !== 'string')
      throw new TokenError('malformed', 'kid must be a string');
    checkHeader(header, type);
    last = [segment, header];
    return header;
  }

  async function findSigner(header: JwtHeader, signed: string, signature: Uint8Array): Promise<VerifyingKey> {
    const { alg, kid } = header;
    const isNamed = (key: VerifyingKey): boolean =>
      kid !== undefined && (key.jwk.kid ?? key.thumbprint) === kid;
    let { keys, refresh } = await source(header);
    for (;;) {
      const named = keys.filter(isNamed);
      const possible =
        named.length > 0 ? named : keys.filter((key) => kid === undefined || key.jwk.kid === undefined);
      const fitting = possible.filter((key) => isFor(key, alg)).slice(0, MAX_KEYS_TRIED);
      for (const key of fitting) if (await key.check(alg, signed, signature)) return key;

      if (named.length > 0 || !refresh) {
        if (fitting.length > 0) throw new TokenError('bad_signature', 'No key has this signature');
        throw new TokenError(
          'unknown_key',
          possible.length > 0 ? `No key is for ${alg}` : 'No key has this kid',
        );
      }
      [keys, refresh] = [await refresh(), undefined];
      if (keys.length === 0) throw new KeySetError('The key set has no key for signatures');
    }
  }

  function accept(claims: CheckedClaims, key: VerifyingKey): Claims & JwtClaims {
    if (claims.iss === undefined || !isOurIssuer(claims, key.jwk))
      throw new TokenError('bad_claim', 'Another issuer');
    if (claims.exp === undefined) throw new TokenError('bad_claim', 'The token has no exp');
    if (!isName(claims.sub) || !isName(claims.jti))
      throw new TokenError('bad_claim', 'sub and jti must be strings');
    checkClaims(claims, lifetime);
    return claims as Claims & JwtClaims;
  }

  return {
    async verify(token, ...extras: unknown[]) {
      refuseExtraArguments(extras, 'verify');
      const text = checkToken(token);
      const [first, second] = findDots(text);
      const header = readHeader(text.slice(0, first));
      const payload = readSegment(text.slice(first + 1, second));
      try {
        const key = await findSigner(header, text.slice(0, second), readSegment(text.slice(second + 1)));
        return accept(readClaims(payload), key);
      } catch (thrown) {
        throw asError(thrown);
      }
    },
  };
}
