// The library stores any key that it can parse, even one that was cut short, which could never sign anyone in.
import { passkeyRejected } from './rejection.ts';

// COSE's labels and numbers, from RFC 9053 and RFC 8230.
const KEY_TYPE = 1;
const [OKP, EC2, RSA] = [1, 2, 3];
const [CURVE, X, Y] = [-1, -2, -3];
const [P_256, ED25519] = [1, 6];
const [MODULUS, EXPONENT] = [-1, -2];

export function checkCoseKey(key: ReadonlyMap<number, unknown>): void {
  const bytesAt = (label: number): Uint8Array => {
    const value = key.get(label);
    return value instanceof Uint8Array ? value : new Uint8Array();
  };
  const isOddAboveOne = (bytes: Uint8Array): boolean =>
    bytes[bytes.length - 1] % 2 === 1 && bytes.reduce((sum, byte) => sum + byte) > 1;

  const type = key.get(KEY_TYPE);
  const isWhole =
    (type === EC2 && key.get(CURVE) === P_256 && bytesAt(X).length === 32 && bytesAt(Y).length === 32) ||
    (type === OKP && key.get(CURVE) === ED25519 && bytesAt(X).length === 32) ||
    (type === RSA && bytesAt(MODULUS).length >= 256 && isOddAboveOne(bytesAt(EXPONENT)));
  if (!isWhole)
    throw passkeyRejected('The key must be a whole one of P-256, Ed25519, or RSA with 2,048 bits or more');
}
