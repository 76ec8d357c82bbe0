// Off Node, nothing tells us of a snapshot or a clone. So the pool starts at one id's worth, doubles as a burst goes
// on, and is dropped before the task ends.
import { readWord, URL_SAFE } from '@ids/internal';
import { checkSize } from '../limits.ts';
import { resetCount } from './resets.ts';
import { getRandomValues } from './web-crypto.ts';

const LARGEST = 16384;

// A view of one lasting array is filled in half the time that a new array takes.
const pool = /* @__PURE__ */ new Uint8Array(LARGEST);
let size = 0;
let used = 0;
let source: unknown;
let resets: number;

function drop(): void {
  size = 0;
}

/** Takes up to `LARGEST` bytes, and says where in the pool they start. */
function take(count: number): number {
  if (source !== globalThis.crypto?.getRandomValues || resets !== resetCount()) {
    source = globalThis.crypto?.getRandomValues;
    resets = resetCount();
    drop();
  }
  if (used + count > size) {
    if (!size) Promise.resolve().then(drop);
    size = getRandomValues(pool.subarray(0, size * 2 + count)).length;
    used = 0;
  }
  used += count;
  return used - count;
}

/** 16 random bytes for one id, and never for a secret. They are good until the next call, and may be changed. */
export function pooledBlock(): Uint8Array {
  return pool.subarray(take(16), used);
}

/** 32 random bits, as a signed integer. They come from a pool, so they are for ids and not for secrets. */
export function pooledWord(): number {
  return readWord(pool, take(4));
}

/** The default `RandomSource`. It draws from a pool, so it is for ids and not for secrets. */
export function fillPooled(bytes: Uint8Array): void {
  for (let filled = 0; filled < bytes.length; ) {
    for (let at = take(Math.min(bytes.length - filled, LARGEST)); at < used; at++) bytes[filled++] = pool[at];
  }
}

/**
 * Random characters of base64url, for ids and not for secrets.
 * @throws RangeError unless `length` is a whole number from 0 to 16 Mi.
 */
export function pooledText(length: number): string {
  let text = '';
  for (checkSize(length); text.length < length; ) {
    // 64 divides 256, so each character is as likely as the next.
    for (let at = take(Math.min(length - text.length, LARGEST)); at < used; at++)
      text += URL_SAFE[pool[at] % 64];
  }
  return text;
}
