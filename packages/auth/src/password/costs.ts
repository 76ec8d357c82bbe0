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

export function checkCost(isWithinLimits: boolean, cost: string): void {
  if (!isWithinLimits) throw new RangeError(`The cost of the hash is outside the limits, got ${cost}`);
}

/** The limits admit RFC 9106's largest suggestion, 2 GiB in one pass. */
export function checkArgon2Cost({ m, t, p }: Argon2Cost): void {
  checkCost(
    p >= 1 && p <= 64 && t >= 1 && t <= 64 && m >= 8 * p && m <= 2 ** 21 && m * t <= 2 ** 22,
    `m=${m},t=${t},p=${p}`,
  );
}
