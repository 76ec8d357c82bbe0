// The ways to write 128 bits. Each goes through the dashed UUID.
import { base64, base64url, decodeBase64Lenient, hex } from '@ids/encoding';
import { isUlid, ulidToUuid, uuidToUlid } from '@ids/ulid';
import { type ByteOrder, fromBytes, isUuidLike, normalizeUuid, toBytes, toUrn, validate } from '@ids/uuid';
import { isTypeId, parseTypeId, toTypeId } from '@ids/uuid/typeid';
import { base57, base58, translatorOf } from './short.ts';
import { isDecodedUuid, lowerAscii, unwrap } from './spellings.ts';

interface Form {
  read(text: string, options?: ShortOptions): string;
  write(uuid: string, prefix: string, alphabet?: string): string;
}

/** The alphabet of short UUIDs, and who to tell when none is named and two fit. */
export interface ShortOptions {
  alphabet?: string;
  note?(message: string): void;
}

/** How SQL clients print bytes: 0x..., \x... */
const HEX_MARK = /^[0\\]x/i;
export const BASE64 = /^[\w+/-]{21}[AQgw](==)?$/;

/** Bytes in an order, written in hex and read from hex or base64. */
const bytesForm = (order: ByteOrder): Form => ({
  read: (text) =>
    fromBytes(BASE64.test(text) ? decodeBase64Lenient(text) : toBytes(text.replace(HEX_MARK, '')), order),
  write: (uuid) => hex.encode(toBytes(uuid, order)),
});

const readBase64 = (text: string): string => fromBytes(decodeBase64Lenient(text));

const fitsOnlyBase57 = (text: string): boolean => base57.validate(text) && !base58.validate(text);

function readShort(text: string, { alphabet, note }: ShortOptions = {}): string {
  if (alphabet !== undefined) return translatorOf(alphabet).toUUID(text);
  if (fitsOnlyBase57(text))
    throw new TypeError("fits only base 57, as from Python's shortuuid; give --alphabet base57");
  if (base57.validate(text))
    note?.(
      "read short UUIDs in base 58, though base 57 fits too; for those of Python's shortuuid, give --alphabet base57",
    );
  return base58.toUUID(text);
}

export const FORMS: Record<string, Form> = {
  uuid: { read: normalizeUuid, write: (uuid) => uuid },
  ulid: { read: ulidToUuid, write: uuidToUlid },
  short: { read: readShort, write: (uuid, _prefix, alphabet) => translatorOf(alphabet).fromUUID(uuid) },
  typeid: {
    read: (text) => parseTypeId(lowerAscii(text)).uuid,
    write: (uuid, prefix) => toTypeId(prefix, uuid),
  },
  hex: { ...bytesForm('rfc'), read: (text) => normalizeUuid(text.replace(HEX_MARK, '')) },
  base64: { read: readBase64, write: (uuid) => base64.encode(toBytes(uuid)) },
  base64url: { read: readBase64, write: (uuid) => base64url.encode(toBytes(uuid)) },
  urn: { read: normalizeUuid, write: toUrn },
  microsoft: bytesForm('microsoft'),
  mysql: bytesForm('mysql'),
  java: bytesForm('java'),
};

/** Tells the form from the text. Bytes are taken to be in the RFC's order. */
function readAnyForm(text: string, options: ShortOptions): string {
  const short = translatorOf(options.alphabet);
  if (isUuidLike(text.replace(HEX_MARK, ''))) return FORMS.hex.read(text);
  if (isUlid(text)) return ulidToUuid(text);
  if (isTypeId(lowerAscii(text))) return FORMS.typeid.read(text);
  if (BASE64.test(text) && text.endsWith('==')) return readBase64(text);
  const isNamed = options.alphabet !== undefined;
  if (short.validate(text) && (isNamed || !BASE64.test(text) || validate(short.toUUID(text))))
    return readShort(text, options);
  if (!isNamed && fitsOnlyBase57(text) && !BASE64.test(text)) return readShort(text);
  if (!BASE64.test(text))
    throw new TypeError('not a UUID, ULID, short UUID, TypeID, or 16 bytes in hex or base64');
  throw new TypeError(
    `may be base64 without padding; choose with --from base64${short.validate(text) ? ' or --from short' : ''}${!isNamed && base57.validate(text) ? ', or --alphabet base57' : ''}`,
  );
}

/** Subtype 4 is always in the RFC's order. Each language's old driver wrote subtype 3 in an order of its own. */
function readBinary(text: string, subtype: number, from: string | undefined): string {
  if (subtype === 4) return readBase64(text);
  if (from) return FORMS[from].read(text);
  if (subtype !== 3)
    throw new TypeError(`subtype ${subtype} is no UUID; to read it as one, give --from base64`);
  throw new TypeError(
    'subtype 3 is ambiguous; name the driver that wrote it with --from java, --from microsoft (C#) or --from base64 (Python)',
  );
}

/** The dashed UUID of 128 bits in any form, or in the named one. */
export function readUuid(item: string, from?: string, options: ShortOptions = {}): string {
  const { text, subtype } = unwrap(item);
  if (subtype !== undefined) return readBinary(text, subtype, from);
  return from && !isDecodedUuid(item) ? FORMS[from].read(text, options) : readAnyForm(text, options);
}

/** A UUID in every form that `ids convert` writes, by the form's name. */
export const formsOf = (uuid: string): Record<string, string> =>
  Object.fromEntries(
    Object.entries(FORMS).map(([name, { write }]) => [name, write(normalizeUuid(uuid), '')]),
  );
