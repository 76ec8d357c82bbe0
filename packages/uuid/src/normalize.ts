import { formatUuidBytes, readUuidLike, uuidLikeBytes } from '@ids/internal';
import type { Uuid } from './types.ts';

/**
 * The lower-case dashed form of a UUID that may be in upper case, in braces, a URN, without dashes or among outer
 * spaces. Any version and variant bits are accepted.
 * @throws TypeError for other text.
 * @example normalizeUuid(' {6BA7B8109DAD11D180B400C04FD430C8} ') // '6ba7b810-9dad-11d1-80b4-00c04fd430c8'
 */
export function normalizeUuid(text: string): Uuid {
  return formatUuidBytes(uuidLikeBytes(text)) as Uuid;
}

/** Whether {@link normalizeUuid} can read the value. */
export function isUuidLike(value: unknown): boolean {
  return readUuidLike(value) !== undefined;
}

/** The UUID as a URN: `urn:uuid:` and its lower-case dashed form. */
export function toUrn(id: string): string {
  return ['urn:uuid:', normalizeUuid(id)].join('');
}
