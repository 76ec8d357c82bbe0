import {
  checkString,
  formatBase32IdBytes,
  formatUuidBytes,
  invalidText,
  readBase32Id,
  refuseDocument,
  showSetting,
  uuidLikeBytes,
} from '@ids/internal';
import type { Uuid } from './types.ts';
import { v7 } from './v7/v7.ts';

/** A string that is a TypeID with this prefix, so that a `TypeId<'user'>` is no `TypeId<'order'>`. */
export type TypeId<Prefix extends string = string> = string & {
  readonly __brand?: 'TypeId';
  readonly __prefix?: Prefix;
};

const PREFIX = /^(?:[a-z](?:[a-z_]{0,61}[a-z])?)?$/;
const TYPE_ID = /^(?:[a-z](?:[a-z_]{0,61}[a-z])?_)?[0-7][\da-hjkmnp-tv-z]{25}$/;
const LOWER_CASE = 32;
const scratch = /* @__PURE__ */ new Uint8Array(16);

function checkPrefix(prefix: string): void {
  if (PREFIX.test(checkString(prefix, 'prefix'))) return;
  throw new TypeError(
    `prefix must be up to 63 of a-z and _, with a letter at each end, got ${showSetting(prefix)}`,
  );
}

function format<Prefix extends string>(prefix: Prefix, bytes: Uint8Array): TypeId<Prefix> {
  const suffix = formatBase32IdBytes(bytes, LOWER_CASE);
  // Unlike `+`, joining gives one flat string.
  return (prefix ? [prefix, suffix].join('_') : suffix) as TypeId<Prefix>;
}

const prefixOf = (id: string): string => id.slice(0, -27);

/**
 * A version 7 UUID behind the name of what it identifies. Each is greater than the last with the same prefix.
 * @example typeid('user') // 'user_01h455vb4pex5vsknk084sn02q'
 */
export function typeid<Prefix extends string = ''>(prefix: Prefix = '' as Prefix): TypeId<Prefix> {
  refuseDocument(prefix, 'typeid');
  checkPrefix(prefix);
  return format(prefix, v7(undefined, scratch));
}

/** The TypeID of any 128 bits in a UUID's usual spellings. */
export function toTypeId<Prefix extends string>(prefix: Prefix, uuid: string): TypeId<Prefix> {
  checkPrefix(prefix);
  return format(prefix, uuidLikeBytes(uuid));
}

/** Whether the value is a TypeID, with `prefix` if one is given. */
export function isTypeId<Prefix extends string = string>(
  value: unknown,
  prefix?: Prefix,
): value is TypeId<Prefix> {
  return (
    typeof value === 'string' && TYPE_ID.test(value) && (prefix === undefined || prefixOf(value) === prefix)
  );
}

/**
 * The prefix and the UUID of a TypeID.
 * @throws TypeError for other text, or for another prefix than the one given.
 */
export function parseTypeId<Prefix extends string = string>(
  id: string,
  prefix?: Prefix,
): { prefix: Prefix; uuid: Uuid } {
  if (!isTypeId(id)) throw invalidText('TypeID', 'a prefix, _ and 26 lower-case base-32 digits', id);
  const found = prefixOf(id);
  if (prefix !== undefined && found !== prefix)
    throw new TypeError(`Expected a TypeID with the prefix "${prefix}", not "${found}"`);
  return { prefix: found as Prefix, uuid: formatUuidBytes(readBase32Id(id.slice(-26))) as Uuid };
}
