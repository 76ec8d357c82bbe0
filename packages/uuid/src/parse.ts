import { type Bytes, formatUuidBytes, HEX_VALUES, invalidText, readDashedUuid } from '@ids/internal';
import { checkRoom } from './room.ts';
import type { Uuid } from './types.ts';
import { validate } from './validate.ts';

function invalid(value: unknown): TypeError {
  // With the right variant put in, does it pass?
  const isVariant =
    typeof value === 'string' &&
    /^[\da-f]$/i.test(value[19]) &&
    validate(`${value.slice(0, 19)}8${value.slice(20)}`);
  const wanted = isVariant
    ? 'the variant 8, 9, a or b at the start of the fourth group'
    : 'a version from 1 to 8';
  return invalidText('UUID', `8-4-4-4-12 hex digits with ${wanted}`, value);
}

/**
 * The 16 bytes of a UUID. {@link toBytes} also reads other spellings.
 * @throws TypeError unless {@link validate} accepts the text.
 */
export function parse(text: string): Bytes {
  const bytes = typeof text === 'string' && readDashedUuid(text);
  if (!bytes) throw invalid(text);
  const isVersioned = bytes[6] >= 0x10 && bytes[6] < 0x90 && bytes[8] >> 6 === 2;
  if (isVersioned || validate(text)) return bytes;
  throw invalid(text);
}

/**
 * The text of the 16 bytes at `offset`. {@link fromBytes} takes any bits.
 * @throws TypeError unless they are a UUID that {@link validate} accepts, and RangeError when there are too few.
 */
export function stringify(bytes: Uint8Array, offset = 0): Uuid {
  checkRoom(bytes, 'bytes', offset);
  const text = formatUuidBytes(bytes, offset);
  if (validate(text)) return text;
  throw new TypeError('Stringified UUID is invalid: its version or variant is not one of RFC 9562');
}

/**
 * The version of a UUID: 0 for the nil UUID and 15 for the max.
 * @throws TypeError unless {@link validate} accepts the text.
 */
export function version(text: string): number {
  if (!validate(text)) throw invalid(text);
  return HEX_VALUES[text.charCodeAt(14)];
}
