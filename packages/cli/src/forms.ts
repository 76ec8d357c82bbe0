// The ways to write 128 bits. Each goes through the dashed UUID.
import { base64, base64url, decodeBase64Lenient, hex } from '@ids/encoding';
import { isUlid, ulidToUuid, uuidToUlid } from '@ids/ulid';
import { type ByteOrder, fromBytes, isUuidLike, normalizeUuid, toBytes, toUrn, validate } from '@ids/uuid';
import { createTranslator } from '@ids/uuid/short';
import { isTypeId, parseTypeId, toTypeId } from '@ids/uuid/typeid';
import { lowerAscii } from './input/lists.ts';

interface Form {
  read(text: string): string;
  write(uuid: string, prefix: string): string;
}

export const short = createTranslator();

/** How SQL clients print bytes: 0x..., \x... */
const HEX_MARK = /^[0\\]x/i;
const BASE64 = /^[\w+/-]{21}[AQgw](==)?$/;

/** Bytes in an order, written in hex and read from hex or base64. */
const bytesForm = (order: ByteOrder): Form => ({
  read: (text) =>
    fromBytes(BASE64.test(text) ? decodeBase64Lenient(text) : toBytes(text.replace(HEX_MARK, '')), order),
  write: (uuid) => hex.encode(toBytes(uuid, order)),
});

const readBase64 = (text: string): string => fromBytes(decodeBase64Lenient(text));

export const FORMS: Record<string, Form> = {
  uuid: { read: normalizeUuid, write: (uuid) => uuid },
  ulid: { read: ulidToUuid, write: uuidToUlid },
  short: { read: short.toUUID, write: short.fromUUID },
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
};

/** Tells the form from the text. Bytes are taken to be in the RFC's order. */
export function readAnyForm(text: string): string {
  if (isUuidLike(text.replace(HEX_MARK, ''))) return FORMS.hex.read(text);
  if (isUlid(text)) return ulidToUuid(text);
  if (isTypeId(lowerAscii(text))) return FORMS.typeid.read(text);
  if (BASE64.test(text) && text.endsWith('==')) return readBase64(text);
  if (short.validate(text) && (!BASE64.test(text) || validate(short.toUUID(text)))) return short.toUUID(text);
  if (!BASE64.test(text))
    throw new TypeError('not a UUID, ULID, short UUID, TypeID, or 16 bytes in hex or base64');
  throw new TypeError(
    `may be base64 without padding; choose with --from base64${short.validate(text) ? ' or --from short' : ''}`,
  );
}
