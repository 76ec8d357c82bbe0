import {
  asError,
  checkBoolean,
  checkChoice,
  checkOptions,
  refuseExtraArguments,
  wrongKind,
} from '@ids/internal';
import { utf8Text } from '#platform';
import { type CheckedClaims, isName, readClaims } from '../claims.ts';
import { TokenError } from '../error.ts';
import { checkHeader } from '../header.ts';
import {
  type ClaimRules,
  checkNames,
  checkType,
  claimsChecker,
  type JwtClaims,
  type JwtRules,
} from '../jwt-rules.ts';
import { createLifetime, type LifetimeOptions } from '../lifetime.ts';
import { findDots, readObject, readSegment } from '../segments.ts';
import { checkToken } from '../verification.ts';
import { ALGORITHMS, type PublicKeyAlgorithm } from './algorithms.ts';
import type { Jwk } from './jwk.ts';
import { type FoundKeys, type JwtHeader, keySource, type VerifierKeys } from './key-source.ts';
import { findSigner, whySkipped } from './signer-search.ts';
import { held, type Soon } from './soon.ts';
import { verifiedTokens } from './verified-tokens.ts';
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
  /** Also reads parts that are padded with `=`, as AWS's load balancer writes them. */
  padding?: boolean;
  /** How many tokens' signatures to remember. Their claims, the clock and their key are still checked on every call. */
  cache?: number;
}

/** {@link JwtVerifierOptions}, with the further forms that `issuer` and `claims` may take. */
export interface JwtVerifierSettings extends Omit<JwtVerifierOptions, 'issuer' | 'claims'> {
  /** The `iss` to accept, a list, or a function of the claims and their key. `false` means tokens that name none. */
  issuer: JwtVerifierOptions['issuer'] | false;
  claims?: ClaimRules;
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
  'requireExpiry',
  'padding',
  'cache',
  'clockTolerance',
  'now',
];

/** A token whose signature was good under a key. */
interface Verified {
  header: JwtHeader;
  /** As JSON, so that each caller gets claims of its own. */
  claims: string;
  key: VerifyingKey;
  /** What that key was chosen from. */
  found: FoundKeys;
}

const readPadded = (segment: string): Uint8Array =>
  readSegment(segment.length % 4 === 0 ? segment.replace(/==?$/, '') : segment);

function readAlgorithms(algorithms: unknown): PublicKeyAlgorithm[] {
  if (!Array.isArray(algorithms) || algorithms.length === 0)
    throw wrongKind('algorithms', 'a list that is not empty', algorithms);
  return algorithms.map((each) => checkChoice(each, 'Each of algorithms', ALGORITHMS));
}

function issuerTest(issuer: JwtVerifierSettings['issuer']): (claims: CheckedClaims, key: Jwk) => boolean {
  if (issuer === false) return ({ iss }) => iss === undefined;
  if (typeof issuer === 'function')
    return (claims, key) => claims.iss !== undefined && held(issuer(claims, key)) === true;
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
  options: JwtVerifierSettings,
): JwtVerifier<Claims> {
  const {
    audience,
    algorithms,
    type,
    cache,
    padding = false,
    requireExpiry = true,
  } = checkOptions(options, 'createJwtVerifier', OPTIONS);
  const isOurIssuer = issuerTest(options.issuer);
  const audiences = audience === false ? [] : checkNames(audience, 'audience');
  const checkClaims = claimsChecker(options, audiences);
  const lifetime = createLifetime(undefined, options);
  const allowed = algorithms === undefined ? ALGORITHMS : readAlgorithms(algorithms);
  if (type !== undefined) checkType(type);
  const readPart = checkBoolean(padding, 'padding') ? readPadded : readSegment;
  const verified = cache === undefined ? undefined : verifiedTokens<Verified>(cache);

  function isFor(key: VerifyingKey, algorithm: PublicKeyAlgorithm): boolean {
    const isUnlabelledRsa = key.jwk.kty === 'RSA' && !key.jwk.alg && !algorithms;
    return isUnlabelledRsa ? algorithm === 'RS256' : key.algorithms.includes(algorithm);
  }

  const source = keySource(options.keys, ({ keys, skipped }) => {
    if (!keys.some((key) => allowed.some((algorithm) => isFor(key, algorithm))))
      throw new TypeError(`keys must hold a public key for one of the algorithms${whySkipped(skipped[0])}`);
  });

  // An issuer's tokens all have the same header, so the last one is kept.
  let last: [segment: string, header: JwtHeader] | undefined;

  function readHeader(segment: string): JwtHeader {
    if (last?.[0] === segment) return last[1];
    const header = readObject(readPart(segment), 'header') as JwtHeader;
    if (!allowed.includes(header.alg)) throw new TokenError('malformed', 'Another algorithm');
    if (header.kid !== undefined && typeof header.kid !== 'string')
      throw new TokenError('malformed', 'kid must be a string');
    checkHeader(header, type);
    last = [segment, header];
    return header;
  }

  function accept(claims: CheckedClaims, key: VerifyingKey): Claims & JwtClaims {
    if (!isOurIssuer(claims, key.jwk)) throw new TokenError('bad_claim', 'Another issuer');
    if (claims.exp === undefined && requireExpiry) throw new TokenError('bad_claim', 'The token has no exp');
    if (!isName(claims.sub) || !isName(claims.jti))
      throw new TokenError('bad_claim', 'sub and jti must be strings');
    checkClaims(claims, lifetime);
    return claims as Claims & JwtClaims;
  }

  function readParts(token: string) {
    const [first, second] = findDots(token);
    return {
      signed: token.slice(0, second),
      payload: readPart(token.slice(first + 1, second)),
      signature: readPart(token.slice(second + 1)),
    };
  }

  return {
    async verify(token, ...extras: unknown[]) {
      refuseExtraArguments(extras, 'verify');
      const text = checkToken(token);
      const known = verified?.get(text);
      try {
        const header = known?.header ?? readHeader(text.slice(0, findDots(text)[0]));
        const parts = known ? undefined : readParts(text);
        const coming = source(header);
        const found = coming instanceof Promise ? await coming : coming;
        if (known?.found === found) return accept(JSON.parse(known.claims), known.key);

        // A remembered signature counts only while its key is still one that the token would be tried against.
        const hasSigned = (key: VerifyingKey): Soon<boolean> => {
          if (key === known?.key) return true;
          const { signed, signature } = parts ?? readParts(text);
          return key.check(header.alg, signed, signature);
        };
        const key = await findSigner(found, header, isFor, hasSigned);
        if (key === known?.key) return accept(JSON.parse(known.claims), key);
        const { payload } = parts ?? readParts(text);
        const claims = accept(readClaims(payload), key);
        verified?.set(text, { header, claims: utf8Text(payload), key, found });
        return claims;
      } catch (thrown) {
        verified?.delete(text);
        throw asError(thrown);
      }
    },
  };
}
