import { formsOf, type Reading, type ReadOptions, readingsOf, unwrapId } from '@ids/cli/readings';
import { base64, hex } from '@ids/encoding';
import { DISCORD_EPOCH, TWITTER_EPOCH } from '@ids/snowflake';
import { toTypeId } from '@ids/uuid/typeid';
import { diagram } from './diagram.ts';
import { type Child, disclosure, element, valueList } from './dom.ts';
import { bitsOf } from './layouts.ts';
import { fromNow, inUtc } from './time.ts';

export interface View {
  title: string;
  time?: Date;
  content(): Child[];
}

// biome-ignore format: a table
const NAMES: Record<string, string> = {
  uuid: 'UUID', uuidv9: 'UUID v9', ulid: 'ULID', typeid: 'TypeID', short: 'Short UUID', ksuid: 'KSUID', objectid: 'ObjectId',
  snowflake: 'Snowflake', sonyflake: 'Sonyflake', mastodon: 'Mastodon id', tbsl: 'TBSL', cuid2: 'Cuid2', nanoid: 'NanoID',
  twitter: 'Twitter', discord: 'Discord', sony: 'Sony', infocyph: 'infocyph',
  hex: 'Hex', base64: 'Base64', base64url: 'Base64url', urn: 'URN', microsoft: '.NET bytes', mysql: 'MySQL bytes', java: 'Java bytes',
};

/** `machineId` becomes `Machine id`. */
const labelOf = (name: string): string =>
  name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** A reading names a chosen epoch by its date. */
function epochName(epoch: string): string {
  const known = { [TWITTER_EPOCH]: 'twitter', [DISCORD_EPOCH]: 'discord' }[Date.parse(epoch)];
  return NAMES[known ?? epoch] ?? epoch.replace(/-01-01$/, '');
}

function titleOf({ kind, version, epoch, layout, special }: Reading): string {
  const details = [
    version && `version ${version}`,
    special,
    layout && `${NAMES[layout as string]} layout`,
    epoch && `${epochName(epoch as string)} epoch`,
  ];
  return [NAMES[kind], ...details].filter(Boolean).join(', ');
}

function otherForms(
  { kind, uuid, prefix }: Reading,
  id: string,
  digits: string | undefined,
): [string, string][] {
  if (uuid) {
    // The bits alone hold neither a TypeID's prefix nor a short UUID's alphabet.
    const forms = {
      ...formsOf(uuid),
      typeid: toTypeId(String(prefix ?? ''), uuid),
      ...(kind === 'short' && { short: id }),
    };
    return Object.entries(forms).map(([name, text]) => [NAMES[name], text]);
  }
  if (!digits) return [[NAMES[kind], id]];
  const bytes = Uint8Array.from(digits.match(/.{8}/g) ?? [], (byte) => Number.parseInt(byte, 2));
  const own: [string, string] = kind === 'objectid' ? ['Shell', `ObjectId("${id}")`] : [NAMES[kind], id];
  return [own, ['Hex', hex.encode(bytes)], ['Base64', base64.encode(bytes)]];
}

function describe(reading: Reading, id: string): Child[] {
  const {
    kind: _kind,
    uuid: _uuid,
    version: _version,
    epoch: _epoch,
    layout: _layout,
    variant: _variant,
    time,
    ...parts
  } = reading;
  const facts = Object.entries<unknown>({ ...(time && { time, unixTime: time.getTime() / 1000 }), ...parts })
    .filter(([, value]) => value !== '')
    .map(([name, value]): [string, string] => [
      labelOf(name),
      value instanceof Date ? value.toISOString() : String(value),
    ]);
  const bits = bitsOf(reading, id);
  return [
    bits
      ? diagram(bits.fields, bits.digits)
      : element(
          'p',
          'quiet',
          'It is random throughout, so it holds no time. Only its length and letters suggest this kind.',
        ),
    facts.length > 0 && element('h4', '', 'What it holds'),
    facts.length > 0 && valueList(facts),
    element('h4', '', 'Its forms'),
    valueList(otherForms(reading, id, bits?.digits)),
  ];
}

export const timeLabel = (time: Date | undefined): Child =>
  time && element('span', 'when', `${inUtc(time)}, ${fromNow(time)}`);

/** MongoDB's subtype 3 does not say its byte order, so we show each. */
function everyReading(text: string, format?: ReadOptions): [title: string, reading: Reading][] {
  try {
    return readingsOf(text, format).map((reading) => [titleOf(reading), reading]);
  } catch (error) {
    if (!/subtype 3/.test((error as Error).message)) throw error;
    return Object.entries({ java: 'Java', microsoft: 'C#', base64: 'Python' }).map(([from, driver]) => {
      const [reading] = readingsOf(text, { from });
      return [`${titleOf(reading)}, if ${driver} wrote it`, reading];
    });
  }
}

/** An id that this page has made. */
export function madeView(id: string, format: ReadOptions): View {
  const [read] = readingsOf(id, format);
  // Our v9 has no prefix and no checksum, so its time is certain.
  const reading = read.kind === 'uuidv9' ? { kind: read.kind, time: read.timeIfNoPrefix as Date } : read;
  return { title: titleOf(reading), time: reading.time, content: () => describe(reading, id) };
}

/** @throws TypeError when the text is no id, or does not have that format. */
export function idView(text: string, format?: ReadOptions): View {
  const [[title, first], ...others] = everyReading(text, format);
  const id = first.uuid ?? unwrapId(text);
  const ownText = (reading: Reading): string => (reading.kind === 'uuidv9' ? id : unwrapId(text));
  const rows = (): Child[] =>
    others.map(([name, reading]) =>
      disclosure([element('b', '', name), timeLabel(reading.time)], () =>
        describe(reading, ownText(reading)),
      ),
    );
  return {
    title,
    time: first.time,
    content: () => [
      others.length > 0 &&
        element(
          'section',
          'others',
          element('p', '', 'The id does not say which kind it is. It may also be:'),
          ...rows(),
        ),
      ...describe(first, ownText(first)),
    ],
  };
}
