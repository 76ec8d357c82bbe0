import {
  checkChoice,
  checkOptions,
  checkText,
  type Duration,
  isRecord,
  refuseExtraArguments,
  wrongKind,
} from '@ids/internal';
import { importChecker, importSigner, segmentBytes, textSegment } from '#platform';
import { checkRegistered, copyClaims, isName } from '../claims.ts';
import { checkNames, checkType, type JwtClaims, stamp } from '../jwt-rules.ts';
import { createLifetime } from '../lifetime.ts';
import { checkIssued } from '../verification.ts';
import { ALGORITHMS, type PublicKeyAlgorithm } from './algorithms.ts';
import type { Jwk, KeySet } from './jwk.ts';
import { type Key, type ReadKey, readKey } from './key.ts';
import { allOf, andThen, held, orElse, type Soon } from './soon.ts';
import { type Sign, signerOf } from './web-crypto.ts';

/** The options of {@link createJwtIssuer}. */
export interface JwtIssuerOptions {
  /** The private key. A `CryptoKey` that cannot be exported needs its pair, for its `kid` and for `keySet`. */
  key: Key | { privateKey: Key; publicKey: Key };
  /** The next key and the retired ones, which `keySet` also lists. */
  alsoPublish?: readonly Key[];
  /** Defaults to the key's own, which is `RS256` for RSA and `EdDSA` for Ed25519. */
  algorithm?: PublicKeyAlgorithm;
  /** The `kid` of `key`, where someone else has named it. Defaults to its JWK's own, or else its thumbprint. */
  kid?: string;
  /** Written as `iss`. */
  issuer: string;
  /** Written as `aud`, unless the claims have one. `false` writes none. */
  audience: string | readonly string[] | false;
  /** The longest that a token lasts. */
  ttl: Duration;
  /** The header's `typ`. Defaults to `'JWT'`. */
  type?: string;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** Signs JWTs that others can verify, and cannot make. */
export interface JwtIssuer<Claims> {
  /** A JWT of the claims. `iat`, `exp`, `iss` and `aud` are added where they are missing. */
  sign(claims: Claims & JwtClaims): Promise<string>;
  /** The public keys, to serve as JSON. */
  keySet(): Promise<KeySet>;
}

const OPTIONS = ['key', 'alsoPublish', 'algorithm', 'kid', 'issuer', 'audience', 'ttl', 'type', 'now'];

const NOT_A_PAIR = 'The two halves of key do not belong together';
const TRIAL = 'trial';

function readSigningKey(key: JwtIssuerOptions['key'], kid: string | undefined): Soon<ReadKey> {
  const halves = isRecord(key) && 'privateKey' in key ? [key.privateKey, key.publicKey] : [key];
  return andThen(allOf(halves.map((half) => held(readKey(half, 'key')))), ([own, other = own]) => {
    if (!own.isPrivate) throw new TypeError('key must be the private key, got the public one');
    const jwk = { ...own.jwk, kid: kid ?? own.jwk.kid ?? other.jwk.kid };
    if (own.sealed) return { ...own, jwk, numbers: other.numbers, thumbprint: other.thumbprint };
    if (other.thumbprint !== own.thumbprint) throw new TypeError(NOT_A_PAIR);
    return { ...own, jwk };
  });
}

async function signerFor({ jwk, sealed, numbers }: ReadKey, algorithm: PublicKeyAlgorithm): Promise<Sign> {
  // Web Crypto refuses a JWK whose labels differ from its use, though they may only be another name for it.
  const signer = sealed
    ? signerOf(sealed, algorithm)
    : await importSigner({ ...jwk, alg: undefined, key_ops: undefined }, algorithm);
  // Only a signature shows that what we publish is this key's other half.
  const signature = segmentBytes(await signer(TRIAL));
  const isPair =
    !numbers ||
    (await orElse(
      () => andThen(importChecker(numbers, algorithm), (check) => check(TRIAL, signature)),
      () => false,
    ));
  if (!isPair) throw new TypeError(NOT_A_PAIR);
  return signer;
}

const kidOf = (key: ReadKey): string | undefined => key.jwk.kid ?? key.thumbprint;

function publish(key: ReadKey, preferred: PublicKeyAlgorithm): Jwk {
  if (!key.numbers)
    throw new TypeError(
      'keySet needs a public key that can be exported; give key as { privateKey, publicKey }',
    );
  const alg = key.algorithms.includes(preferred) ? preferred : key.algorithms[0];
  return { ...key.numbers, kid: kidOf(key), alg, use: 'sig' };
}

/**
 * Issues JWTs under a private key.
 * @example
 * const issuer = createJwtIssuer({ key, issuer: 'https://login.example', audience: 'billing', ttl: '5m' });
 * await issuer.sign({ sub: '42' });
 */
export function createJwtIssuer<Claims extends object = Record<string, unknown>>(
  options: JwtIssuerOptions,
): JwtIssuer<Claims> {
  const {
    key,
    alsoPublish = [],
    algorithm,
    kid,
    issuer,
    audience,
    ttl,
    type = 'JWT',
  } = checkOptions(options, 'createJwtIssuer', OPTIONS);
  checkText(issuer, 'issuer', 1, 2048);
  checkType(type);
  if (kid !== undefined) checkText(kid, 'kid', 1, 2048);
  const audiences = audience === false ? undefined : checkNames(audience, 'audience');
  const aud = typeof audience === 'string' ? audience : audiences;
  if (ttl === undefined || (ttl as string) === 'never')
    throw new TypeError("ttl must be a duration such as '15m'");
  const lifetime = createLifetime(ttl, options);
  if (algorithm !== undefined) checkChoice(algorithm, 'algorithm', ALGORITHMS);
  if (!Array.isArray(alsoPublish)) throw wrongKind('alsoPublish', 'a list of keys', alsoPublish);

  const keys = allOf([
    held(readSigningKey(key, kid)),
    ...alsoPublish.map((each) => held(readKey(each, 'alsoPublish'))),
  ]);
  const ready = held(
    andThen(keys, ([own, ...others]) => {
      const alg = checkChoice<PublicKeyAlgorithm>(
        algorithm ?? own.algorithms[0],
        "This key's algorithm",
        own.algorithms,
      );
      return { own, others, alg, header: textSegment(JSON.stringify({ alg, typ: type, kid: kidOf(own) })) };
    }),
  );
  let signing: { header: string; signer: Sign } | undefined;

  return {
    async sign(claims, ...extras: unknown[]) {
      refuseExtraArguments(extras, 'sign');
      const all = checkRegistered(copyClaims(claims));
      for (const name of ['sub', 'jti']) if (!isName(all[name])) throw wrongKind(name, 'a string', all[name]);
      stamp(all, lifetime, issuer, aud);
      const payload = textSegment(JSON.stringify(all));
      signing ??= await andThen(ready, async ({ own, alg, header }) => ({
        header,
        signer: await signerFor(own, alg),
      }));
      const signed = `${signing.header}.${payload}`;
      return andThen(signing.signer(signed), (signature) => checkIssued(`${signed}.${signature}`));
    },

    async keySet() {
      const { own, others, alg } = await ready;
      const published = [own, ...others].map((each) => publish(each, alg));
      return { keys: [...new Map(published.map((jwk) => [JSON.stringify(jwk), jwk])).values()] };
    },
  };
}
