import type { Bytes } from './bytes.ts';

// Whole-number bases without BigInt. A number is a list of unsigned 32-bit limbs, the lowest first.
// Digits move in groups, and dividing is done by multiplying with a reciprocal, which is several times quicker.
// An alphabet here has one UTF-16 unit a digit.

export function bytesToLimbs(bytes: Uint8Array): Uint32Array {
  const limbs = new Uint32Array(Math.ceil(bytes.length / 4));
  // A shift counts modulo 32.
  for (let place = 0; place < bytes.length; place++)
    limbs[place >> 2] |= bytes[bytes.length - 1 - place] << (place * 8);
  return limbs;
}

/** The lowest `length` bytes of the number, big-endian. */
export function limbsToBytes(limbs: number[], length: number): Bytes {
  const bytes = new Uint8Array(length);
  for (let place = 0; place < length; place++) bytes[length - 1 - place] = limbs[place >> 2] >>> (place * 8);
  return bytes;
}

/** The number as exactly `length` character codes of the alphabet, padded with its zero. Uses `limbs` up. */
export function writeDigits(limbs: number[] | Uint32Array, alphabet: string, length: number): number[] {
  const base = alphabet.length;
  const codes = Array<number>(length);
  let group = base;
  while (group * base < 2 ** 30) group *= base;
  for (let top = limbs.length - 1; length; ) {
    let rest = 0;
    for (let at = top; at >= 0; at--) {
      // The estimate is held just under the true quotient, and the exact remainder shows when it fell one short.
      let quotient = ((rest * 2 ** 32 + limbs[at]) * (1 / group) - 1e-4) >>> 0;
      rest = (limbs[at] - Math.imul(quotient, group)) | 0;
      for (; rest >= group; rest -= group) quotient++;
      limbs[at] = quotient;
    }
    if (top && !limbs[top]) top--;
    for (let unit = 1; unit < group && length; unit *= base) {
      const higher = ((rest + 0.5) * (1 / base)) | 0;
      codes[--length] = alphabet.charCodeAt(rest - higher * base);
      rest = higher;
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
      // A scale under 2^21 keeps this exact in a double's 53 bits.
      const value = limbs[place] * scale + carry;
      carry = (value / 2 ** 32) | 0;
      limbs[place] = value >>> 0;
    }
    if (carry) limbs.push(carry);
  }
  return limbs;
}
