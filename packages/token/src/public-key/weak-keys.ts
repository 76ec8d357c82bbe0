// Keys that platforms load without complaint, and under which anyone can make a signature.
import { MIN_RSA_BITS } from './algorithms.ts';

const toBigInt = (bytes: Iterable<number>): bigint =>
  [...bytes].reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);

export function checkRsa(bits: number, exponent: Uint8Array): void {
  if (bits < MIN_RSA_BITS)
    throw new RangeError(`An RSA key must have at least ${MIN_RSA_BITS} bits, got ${bits}`);
  if (!(exponent[exponent.length - 1] & 1) || toBigInt(exponent.slice(-1024)) < 3)
    throw new RangeError("An RSA key's exponent must be odd, and at least 3");
}

/** The eight points of small order have y = 0, y² = 1, or 121665 y⁴ = 121666 (2 y² - 1), by the curve of RFC 8032. */
export function checkEd25519(point: Uint8Array): void {
  const square = BigInt.asUintN(255, toBigInt(point.slice(0, 32).reverse())) ** 2n;
  const product = square * (square - 1n) * (121665n * square ** 2n - 121666n * (2n * square - 1n));
  if (product % (2n ** 255n - 19n) === 0n) throw new RangeError('An Ed25519 key must not be of small order');
}
