import {
  BASE58,
  BASE62,
  bytesToLimbs,
  checkBytes,
  checkString,
  FLICKR_BASE58,
  fromCodes,
  invertAlphabet,
  limbsToBytes,
  readDigits,
  UUID25_BASE36,
  writeDigits,
} from '@ids/internal';
import type { Codec } from './codec.ts';
import { byteLengthOf, digitCount } from './lengths.ts';
import { checkSize, MAX_BYTES, overAlphabet } from './whole-number.ts';

function wholeNumberCodec(alphabet: string): Codec {
  const values = invertAlphabet(alphabet);
  const base = alphabet.length;

  return {
    encode(bytes) {
      checkSize(checkBytes(bytes, 'bytes').length);
      let zeros = 0;
      while (bytes[zeros] === 0) zeros++;
      const codes = writeDigits(
        bytesToLimbs(bytes),
        alphabet,
        zeros + digitCount(bytes.length - zeros, base),
      );
      // The count above is for the largest number, so the zeros that stand for zero bytes may have padding after them.
      while (codes[zeros] === alphabet.charCodeAt(0)) codes.shift();
      return fromCodes(codes);
    },

    decode(text) {
      checkString(text, 'text');
      let zeros = 0;
      while (text[zeros] === alphabet[0]) zeros++;
      checkSize(text.length, zeros + digitCount(MAX_BYTES, base), 'characters');
      const limbs = readDigits(text, values, base);
      const length = zeros + byteLengthOf(limbs);
      checkSize(length);
      return limbsToBytes(limbs, length);
    },
  };
}

/**
 * A codec that writes bytes as one number in the alphabet's base. Each leading zero byte becomes one zero digit.
 * It takes at most 16 KiB.
 * @throws TypeError when a character repeats, and RangeError for fewer than two.
 * @example baseX('01').encode(Uint8Array.of(0, 5)) // '0101'
 */
export function baseX(alphabet: string): Codec {
  return overAlphabet(alphabet, wholeNumberCodec);
}

/** Base 36 in lower case, as `toString(36)` writes it. */
export const base36: Codec = /* @__PURE__ */ wholeNumberCodec(UUID25_BASE36);
/** Base 58 with Bitcoin's alphabet. */
export const base58: Codec = /* @__PURE__ */ wholeNumberCodec(BASE58);
/** Base 58 with Flickr's alphabet. */
export const base58flickr: Codec = /* @__PURE__ */ wholeNumberCodec(FLICKR_BASE58);
/** Base 62: digits, upper case, lower case. */
export const base62: Codec = /* @__PURE__ */ wholeNumberCodec(BASE62);
