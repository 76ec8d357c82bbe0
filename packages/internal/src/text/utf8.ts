// Strict UTF-8 that needs neither `Buffer` nor `TextEncoder`.
import type { Bytes } from '../bytes/bytes.ts';
import { fromCodes } from './text.ts';

/** How many bytes follow the first one of a code point. */
const trailingCount = (code: number): number => (code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3);
const isSurrogate = (code: number): boolean => code >> 11 === 0x1b;

export function toUtf8(text: string): Bytes {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) as number;
    if (isSurrogate(code)) throw new TypeError(`Half of a surrogate pair at position ${at}`);
    if (code > 0xffff) at++;
    length += 1 + trailingCount(code);
  }
  const bytes = new Uint8Array(length);
  for (let at = 0, written = 0; at < text.length; at++) {
    const code = text.codePointAt(at) as number;
    if (code > 0xffff) at++;
    let trailing = trailingCount(code);
    bytes[written++] = trailing ? (0xf80 >> trailing) | (code >> (6 * trailing)) : code;
    while (trailing-- > 0) bytes[written++] = 0x80 | ((code >> (6 * trailing)) & 63);
  }
  return bytes;
}

export function fromUtf8(bytes: Uint8Array): string {
  const units: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const start = at;
    let code = bytes[at++];
    if (code > 0x7f) {
      // The first byte has one leading 1 for each byte of the sequence.
      const length = Math.clz32(~code << 24);
      code &= 0x7f >> length;
      while (at < start + length && bytes[at] >> 6 === 2) code = (code << 6) | (bytes[at++] & 63);
      const isShortest = length > 1 && at - start === length && trailingCount(code) === length - 1;
      if (!isShortest || isSurrogate(code) || code > 0x10ffff)
        throw new TypeError(`Invalid UTF-8 at byte ${start}`);
    }
    if (code > 0xffff) units.push(0xd7c0 + (code >> 10), 0xdc00 | (code & 1023));
    else units.push(code);
  }
  return fromCodes(units);
}
