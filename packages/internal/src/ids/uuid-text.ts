import type { Bytes } from '../bytes/bytes.ts';
import { invalidText } from '../checks/check.ts';
import { HEX_VALUES, topHexCode as hex } from '../text/hex.ts';

const DASH = 45;

/** The dashed text of four words. Unrolled, since one call makes one flat string; see the benchmark's `v4` row. */
export function formatUuidWords(a: number, b: number, c: number, d: number): string {
  // biome-ignore format: one row a group; 45 is the dash
  return String.fromCharCode(
    hex(a), hex(a << 4), hex(a << 8), hex(a << 12), hex(a << 16), hex(a << 20), hex(a << 24), hex(a << 28), 45,
    hex(b), hex(b << 4), hex(b << 8), hex(b << 12), 45,
    hex(b << 16), hex(b << 20), hex(b << 24), hex(b << 28), 45,
    hex(c), hex(c << 4), hex(c << 8), hex(c << 12), 45,
    hex(c << 16), hex(c << 20), hex(c << 24), hex(c << 28),
    hex(d), hex(d << 4), hex(d << 8), hex(d << 12), hex(d << 16), hex(d << 20), hex(d << 24), hex(d << 28),
  );
}

/** A version 4 UUID from four random words. */
export const formatUuidV4 = (a: number, b: number, c: number, d: number): string =>
  formatUuidWords(a, (b & ~0xf000) | 0x4000, (c >>> 2) | (1 << 31), d);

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
  throw invalidText('UUID', '32 hex digits, dashed 8-4-4-4-12 or not at all', text);
}
