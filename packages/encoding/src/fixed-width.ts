import {
  bytesToLimbs,
  checkByteLength,
  checkInteger,
  checkString,
  fromCodes,
  invertAlphabet,
  limbsToBytes,
  readDigits,
  writeDigits,
} from '@ids/internal';
import type { Codec } from './codec.ts';
import { byteLengthOf, digitCount } from './lengths.ts';
import { MAX_BYTES, overAlphabet } from './whole-number.ts';

/** A codec whose text always has the same number of characters. */
export interface FixedWidthCodec extends Codec {
  /** The number of characters. */
  readonly length: number;
}

/**
 * A codec that writes exactly `byteLength` bytes as one number, padded with the alphabet's first character.
 * With a sorted alphabet, text order equals byte order. `encode` throws RangeError for another number of bytes,
 * and `decode` for a value that does not fit them.
 * @example fixedWidth(BASE62, 20).length // 27
 */
export function fixedWidth(alphabet: string, byteLength: number): FixedWidthCodec {
  checkInteger(byteLength, 'byteLength', 1, MAX_BYTES);
  return overAlphabet(alphabet, (digits): FixedWidthCodec => {
    const values = invertAlphabet(digits);
    const length = digitCount(byteLength, digits.length);
    return {
      length,
      encode: (bytes) =>
        fromCodes(writeDigits(bytesToLimbs(checkByteLength(bytes, 'bytes', byteLength)), digits, length)),
      decode(text) {
        if (checkString(text, 'text').length !== length)
          throw new TypeError(`text must be ${length} characters, got ${text.length}`);
        const limbs = readDigits(text, values, digits.length);
        if (byteLengthOf(limbs) > byteLength)
          throw new RangeError(`The value must fit ${byteLength} bytes, got ${byteLengthOf(limbs)}`);
        return limbsToBytes(limbs, byteLength);
      },
    };
  });
}
