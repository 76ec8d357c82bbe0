import { Buffer } from 'node:buffer';
import {
  constants,
  createPrivateKey,
  createPublicKey,
  createVerify,
  hash,
  type JsonWebKey,
  sign,
  verify,
} from 'node:crypto';
import type { PublicKeyAlgorithm } from '../public-key/algorithms.ts';
import type { Jwk } from '../public-key/jwk.ts';
import type { Soon } from '../public-key/soon.ts';
import type { Check, Sign } from '../public-key/web-crypto.ts';

export const sha256Segment = (text: string): Soon<string> => hash('sha256', text, 'base64url');

/** Also reads PKCS#1, SEC1 and certificates. */
export function pemToJwk(pem: string, label: string): Soon<Jwk> {
  const read = label.endsWith('PRIVATE KEY') ? createPrivateKey : createPublicKey;
  try {
    return read(pem).export({ format: 'jwk' }) as Jwk;
  } catch (cause) {
    throw new TypeError(
      `The ${label} is damaged, or is not a P-256, P-384, P-521, Ed25519 or plain RSA key`,
      { cause },
    );
  }
}

const ECDSA_BYTES: Partial<Record<PublicKeyAlgorithm, number>> = { ES256: 64, ES384: 96, ES512: 132 };

const digestOf = (algorithm: PublicKeyAlgorithm): string | null =>
  algorithm.startsWith('Ed') ? null : `sha${algorithm.slice(2)}`;

function encodingOf(algorithm: PublicKeyAlgorithm) {
  if (algorithm.startsWith('ES')) return { dsaEncoding: 'ieee-p1363' } as const;
  if (algorithm.startsWith('PS'))
    return { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: constants.RSA_PSS_SALTLEN_DIGEST };
}

// These calls are synchronous, since a trip through the thread pool costs as much as the signature.
// The text is base64url, so it needs no UTF-8 encoder.

export function importSigner(jwk: Jwk, algorithm: PublicKeyAlgorithm): Soon<Sign> {
  const key = { key: createPrivateKey({ key: jwk as JsonWebKey, format: 'jwk' }), ...encodingOf(algorithm) };
  const digest = digestOf(algorithm);
  return (text) => sign(digest, Buffer.from(text, 'latin1'), key).toString('base64url');
}

export function importChecker(jwk: Jwk, algorithm: PublicKeyAlgorithm): Soon<Check> {
  const key = { key: createPublicKey({ key: jwk as JsonWebKey, format: 'jwk' }), ...encodingOf(algorithm) };
  const digest = digestOf(algorithm);
  const length = ECDSA_BYTES[algorithm];
  return (text, signature) => {
    // Deno 2.7 and older crash on an ECDSA signature of another length.
    if (length && signature.length !== length) return false;
    try {
      // The stream is the faster, but Ed25519 has none.
      return digest
        ? createVerify(digest).update(text, 'latin1').verify(key, signature)
        : verify(null, Buffer.from(text, 'latin1'), key, signature);
    } catch {
      // Some versions throw for a signature of the wrong length.
      return false;
    }
  };
}
