// 128 bits as 26 digits of Crockford's base 32, which ULID writes in upper case and TypeID in lower.

import type { Bytes } from '../bytes/bytes.ts';
import { limbsToBytes, readDigits } from '../bytes/radix.ts';
import { readWord } from '../bytes/words.ts';
import { invertAlphabet } from '../checks/custom-alphabet.ts';
import { asciiCodes } from '../text/text.ts';

const DIGITS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const CODES = /* @__PURE__ */ asciiCodes(DIGITS);
const VALUES = /* @__PURE__ */ invertAlphabet(DIGITS);

/** @param caseBit 32 for lower case; the digits 0 to 9 have that bit already. */
export function formatBase32Id(a: number, b: number, c: number, d: number, caseBit = 0): string {
  const digit = (bits: number): number => CODES[bits & 31] | caseBit;
  // biome-ignore format: one row a word, ending with the digit that it shares with the next
  return String.fromCharCode(
    digit(a >>> 29), digit(a >> 24), digit(a >> 19), digit(a >> 14), digit(a >> 9), digit(a >> 4), digit((a << 1) | (b >>> 31)),
    digit(b >> 26), digit(b >> 21), digit(b >> 16), digit(b >> 11), digit(b >> 6), digit(b >> 1), digit((b << 4) | (c >>> 28)),
    digit(c >> 23), digit(c >> 18), digit(c >> 13), digit(c >> 8), digit(c >> 3), digit((c << 2) | (d >>> 30)),
    digit(d >> 25), digit(d >> 20), digit(d >> 15), digit(d >> 10), digit(d >> 5), digit(d),
  );
}

export function formatBase32IdBytes(bytes: Uint8Array, caseBit = 0): string {
  return formatBase32Id(
    readWord(bytes, 0),
    readWord(bytes, 4),
    readWord(bytes, 8),
    readWord(bytes, 12),
    caseBit,
  );
}

/** The 16 bytes of 26 digits, in either case, that have been checked. */
export function readBase32Id(text: string): Bytes {
  return limbsToBytes(readDigits(text.toUpperCase(), VALUES, 32), 16);
}
