import { URL_SAFE } from '@ids/encoding';
import { asciiCodes, checkInteger, fromCodes } from '@ids/internal';
import { pooledWord } from './shared-pool.ts';
import { MAX_SIZE } from './system.ts';

const CODES = /* @__PURE__ */ asciiCodes(URL_SAFE);
const code = (bits: number): number => CODES[bits & 63];

/**
 * A NanoID: URL-safe characters of 6 random bits each, 126 bits by default.
 * @throws RangeError unless `size` is a whole number from 0 to 16 Mi.
 * @example nanoid() // 'V1StGXR8_Z5jdHi6B-myT'
 */
export function nanoid(size = 21): string {
  if (size !== 21) {
    return fromCodes(new Uint8Array(checkInteger(size, 'size', 0, MAX_SIZE)).map(() => code(pooledWord())));
  }
  const a = pooledWord();
  const b = pooledWord();
  const c = pooledWord();
  const d = pooledWord();
  // Each word gives five characters from its top 30 bits; the spare bits of three give the last.
  // biome-ignore format: one row a word
  return String.fromCharCode(
    code(a >> 26), code(a >> 20), code(a >> 14), code(a >> 8), code(a >> 2),
    code(b >> 26), code(b >> 20), code(b >> 14), code(b >> 8), code(b >> 2),
    code(c >> 26), code(c >> 20), code(c >> 14), code(c >> 8), code(c >> 2),
    code(d >> 26), code(d >> 20), code(d >> 14), code(d >> 8), code(d >> 2),
    code((a & 3) | ((b & 3) << 2) | (c << 4)),
  );
}
