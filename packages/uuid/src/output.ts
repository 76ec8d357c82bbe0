// Generators hold a UUID as four 32-bit words, a to d, so that it stays in registers until it is text.
import { formatUuid, isBytes } from '@ids/internal';
import type { Uuid } from './types.ts';

/** The second word with a version in place. */
export const withVersion = (word: number, version: number): number => (word & ~0xf000) | (version << 12);

/** The third word with the RFC's variant in place. */
export const withVariant = (word: number): number => ((word << 2) >>> 2) | (1 << 31);

/** Refuses bytes that cannot hold a UUID at `offset`. Generators call it before they change any state. */
export function checkRoom(bytes: Uint8Array, name: string, offset = 0): Uint8Array {
  if (isBytes(bytes) && bytes.length >= offset + 16 && offset >>> 0 === offset) return bytes;
  throw new (isBytes(bytes) && typeof offset === 'number' ? RangeError : TypeError)(
    `${name} must be a Uint8Array with 16 bytes at offset`,
  );
}

/** The UUID as text, or written into a buffer that has passed {@link checkRoom}. */
export function output(
  a: number,
  b: number,
  c: number,
  d: number,
  buffer?: Uint8Array,
  offset = 0,
): Uuid | Uint8Array {
  if (!buffer) return formatUuid(a, b, c, d) as Uuid;
  // A shift counts modulo 32, so this takes each word's bytes from the top.
  for (let words = [a, b, c, d], at = 0; at < 16; at++) buffer[offset++] = words[at >> 2] >> (24 - at * 8);
  return buffer;
}

/** The third word with the first two bytes of a node in its low half. */
export const withNode = (word: number, node: Uint8Array): number =>
  (word & ~0xffff) | (node[0] << 8) | node[1];
