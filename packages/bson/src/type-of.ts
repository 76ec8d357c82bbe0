import { isBytes } from '@ids/internal';
import * as T from './bson-type.ts';
import type { Code } from './values/texts.ts';

/**
 * The name that a class of ours or of the `bson` package gives itself. Only a real class counts: data can hold a
 * `_bsontype` field, or even become a prototype, but it cannot be its own constructor's prototype.
 */
export function classTag(value: object): unknown {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || !prototype) return;
  const tag = prototype._bsontype;
  if (tag && typeof prototype.constructor === 'function' && prototype.constructor.prototype === prototype)
    return tag;
}

function typeOfTagged(tag: unknown, value: object): T.BSONType | undefined {
  // biome-ignore format: a table
  switch (tag) {
    case 'ObjectId': case 'ObjectID': return T.OBJECT_ID;
    case 'Int32': return T.INT32;
    case 'Double': return T.DOUBLE;
    case 'Long': return T.INT64;
    case 'Binary': return T.BINARY;
    case 'Decimal128': return T.DECIMAL;
    case 'Timestamp': return T.TIMESTAMP;
    case 'Code': return (value as Code).scope ? T.CODE_WITH_SCOPE : T.CODE;
    case 'BSONRegExp': return T.REGEX;
    case 'MinKey': return T.MIN_KEY;
    case 'MaxKey': return T.MAX_KEY;
    case 'DateTime': return T.DATE;
    case 'DBRef': return T.OBJECT;
    case 'DBPointer': return T.DB_POINTER;
    case 'BSONSymbol': return T.SYMBOL;
    case 'BSONUndefined': return T.UNDEFINED;
  }
}

/** `Date`, `Map` and the like, from any realm. */
export const builtInName = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function typeOfObject(value: object): T.BSONType | undefined {
  if (Array.isArray(value)) return T.ARRAY;
  if (Object.getPrototypeOf(value) === Object.prototype) return T.OBJECT;
  if (value instanceof Date) return T.DATE;
  const tag = classTag(value);
  if (tag) return typeOfTagged(tag, value);
  if (isBytes(value)) return T.BINARY;
  const name = builtInName(value);
  // Anything else, such as a Set or a Promise, would be written as an empty document.
  return name === 'Object' || name === 'Map'
    ? T.OBJECT
    : name === 'Date'
      ? T.DATE
      : name === 'RegExp'
        ? T.REGEX
        : undefined;
}

export const isInt32 = (value: number): boolean => (value | 0) === value && (value !== 0 || 1 / value > 0);

/** The type as which a value is written, if there is one. */
export function typeOf(value: unknown): T.BSONType | undefined {
  if (typeof value === 'string') return T.STRING;
  if (typeof value === 'number') return isInt32(value) ? T.INT32 : T.DOUBLE;
  if (typeof value === 'boolean') return T.BOOLEAN;
  if (value === null || value === undefined) return T.NULL;
  if (typeof value === 'object') return typeOfObject(value);
  if (typeof value === 'bigint') return T.INT64;
  if (typeof value === 'function') return T.CODE;
}
