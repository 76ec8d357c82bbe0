import { type Bytes, checkByteLength, checkChoice, formatUuidBytes, uuidLikeBytes } from '@ids/internal';
import type { Uuid } from './types.ts';

/**
 * How a system lays out the 16 bytes: `rfc` in the order of the text, `microsoft` as .NET's `Guid.ToByteArray`,
 * and `mysql` as `UUID_TO_BIN(id, 1)`.
 */
export type ByteOrder = 'rfc' | 'microsoft' | 'mysql';

/** Which RFC byte stands at each of the first eight places. The last eight never move. */
const PLACES: Record<ByteOrder, number[]> = {
  rfc: [0, 1, 2, 3, 4, 5, 6, 7],
  microsoft: [3, 2, 1, 0, 5, 4, 7, 6],
  mysql: [6, 7, 4, 5, 0, 1, 2, 3],
};

const placesOf = (order: ByteOrder): number[] =>
  PLACES[checkChoice(order, 'order', Object.keys(PLACES) as ByteOrder[])];

/** The 16 bytes of any UUID that {@link normalizeUuid} reads. */
export function toBytes(id: string, order: ByteOrder = 'rfc'): Bytes {
  const places = placesOf(order);
  return uuidLikeBytes(id).map((byte, at, bytes) => (at < 8 ? bytes[places[at]] : byte));
}

/**
 * The UUID that 16 bytes hold, with any version and variant bits.
 * @throws RangeError for another number of bytes.
 */
export function fromBytes(bytes: Uint8Array, order: ByteOrder = 'rfc'): Uuid {
  const ordered = new Uint8Array(checkByteLength(bytes, 'bytes', 16));
  for (const [at, place] of placesOf(order).entries()) ordered[place] = bytes[at];
  return formatUuidBytes(ordered) as Uuid;
}
