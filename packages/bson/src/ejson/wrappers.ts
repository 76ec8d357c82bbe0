// The objects, such as `{ "$oid": "…" }`, by which Extended JSON names a type.
import { ObjectId } from '@ids/objectid';
import { BSONError } from '../error.ts';
import { Binary, UUID } from '../values/binary.ts';
import { parsing } from '../values/check.ts';
import { DateTime, fitsDate } from '../values/date-time.ts';
import { Decimal128 } from '../values/decimal128.ts';
import { Long } from '../values/long.ts';
import { BSONUndefined, MaxKey, MinKey } from '../values/markers.ts';
import { DBPointer } from '../values/references.ts';
import { BSONRegExp, BSONSymbol, Code } from '../values/texts.ts';
import { Timestamp } from '../values/timestamp.ts';
import type { Json, JsonNumber, JsonObject } from './json-tree.ts';
import { readDouble, readInt32 } from './numbers.ts';

function need(holds: unknown, what: string): asserts holds {
  if (!holds) throw new BSONError(`Expected ${what}`);
}

function text(json: Json): string {
  need(typeof json === 'string', 'a string');
  return json;
}

function whole(json: Json): number {
  need(
    (json as JsonNumber | null)?.kind === 'number' && /^\d+$/.test((json as JsonNumber).text),
    'a whole number',
  );
  return Number((json as JsonNumber).text);
}

/** The values of an object that has exactly these keys, in any order. */
export function exactly(json: Json, ...names: string[]): Json[] {
  const { kind, keys, values } = (json ?? {}) as JsonObject;
  if (kind !== 'object' || keys.length !== names.length || !names.every((name) => keys.includes(name))) {
    throw new BSONError(`Expected an object with only ${names.join(' and ')}`);
  }
  return names.map((name) => values[keys.indexOf(name)]);
}

const objectId = (json: Json): ObjectId => parsing(() => new ObjectId(text(json)));

/** For each wrapper's key: from its content to the value, with nothing promoted. */
const READERS: Record<string, (content: Json) => unknown> = {
  $oid: objectId,
  $numberInt: (content) => readInt32(text(content)),
  $numberLong: (content) => new Long(text(content)),
  $numberDouble: (content) => readDouble(text(content)),
  $numberDecimal: (content) => new Decimal128(text(content)),
  $symbol: (content) => new BSONSymbol(text(content)),
  $code: (content) => new Code(text(content)),
  $uuid: (content) => new UUID(text(content)),
  $binary(content) {
    const [base64, subType] = exactly(content, 'base64', 'subType').map(text);
    need(/^[0-9a-f]{1,2}$/i.test(subType), 'a subType of two hex digits');
    const binary = Binary.createFromBase64(base64, Number.parseInt(subType, 16));
    return binary.sub_type === 4 && binary.length() === 16 ? binary.toUUID() : binary;
  },
  $date(content) {
    const date =
      typeof content === 'string'
        ? DateTime.fromISOString(content)
        : new DateTime(new Long(text(exactly(content, '$numberLong')[0])).toBigInt());
    return fitsDate(Number(date.milliseconds)) ? date.toDate() : date;
  },
  $timestamp(content) {
    const [t, i] = exactly(content, 't', 'i').map(whole);
    return new Timestamp({ t, i });
  },
  $regularExpression(content) {
    const [pattern, options] = exactly(content, 'pattern', 'options').map(text);
    return new BSONRegExp(pattern, options);
  },
  $dbPointer(content) {
    const [namespace, id] = exactly(content, '$ref', '$id');
    return new DBPointer(text(namespace), objectId(exactly(id, '$oid')[0]));
  },
  $minKey(content) {
    need(whole(content) === 1, '1');
    return new MinKey();
  },
  $maxKey(content) {
    need(whole(content) === 1, '1');
    return new MaxKey();
  },
  $undefined(content) {
    need(content === true, 'true');
    return new BSONUndefined();
  },
};

export const isWrapperKey = (key: string): boolean => key[0] === '$' && Object.hasOwn(READERS, key);

export const readWrapper = (object: JsonObject, key: string): unknown =>
  READERS[key](exactly(object, key)[0]);
