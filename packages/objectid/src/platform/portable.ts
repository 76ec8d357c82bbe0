import { HEX_PAIRS } from '@ids/internal';

export { md5 } from '../md5.ts';

const hexWord = (word: number): string =>
  HEX_PAIRS[word >>> 24] +
  HEX_PAIRS[(word >> 16) & 255] +
  HEX_PAIRS[(word >> 8) & 255] +
  HEX_PAIRS[word & 255];

/** The 24 hex digits of three 32-bit words. */
export const hexWords = (a: number, b: number, c: number): string => hexWord(a) + hexWord(b) + hexWord(c);
