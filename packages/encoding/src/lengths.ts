/** How many bytes the number needs. Its highest limb is not zero, as `readDigits` leaves it. */
export function byteLengthOf(limbs: number[]): number {
  return limbs.length && limbs.length * 4 - (Math.clz32(limbs[limbs.length - 1]) >> 3);
}

/** How many digits the largest number of `byteLength` bytes has. */
export function digitCount(byteLength: number, base: number): number {
  return Math.ceil((byteLength * 8) / Math.log2(base));
}
