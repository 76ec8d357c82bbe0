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
import { isRefusal } from '../errors.ts';
import { NAMED_EPOCHS } from './epochs.ts';
import { BASE64, FORMS, readUuid } from './forms.ts';
import { base57, base58, translatorOf } from './short.ts';
import { lowerAscii, unwrap } from './spellings.ts';

/** The options of {@link readingsOf}, which are those of `ids inspect`. */
export interface ReadOptions extends SonyflakeFormat {
  /** The one kind to read the text as. */
  as?: string;
  /** The form of 128 bits that the text has, such as `'java'`. */
  from?: string;
  /** The one alphabet to read a short UUID in: its characters, `'base58'` or `'base57'`. */
  alphabet?: string;
  /** Of a Snowflake or Sonyflake, in Unix milliseconds. */
  epoch?: number;
}

/** One thing that some text may be. Its other fields depend on its kind. */
export interface Reading {
  kind: string;
  /** When the id was made, if it says. */
  time?: Date;
  /** The same bits as a UUID, if there are 128. */
  uuid?: string;
  [part: string]: unknown;
}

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

  short(text, { alphabet }) {
    const isPlain = alphabet === undefined && !base57.validate(text);
    if (isPlain) return base58.validate(text) ? [uuidParts(base58.toUUID(text))] : [];
    return (alphabet === undefined ? ['base58', 'base57'] : [alphabet])
      .filter((name) => translatorOf(name).validate(text))
      .map((name) => ({ alphabet: name, ...uuidParts(translatorOf(name).toUUID(text)) }));
  },

  ksuid(text) {
    if (!isKsuid(text)) return [];
    const { date, timestamp, payload } = Ksuid.parse(text);
    return [{ time: date, timestamp, payload: hex.encode(payload) }];
  },

  objectid: (text) =>
    /^\w{24}$|objectid\(/i.test(text) ? unlessRefused(() => inspectObjectId(normalizeObjectId(text))) : [],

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

  mastodon(text, { as, epoch, layout }) {
    const isAnother = !as && (epoch !== undefined || layout !== undefined);
    if (!isDecimal(text) || isAnother || BigInt(text) >= 2n ** 63n) return [];
    return [{ time: new Date(Number(BigInt(text) >> 16n)), sequence: Number(BigInt(text) & 0xffffn) }];
  },

  tbsl: (text) => (isTbsl(text) ? [parseTbsl(text)] : []),

  // These two hold nothing to read, so only their usual lengths count unless they are asked for.
  cuid2: (text, { as }) => (isCuid2(text, as ? text.length : 24) ? [{ length: text.length }] : []),
  nanoid: (text, { as }) =>
    /^[\w-]+$/.test(text) && (as || text.length === 21) ? [{ length: text.length }] : [],
};

export const KINDS = Object.keys(READERS);

const DAY = 86_400_000;

/** Mastodon began in 2016, and no id of any kind is from before 1990. */
function isPlausible({ kind, time }: Reading): boolean {
  if (!time) return false;
  return +time < Date.now() + DAY && +time >= Date.UTC(kind === 'mastodon' ? 2016 : 1990, 0);
}

function checkOptions({ as, from, alphabet, epoch: _epoch, layout: _layout, ...others }: ReadOptions): void {
  const [unknown] = Object.keys(others);
  if (unknown)
    throw new TypeError(
      `Unknown option ${unknown} in readingsOf; the valid ones are as, from, alphabet, epoch, layout`,
    );
  if (as !== undefined && !KINDS.includes(as)) throw new TypeError(`as must be one of ${KINDS.join(', ')}`);
  translatorOf(alphabet);
  if (from !== undefined && !Object.hasOwn(FORMS, from))
    throw new TypeError(`from must be one of ${Object.keys(FORMS).join(', ')}`);
}

/**
 * Everything that the text may be, with plausible dates first.
 * @throws TypeError when it is no id, with the reason.
 * @example readingsOf('01ARZ3NDEKTSV4RRFFQ69G5FAV')[0].kind // 'ulid'
 */
export function readingsOf(item: string, options: ReadOptions = {}): Reading[] {
  checkOptions(options);
  const { text: bare, subtype } = unwrap(item);
  const isBytes =
    options.from !== undefined || subtype !== undefined || (bare.endsWith('==') && BASE64.test(bare));
  const text = isBytes ? readUuid(item, options.from, options) : bare;
  const readings = (options.as ? [options.as] : KINDS).flatMap((kind) =>
    READERS[kind](text, options).map((parts) => ({ kind, ...parts })),
  );
  if (readings.length === 0)
    throw new TypeError(options.as ? `not a valid ${options.as}` : 'not an id of a known kind');
  return readings.sort((a, b) => Number(isPlausible(b)) - Number(isPlausible(a)));
}
