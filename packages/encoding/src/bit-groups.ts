import { asciiCodes, checkBytes, checkString, digitValues, fromCodes } from '@ids/internal';
import { type Codec, strayCharacter } from './codec.ts';

const PAD = 61;

/**
 * The grouping of RFC 4648, for an alphabet of 32 or 64 characters.
 * @param block Text is padded with `=` to a multiple of this many characters; 1 means no padding.
 */
export function bitGroupCodec(
  name: string,
  alphabet: string,
  block: number,
  values = digitValues(alphabet),
): Codec {
  const digits = asciiCodes(alphabet);
  const width = Math.log2(digits.length);
  const mask = digits.length - 1;
  const padded = (length: number): number => Math.ceil(length / block) * block;

  return {
    encode(bytes) {
      const codes = new Uint8Array(padded(Math.ceil((checkBytes(bytes, 'bytes').length * 8) / width)));
      let written = 0;
      let buffer = 0;
      let bits = 0;
      for (let at = 0; at < bytes.length; at++) {
        buffer = (buffer << 8) | bytes[at];
        for (bits += 8; bits >= width; bits -= width)
          codes[written++] = digits[(buffer >> (bits - width)) & mask];
      }
      if (bits > 0) codes[written++] = digits[(buffer << (width - bits)) & mask];
      while (written < codes.length) codes[written++] = PAD;
      return fromCodes(codes);
    },

    decode(text) {
      let end = checkString(text, 'text').length;
      while (text.charCodeAt(end - 1) === PAD) end--;
      const bytes = new Uint8Array((end * width) / 8);
      let written = 0;
      let buffer = 0;
      let bits = 0;
      for (let at = 0; at < end; at++) {
        const value = values[text.charCodeAt(at)];
        if (!(value >= 0)) throw strayCharacter(name, at);
        buffer = (buffer << width) | value;
        bits += width;
        if (bits >= 8) {
          bits -= 8;
          bytes[written++] = buffer >> bits;
        }
      }
      if (text.length !== padded(end)) throw new TypeError(`Invalid ${name} padding`);
      if (bits >= width || buffer & ((1 << bits) - 1)) throw new TypeError(`Invalid ${name}: leftover bits`);
      return bytes;
    },
  };
}
