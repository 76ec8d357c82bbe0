// Every form of a key becomes one.
import { checkString, isBytes, isRecord, kindOf, wrongKind } from '@ids/internal';
import { pemToJwk, sha256Segment } from '#platform';
import type { PublicKeyAlgorithm } from './algorithms.ts';
import { algorithmsOf, type Jwk, publicPart } from './jwk.ts';
import { andThen, type Soon } from './soon.ts';
import { checkRsa } from './weak-keys.ts';
import { describe, exportJwk } from './web-crypto.ts';

/** A `KeyObject` or a `CryptoKey`, told by shape so that neither needs its platform's types. */
interface NativeKey {
  readonly type: string;
}

/** PEM as text or bytes, a JWK or its JSON, a `KeyObject` or a `CryptoKey`. */
export type Key = string | Uint8Array | Jwk | NativeKey;

export interface ReadKey {
  jwk: Jwk;
  algorithms: PublicKeyAlgorithm[];
  isPrivate: boolean;
  /** A CryptoKey that cannot be exported has neither numbers nor a thumbprint. */
  sealed?: CryptoKey;
  numbers?: Jwk;
  thumbprint?: string;
}

const EXPECTED = 'PEM, a JWK, a KeyObject or a CryptoKey';

function fromJwk(given: Jwk): Soon<ReadKey> {
  // Some servers write null for each field that a key lacks.
  const jwk: Jwk = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null));
  const algorithms = algorithmsOf(jwk);
  const operations = [jwk.key_ops ?? 'verify'].flat();
  if (!operations.includes('verify') && !operations.includes('sign'))
    throw new TypeError("The key's key_ops are not for signatures");
  checkString(jwk.kid ?? '', 'kid');
  const numbers = publicPart(jwk);
  return andThen(sha256Segment(JSON.stringify(numbers)), (digest) => ({
    jwk,
    algorithms,
    isPrivate: jwk.d !== undefined,
    numbers,
    thumbprint: digest,
  }));
}

function fromCryptoKey(key: CryptoKey): Soon<ReadKey> {
  const jwk = describe(key);
  const algorithms = algorithmsOf(jwk);
  const { modulusLength, publicExponent } = key.algorithm as RsaKeyAlgorithm;
  if (jwk.kty === 'RSA') checkRsa(modulusLength, publicExponent);
  if (key.extractable) return exportJwk(key).then(fromJwk);
  return { jwk, algorithms, isPrivate: key.type === 'private', sealed: key };
}

function fromJson(text: string, name: string): Soon<ReadKey> {
  let jwk: Jwk;
  try {
    jwk = JSON.parse(text);
  } catch {
    // The parser's own message would quote the key.
    throw new TypeError(`${name} starts like a JWK, but is not JSON`);
  }
  return fromJwk(jwk);
}

/** An environment variable may have escaped a PEM's line ends, or turned them into spaces. */
function fromText(text: string, name: string): Soon<ReadKey> {
  if (text.trim().startsWith('{')) return fromJson(text.trim(), name);
  const blocks = [...text.matchAll(/-----BEGIN ([A-Z\d ]*(?:KEY|CERTIFICATE))-----([\s\S]*?)-----END/g)];
  // A certificate may come with its private key, or with the chain that follows it.
  const keys = blocks.filter(([, label]) => label !== 'CERTIFICATE');
  if (keys.length > 1) throw new TypeError(`${name} holds ${keys.length} keys; give each by itself`);
  const [, label, body] = keys[0] ?? blocks[0] ?? [];
  if (!label) throw new TypeError(`${name} must be ${EXPECTED}, got text with no whole PEM block`);
  if (/ENCRYPTED[ ,\r\n\\]/.test(label + body))
    throw new TypeError(`${name} is encrypted; decrypt it with: openssl pkey -in FILE`);
  const lines = body.replace(/\\[rn]|\s/g, '').replace(/.{1,64}/g, '$&\n');
  return andThen(pemToJwk(`-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`, label), fromJwk);
}

export function readKey(key: unknown, name: string): Soon<ReadKey> {
  if (typeof key === 'string') return fromText(key, name);
  if (isBytes(key)) return fromText(new TextDecoder().decode(key), name);
  if (isRecord(key)) {
    if (kindOf(key) === 'CryptoKey') return fromCryptoKey(key as unknown as CryptoKey);
    if (typeof key.export === 'function') return fromJwk(key.export({ format: 'jwk' }));
    if ('kty' in key) return fromJwk(key as Jwk);
  }
  throw wrongKind(name, EXPECTED, key);
}
