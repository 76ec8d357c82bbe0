import { crc8, hex } from '@ids/encoding';
import {
  checkBoolean,
  checkString,
  clockOf,
  drawBytes,
  formatUuidBytes,
  type GeneratorOptions,
  isRecord,
  parseIsoDate,
  readDashedUuid,
  showSetting,
  sourceOf,
  type Time,
  toMillis,
  warnOfUnknown,
} from '@ids/internal';
import { fillPooled } from '@ids/random/pool';

/** A string that has the shape of a UUID v9. It is no RFC 9562 version. */
export type UuidV9 = string & { readonly __brand?: 'UuidV9' };

/** What {@link isValidUUIDv9} requires besides the shape. */
export interface UuidV9Checks {
  /** The last two digits are a CRC-8 of the rest. */
  checksum?: boolean;
  /** Digit 12 is a version marker. */
  version?: boolean;
}

/** The options of {@link uuidv9}. */
export interface UuidV9Options extends UuidV9Checks, GeneratorOptions {
  /** Up to 8 hex digits for the start. */
  prefix?: string;
  /** Up to 4 hex digits for the end, before any checksum. */
  suffix?: string;
  /** The time to encode, also as ISO 8601 text, or false for none. Defaults to now. */
  timestamp?: boolean | Time | string;
  /** Marks the id as version 1, or 4 without a time, so that strict validators pass it. Wins over `version`. */
  legacy?: boolean;
}

const OPTIONS = ['checksum', 'version', 'prefix', 'suffix', 'timestamp', 'legacy', 'now', 'random'];

/** Eleven hex digits of milliseconds end in 2527. */
const LAST_MILLIS = 16 ** 11 - 1;

function hexDigits(text: string, name: string, most: number): string {
  if (!/^[\da-f]*$/i.test(checkString(text, name)))
    throw new TypeError(`${name} must be hex digits, got ${showSetting(text)}`);
  if (text.length > most)
    throw new RangeError(`${name} must have at most ${most} digits, got ${text.length}`);
  return text.toLowerCase();
}

function timeDigits({ timestamp = true }: UuidV9Options, now: () => number): string {
  if (timestamp === false) return '';
  const time =
    timestamp === true
      ? now()
      : typeof timestamp === 'string'
        ? parseIsoDate(timestamp, 'timestamp')
        : timestamp;
  return toMillis(time, 0, LAST_MILLIS, 'timestamp').toString(16).padStart(11, '0');
}

/**
 * An id in the layout of the `uuid-v9` package: a prefix, the time and random digits. With every option but
 * `suffix`, only 38 bits are random.
 * @example uuidv9({ prefix: 'a1b2', checksum: true }) // 'a1b21944-acb6-f7a5-c798-9d9114713043'
 */
export function uuidv9(options: UuidV9Options = {}): UuidV9 {
  const now = clockOf(options);
  if ('getTime' in options) throw new TypeError('uuidv9 takes a Date as { timestamp }');
  const [checksum, version, legacy] = (['checksum', 'version', 'legacy'] as const).map((name) =>
    checkBoolean(options[name] ?? false, name),
  );
  const time = timeDigits(options, now);
  const start = hexDigits(options.prefix ?? '', 'prefix', 8) + time;
  const end = hexDigits(options.suffix ?? '', 'suffix', 4) + (checksum ? '00' : '');
  const random = drawBytes(sourceOf(options, fillPooled), 16);

  let digits = start + hex.encode(random);
  const insert = (at: number, marker: string): string => digits.slice(0, at) + marker + digits.slice(at);
  if (legacy || version) digits = insert(12, legacy ? (time ? '1' : '4') : '9');
  // Two markers push the last random byte out of the id, which frees it to choose the variant.
  if (legacy) digits = insert(16, '89ab'[random[15] & 3]);

  const bytes = hex.decode(digits.slice(0, 32 - end.length) + end);
  if (checksum) bytes[15] = crc8(bytes.subarray(0, 15));
  return formatUuidBytes(bytes) as UuidV9;
}

/** Whether the value has the dashed shape, in either case, and passes the checks asked for. */
export function isValidUUIDv9(value: unknown, checks?: UuidV9Checks): value is UuidV9 {
  // `filter` passes an index here, and the options that made an id serve to check it.
  if (isRecord(checks)) warnOfUnknown(checks, 'isValidUUIDv9', OPTIONS);
  const bytes = typeof value === 'string' && readDashedUuid(value);
  if (!bytes || (checks?.checksum && bytes[15] !== crc8(bytes.subarray(0, 15)))) return false;
  const marker = bytes[6] >> 4;
  return !checks?.version || marker === 9 || ((marker === 1 || marker === 4) && bytes[8] >> 6 === 2);
}
