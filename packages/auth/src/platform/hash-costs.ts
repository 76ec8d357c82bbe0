// The parameters that the hash functions of both platforms take.

export interface Argon2Cost {
  variant: 'argon2id' | 'argon2i' | 'argon2d';
  version: 16 | 19;
  /** Kibibytes. */
  m: number;
  t: number;
  p: number;
}

export interface ScryptCost {
  N: number;
  r: number;
  p: number;
}

export const DIGEST_BYTES = {
  md5: 16,
  sha1: 20,
  sha224: 28,
  sha256: 32,
  sha384: 48,
  sha512: 64,
  'sha512-224': 28,
  'sha512-256': 32,
  'sha3-224': 28,
  'sha3-256': 32,
  'sha3-384': 48,
  'sha3-512': 64,
};
export type Digest = keyof typeof DIGEST_BYTES;

/** Above the most that any accepted cost needs. */
export const MAX_MEMORY = 2 ** 31 + 2 ** 24;
