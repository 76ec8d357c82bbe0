import type { Bytes } from './bytes.ts';
import { HEX_VALUES, topHexCode as hex } from './hex.ts';
import { readWord } from './words.ts';

const DASH = 45;

/** The dashed text of four 32-bit words. One call makes one flat string, with nothing left for a reader to join. */
export function formatUuid(a: number, b: number, c: number, d: number): string {
  // biome-ignore-start lint/suspicious/noAssignInExpressions: each shift brings the next digit to the top
  // biome-ignore format: one row a group; 45 is the dash
  return String.fromCharCode(
    hex(a), hex(a <<= 4), hex(a <<= 4), hex(a <<= 4), hex(a <<= 4), hex(a <<= 4), hex(a <<= 4), hex(a <<= 4), 45,
    hex(b), hex(b <<= 4), hex(b <<= 4), hex(b <<= 4), 45,
    hex(b <<= 4), hex(b <<= 4), hex(b <<= 4), hex(b <<= 4), 45,
    hex(c), hex(c <<= 4), hex(c <<= 4), hex(c <<= 4), 45,
    hex(c <<= 4), hex(c <<= 4), hex(c <<= 4), hex(c <<= 4),
    hex(d), hex(d <<= 4), hex(d <<= 4), hex(d <<= 4), hex(d <<= 4), hex(d <<= 4), hex(d <<= 4), hex(d <<= 4),
  );
  // biome-ignore-end lint/suspicious/noAssignInExpressions: see above
}

export function formatUuidBytes(bytes: Uint8Array, at = 0): string {
  return formatUuid(
    readWord(bytes, at),
    readWord(bytes, at + 4),
    readWord(bytes, at + 8),
    readWord(bytes, at + 12),
  );
}

/** The bytes of a dashed UUID with any version and variant bits, or nothing for other text. */
export function readDashedUuid(text: string): Bytes | undefined {
  if (text.length !== 36) return;
  const bytes = new Uint8Array(16);
  for (let at = 0, written = 0; at < 36; at += 2) {
    if ((at === 8 || at === 13 || at === 18 || at === 23) && text.charCodeAt(at++) !== DASH) return;
    const high = text.charCodeAt(at);
    const low = text.charCodeAt(at + 1);
    if ((high | low) > 127) return;
    const byte = (HEX_VALUES[high] << 4) | HEX_VALUES[low];
    if (byte < 0) return;
    bytes[written++] = byte;
  }
  return bytes;
}

/** The bytes of a UUID in any usual spelling, or nothing for other values. */
export function readUuidLike(value: unknown): Bytes | undefined {
  if (typeof value !== 'string') return;
  return (
    readDashedUuid(value) ??
    readDashedUuid(
      value
        .trim()
        .replace(/^\{(.{32,36})\}$|^urn:uuid:(.{32,36})$/i, '$1$2')
        .replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5'),
    )
  );
}

export function uuidLikeBytes(text: string): Bytes {
  const bytes = readUuidLike(text);
  if (bytes) return bytes;
  throw new TypeError('Invalid UUID: expected 32 hex digits, dashed 8-4-4-4-12 or not at all');
}
