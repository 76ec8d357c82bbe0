// Whole-number bases without BigInt. A number is a list of unsigned 32-bit limbs, the lowest first.
// Digits move in groups worth less than 2^21, so that every step is exact in a double's 53 bits.
// An alphabet here has one UTF-16 unit a digit.
import { readWord } from './words.ts';

export function bytesToLimbs(bytes: Uint8Array): number[] {
  const limbs: number[] = [];
  // A place before the first byte reads as undefined, which shifts to 0.
  for (let at = bytes.length - 4; at > -4; at -= 4) limbs.push(readWord(bytes, at) >>> 0);
  return limbs;
}

/** The lowest `length` bytes of the number, big-endian. */
export function limbsToBytes(limbs: number[], length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let place = 0; place < length; place++) bytes[length - 1 - place] = limbs[place >> 2] >>> (place * 8);
  return bytes;
}

/** How many bytes the number needs. Its highest limb is not zero, as `readDigits` leaves it. */
export function byteLengthOf(limbs: number[]): number {
  return limbs.length && limbs.length * 4 - (Math.clz32(limbs[limbs.length - 1]) >> 3);
}

/** The number as exactly `length` character codes of the alphabet, padded with its zero. Uses `limbs` up. */
export function writeDigits(limbs: number[], alphabet: string, length: number): number[] {
  const base = alphabet.length;
  const codes = new Array<number>(length);
  let group = base;
  while (group * base < 2 ** 21) group *= base;
  for (let top = limbs.length - 1; length > 0; ) {
    let rest = 0;
    for (let at = top; at >= 0; at--) {
      const value = rest * 2 ** 32 + limbs[at];
      limbs[at] = Math.floor(value / group);
      rest = (value - limbs[at] * group) | 0;
    }
    if (top > 0 && !limbs[top]) top--;
    for (let unit = 1; unit < group && length > 0; unit *= base) {
      codes[--length] = alphabet.charCodeAt(rest % base);
      rest = (rest / base) | 0;
    }
  }
  return codes;
}

/** The number that the text spells. The text may be a secret, so an error gives a position and no character. */
export function readDigits(text: string, values: number[], base: number): number[] {
  const limbs: number[] = [];
  for (let at = 0; at < text.length; ) {
    let carry = 0;
    let scale = 1;
    for (; at < text.length && scale * base < 2 ** 21; at++, scale *= base) {
      const digit = values[text.charCodeAt(at)];
      if (!(digit < base)) throw new TypeError(`Invalid character at position ${at}`);
      carry = carry * base + digit;
    }
    for (let place = 0; place < limbs.length; place++) {
      const value = limbs[place] * scale + carry;
      carry = Math.floor(value / 2 ** 32);
      limbs[place] = value - carry * 2 ** 32;
    }
    if (carry) limbs.push(carry);
  }
  return limbs;
}

/** How many digits the largest number of `byteLength` bytes has. */
export function digitCount(byteLength: number, base: number): number {
  return Math.ceil((byteLength * 8) / Math.log2(base));
}
