import type { Bytes } from './bytes.ts';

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

/** Asks a source for `length` bytes in one call. */
export function drawBytes(source: (bytes: Uint8Array) => void, length: number): Bytes {
  const bytes = new Uint8Array(length);
  source(bytes);
  return bytes;
}
