import { digitValues } from './text.ts';

// Entries of a plain array reach `fromCharCode` quicker than those of a typed one.
const HEX_CODES = /* @__PURE__ */ [...'0123456789abcdef'].map((digit) => digit.charCodeAt(0));

/** The value of each hex digit by character code, in either case; -1 for other ASCII. */
export const HEX_VALUES = /* @__PURE__ */ digitValues('0123456789abcdef', true);

/** The character code of the hex digit for the lowest four bits. */
export const hexCode = (bits: number): number => HEX_CODES[bits & 15];

/** The character code of the hex digit for the highest four bits of a word. */
export const topHexCode = (word: number): number => HEX_CODES[word >>> 28];

/** The two hex digits of each byte. Adding 256 keeps a leading zero. */
export const HEX_PAIRS = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  (byte + 256).toString(16).slice(1),
);
