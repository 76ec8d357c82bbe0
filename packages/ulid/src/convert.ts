import {
  type Bytes,
  checkByteLength,
  formatBase32IdBytes,
  formatUuidBytes,
  readBase32Id,
  uuidLikeBytes,
} from '@ids/internal';
import { checkUlid } from './read.ts';
import type { Ulid } from './text.ts';

/**
 * The 16 bytes of a ULID.
 * @throws TypeError for other text.
 */
export function ulidToBytes(id: string): Bytes {
  return readBase32Id(checkUlid(id));
}

/**
 * The ULID that 16 bytes hold.
 * @throws RangeError for another number of bytes.
 */
export function ulidFromBytes(bytes: Uint8Array): Ulid {
  return formatBase32IdBytes(checkByteLength(bytes, 'bytes', 16)) as Ulid;
}

/** The same 128 bits as a lower-case dashed UUID, whose version and variant bits mean nothing. */
export function ulidToUuid(id: string): string {
  return formatUuidBytes(ulidToBytes(id));
}

/** The ULID of any 128 bits in a UUID's usual spellings. A version 7 UUID keeps its time. */
export function uuidToUlid(id: string): Ulid {
  return ulidFromBytes(uuidLikeBytes(id));
}
