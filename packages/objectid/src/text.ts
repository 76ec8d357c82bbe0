import { topHexCode as hex } from '@ids/internal';

/** A string known to be the 24 hex digits of an ObjectId. */
export type ObjectIdHex = string & { readonly __brand: 'ObjectIdHex' };

/** The last millisecond of the last unsigned 32-bit second, in 2106. */
export const LAST_MILLIS = 4_294_967_295_999;

/** The text of three 32-bit words, as one flat string. */
export function formatObjectId(a: number, b: number, c: number): ObjectIdHex {
  // biome-ignore format: one row a word
  return String.fromCharCode(
    hex(a), hex(a << 4), hex(a << 8), hex(a << 12), hex(a << 16), hex(a << 20), hex(a << 24), hex(a << 28),
    hex(b), hex(b << 4), hex(b << 8), hex(b << 12), hex(b << 16), hex(b << 20), hex(b << 24), hex(b << 28),
    hex(c), hex(c << 4), hex(c << 8), hex(c << 12), hex(c << 16), hex(c << 20), hex(c << 24), hex(c << 28),
  ) as ObjectIdHex;
}

/** One of the three words of text that has been checked. */
export const wordOf = (id: string, index: number): number =>
  Number.parseInt(id.slice(index * 8, index * 8 + 8), 16) | 0;
