import { sha1 } from '@noble/hashes/legacy.js';
import { pbkdf2Async } from '@noble/hashes/pbkdf2.js';
import { scryptAsync } from '@noble/hashes/scrypt.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { type Digest, MAX_MEMORY, type ScryptCost } from '../password/costs.ts';

export { compare as matchesBcrypt } from 'bcryptjs';
export { argon2 } from '../password/plain-argon2.ts';
export { sha256 };

export function scrypt(
  password: Uint8Array,
  salt: Uint8Array,
  cost: ScryptCost,
  length: number,
): Promise<Uint8Array> {
  return scryptAsync(password, salt, { ...cost, dkLen: length, maxmem: MAX_MEMORY });
}

export function pbkdf2(
  hash: Digest,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Promise<Uint8Array> {
  return pbkdf2Async({ sha1, sha256, sha512 }[hash], password, salt, { c: iterations, dkLen: length });
}
