/** The big-endian 32 bits at `at`, as a signed integer. */
export function readWord(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

export function writeWord(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word >> 24;
  bytes[at + 1] = word >> 16;
  bytes[at + 2] = word >> 8;
  bytes[at + 3] = word;
}

/** Adds 1 or -1 to a big-endian integer in place. False when it wrapped around. */
export function stepBytes(bytes: Uint8Array, step: 1 | -1): boolean {
  const wrapped = step > 0 ? 0 : 255;
  for (let at = bytes.length - 1; at >= 0; at--) {
    bytes[at] += step;
    if (bytes[at] !== wrapped) return true;
  }
  return false;
}

/** Asks a source for `length` bytes in one call. */
export function drawBytes(source: (bytes: Uint8Array) => void, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  source(bytes);
  return bytes;
}
