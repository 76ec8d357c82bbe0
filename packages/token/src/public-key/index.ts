export type { PublicKeyAlgorithm } from './algorithms.ts';
export { KeySetError } from './error.ts';
export { generateKeyPair, type KeyPair } from './generate.ts';
export { createJwtIssuer, type JwtIssuer, type JwtIssuerOptions } from './issuer.ts';
export type { Jwk, KeySet } from './jwk.ts';
export type { Key } from './key.ts';
export type { JwtHeader, VerifierKeys } from './key-source.ts';
export { discoverKeySet, remoteKeySet } from './remote.ts';
export type { RemoteKeySet, RemoteKeySetOptions } from './remote-cache.ts';
export {
  createJwtVerifier,
  type JwtVerifier,
  type JwtVerifierOptions,
  type JwtVerifierSettings,
} from './verifier.ts';
