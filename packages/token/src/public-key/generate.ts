import { base64 } from '@ids/encoding';
import { checkChoice, refuseExtraArguments } from '@ids/internal';
import { ALGORITHMS, MIN_RSA_BITS, type PublicKeyAlgorithm } from './algorithms.ts';
import { parametersOf, subtle } from './web-crypto.ts';

/** A private key in PKCS#8 and its public key in SPKI, both as PEM. */
export interface KeyPair {
  privateKey: string;
  publicKey: string;
}

async function toPem(key: CryptoKey, format: 'pkcs8' | 'spki'): Promise<string> {
  const label = `${key.type.toUpperCase()} KEY`;
  const body = base64.encode(new Uint8Array(await subtle().exportKey(format, key)));
  return `-----BEGIN ${label}-----\n${body.replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}

/**
 * A new key pair. An RSA key has 2,048 bits, and its PEM does not say which algorithm it is for.
 * @example const { privateKey, publicKey } = await generateKeyPair();
 */
export function generateKeyPair(algorithm?: PublicKeyAlgorithm): Promise<KeyPair>;
export async function generateKeyPair(
  algorithm: PublicKeyAlgorithm = 'ES256',
  ...extras: unknown[]
): Promise<KeyPair> {
  refuseExtraArguments(extras, 'generateKeyPair');
  // A key that is marked for PSS alone is one that few readers take.
  const kind = checkChoice(algorithm, 'algorithm', ALGORITHMS).startsWith('PS') ? 'RS256' : algorithm;
  const parameters = {
    ...parametersOf(kind),
    modulusLength: MIN_RSA_BITS,
    publicExponent: Uint8Array.of(1, 0, 1),
  };
  const pair = (await subtle().generateKey(parameters, true, ['sign', 'verify'])) as CryptoKeyPair;
  return {
    privateKey: await toPem(pair.privateKey, 'pkcs8'),
    publicKey: await toPem(pair.publicKey, 'spki'),
  };
}
