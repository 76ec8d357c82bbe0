import { argon2dAsync, argon2iAsync, argon2idAsync } from '@noble/hashes/argon2.js';
import { type Argon2Cost, MAX_MEMORY } from './hash-costs.ts';

/** Argon2 in JavaScript. It runs on the event loop, which it gives way to every 10 ms. */
export function argon2(
  password: Uint8Array,
  salt: Uint8Array,
  { variant, ...cost }: Argon2Cost,
  length: number,
  pepper?: Uint8Array,
): Promise<Uint8Array> {
  const derive = { argon2id: argon2idAsync, argon2i: argon2iAsync, argon2d: argon2dAsync }[variant];
  return derive(password, salt, {
    ...cost,
    dkLen: length,
    maxmem: MAX_MEMORY,
    ...(pepper && { key: pepper }),
  });
}
