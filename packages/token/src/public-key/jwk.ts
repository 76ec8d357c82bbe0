import { showSetting } from '@ids/internal';
import { fromBase64, toBase64url } from '../base64.ts';
import { FAMILIES, type PublicKeyAlgorithm } from './algorithms.ts';
import { checkEd25519, checkRsa } from './weak-keys.ts';

/** A JSON Web Key (RFC 7517). */
export interface Jwk {
  kty?: string;
  kid?: string;
  alg?: string;
  use?: string;
  key_ops?: string[];
  crv?: string;
  x?: string;
  y?: string;
  n?: string;
  e?: string;
  d?: string;
  /** Entra names the issuer that may use the key. */
  issuer?: string;
}

/** A JWK Set, as a provider publishes it. */
export interface KeySet {
  keys: Jwk[];
}

/** The algorithms that the key is for. The first is its default. */
export function algorithmsOf({ kty, crv = '', alg, use = 'sig' }: Jwk): PublicKeyAlgorithm[] {
  const name = kty === 'RSA' ? kty : crv;
  const expectedType = name === 'RSA' ? name : name === 'Ed25519' ? 'OKP' : 'EC';
  if (kty !== expectedType || !Object.hasOwn(FAMILIES, name)) {
    throw new TypeError(`A key must be P-256, P-384, P-521, Ed25519 or RSA, got ${showSetting(crv || kty)}`);
  }
  const family = FAMILIES[name];
  const own = family.filter((each) => each === (alg ?? each));
  if (own.length === 0 || use !== 'sig')
    throw new TypeError("The key's alg or use is not for signing with it");
  return kty === 'OKP' ? [...new Set([...own, ...family])] : own;
}

function readNumber(jwk: Jwk, name: 'x' | 'y' | 'n' | 'e'): Uint8Array {
  try {
    const bytes = fromBase64(jwk[name] as string);
    // Java writes a zero before a number whose top bit is set.
    return jwk.kty === 'RSA' ? bytes.subarray(bytes.findIndex(Boolean)) : bytes;
  } catch {
    throw new TypeError(`The key's ${name} must be base64url`);
  }
}

/** The public numbers alone, spelt and ordered as RFC 7638 hashes them. */
export function publicPart(jwk: Jwk): Jwk {
  const { kty, crv } = jwk;
  const read = (name: 'x' | 'y' | 'e'): string => toBase64url(readNumber(jwk, name));
  if (kty === 'OKP') checkEd25519(readNumber(jwk, 'x'));
  if (kty !== 'RSA') return { crv, kty, x: read('x'), ...(kty === 'EC' && { y: read('y') }) };
  const modulus = readNumber(jwk, 'n');
  checkRsa(modulus.length * 8 + 24 - Math.clz32(modulus[0]), readNumber(jwk, 'e'));
  return { e: read('e'), kty, n: toBase64url(modulus) };
}
