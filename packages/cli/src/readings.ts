// Every way in which a piece of text can be an id. A reader gives none when the text does not fit its kind.
import { hex } from '@ids/encoding';
import { isKsuid, Ksuid } from '@ids/ksuid';
import { inspectObjectId, normalizeObjectId } from '@ids/objectid';
import { isCuid2 } from '@ids/random/cuid2';
import { isTbsl, parseSnowflake, parseSonyflake, parseTbsl, type SonyflakeFormat } from '@ids/snowflake';
import { isUlid, ulidTime, ulidToUuid } from '@ids/ulid';
import { inspectUuid, isUuidLike, MAX, NIL, normalizeUuid } from '@ids/uuid';
import { isTypeId, parseTypeId } from '@ids/uuid/typeid';
import { isValidUUIDv9 } from '@ids/uuid/v9';
import { isRefusal } from './errors.ts';
import { short } from './forms.ts';
import { lowerAscii, withoutBraces } from './input/lists.ts';
import { NAMED_EPOCHS } from './options.ts';

export interface ReadOptions extends SonyflakeFormat {
  as?: string;
  epoch?: number;
}

export type Reading = { kind: string };
type Reader = (text: string, options: ReadOptions) => object[];

function unlessRefused(read: () => object): object[] {
  try {
    return [read()];
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

function uuidParts(uuid: string): object {
  if (uuid === NIL || uuid === MAX) return { uuid, special: uuid === NIL ? 'nil' : 'max' };
  const { version, ...rest } = inspectUuid(uuid);
  // Only the RFC's variant has versions.
  return rest.variant === 'rfc' ? { uuid, version, ...rest } : { uuid, ...rest };
}

const isDecimal = (text: string): boolean => /^\d{1,20}$/.test(text);
const dayOf = (millis: number): string => new Date(millis).toISOString().replace('T00:00:00.000Z', '');

const SNOWFLAKE_EPOCHS: [string, number | undefined][] = [['2020-01-01', undefined], ...NAMED_EPOCHS];
const SONYFLAKE_FORMATS = [
  ['sony', Date.UTC(2014, 8, 1)],
  ['sony', Date.UTC(2025, 0, 1)],
  ['infocyph', Date.UTC(2020, 0, 1)],
] as const;

const READERS: Record<string, Reader> = {
  uuid: (text) => (isUuidLike(text) ? [uuidParts(normalizeUuid(text))] : []),

  uuidv9(text, { as }) {
    const uuid = isUuidLike(text) && normalizeUuid(text);
    // Without its marker, a v9 cannot be told from any other 128 bits.
    if (!uuid || (uuid[14] !== '9' && !as)) return [];
    const timeIfNoPrefix = new Date(Number.parseInt(uuid.slice(0, 8) + uuid.slice(9, 12), 16));
    return [{ timeIfNoPrefix, checksumHolds: isValidUUIDv9(uuid, { checksum: true }) }];
  },

  ulid: (text) =>
    isUlid(text)
      ? [{ time: ulidTime(text), random: text.slice(10).toUpperCase(), uuid: ulidToUuid(text) }]
      : [],

  typeid(text, { as }) {
    // With no prefix, upper case is a ULID.
    const id = as || text.includes('_') ? lowerAscii(text) : text;
    if (!isTypeId(id)) return [];
    const { prefix, uuid } = parseTypeId(id);
    return [{ prefix, ...uuidParts(uuid) }];
  },

  short: (text) => (short.validate(text) ? [uuidParts(short.toUUID(text))] : []),

  ksuid(text) {
    if (!isKsuid(text)) return [];
    const { date, timestamp, payload } = Ksuid.parse(text);
    return [{ time: date, timestamp, payload: hex.encode(payload) }];
  },

  objectid: (text) =>
    /^\w{24}$|objectid\(|\$oid/i.test(text)
      ? unlessRefused(() => inspectObjectId(normalizeObjectId(text.includes('$') ? `{${text}}` : text)))
      : [],

  snowflake(text, options) {
    if (!isDecimal(text)) return [];
    const epochs: typeof SNOWFLAKE_EPOCHS =
      options.epoch === undefined ? SNOWFLAKE_EPOCHS : [[dayOf(options.epoch), options.epoch]];
    return epochs.flatMap(([name, epoch]) =>
      unlessRefused(() => ({ epoch: name, ...parseSnowflake(text, { epoch }) })),
    );
  },

  sonyflake(text, options) {
    // Twitter's and Discord's epochs name a Snowflake.
    const isSnowflake = !options.as && [...NAMED_EPOCHS.values()].includes(options.epoch as number);
    if (!isDecimal(text) || isSnowflake) return [];
    return SONYFLAKE_FORMATS.slice(options.epoch === undefined ? 0 : 1)
      .filter(([layout]) => layout === (options.layout ?? layout))
      .flatMap(([layout, usual]) => {
        const epoch = options.epoch ?? usual;
        return unlessRefused(() => ({
          layout,
          epoch: dayOf(epoch),
          ...parseSonyflake(text, { layout, epoch }),
        }));
      });
  },

  tbsl: (text) => (isTbsl(text) ? [parseTbsl(text)] : []),

  // These two hold nothing to read, so only their usual lengths count unless they are asked for.
  cuid2: (text, { as }) => (isCuid2(text, as ? text.length : 24) ? [{ length: text.length }] : []),
  nanoid: (text, { as }) =>
    /^[\w-]+$/.test(text) && (as || text.length === 21) ? [{ length: text.length }] : [],
};

export const KINDS = Object.keys(READERS);

/** @throws TypeError when the text is no id. */
export function readingsOf(item: string, options: ReadOptions): Reading[] {
  const text = withoutBraces(item);
  const readings = (options.as ? [options.as] : KINDS).flatMap((kind) =>
    READERS[kind](text, options).map((parts) => ({ kind, ...parts })),
  );
  if (readings.length === 0)
    throw new TypeError(options.as ? `not a valid ${options.as}` : 'not an id of a known kind');
  return readings;
}
