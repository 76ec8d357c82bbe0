/** A document. Pass your own shape to `deserialize` to name its fields. */
export type Document = Record<string, unknown>;

// The type bytes of the specification, read as signed.
export const END = 0;
export const DOUBLE = 1;
export const STRING = 2;
export const OBJECT = 3;
export const ARRAY = 4;
export const BINARY = 5;
export const UNDEFINED = 6;
export const OBJECT_ID = 7;
export const BOOLEAN = 8;
export const DATE = 9;
export const NULL = 10;
export const REGEX = 11;
export const DB_POINTER = 12;
export const CODE = 13;
export const SYMBOL = 14;
export const CODE_WITH_SCOPE = 15;
export const INT32 = 16;
export const TIMESTAMP = 17;
export const INT64 = 18;
export const DECIMAL = 19;
export const MIN_KEY = -1;
export const MAX_KEY = 127;

/** The type numbers, under the names that MongoDB's `$type` gives them. */
export const BSONType = {
  endOfDocument: END,
  double: DOUBLE,
  string: STRING,
  object: OBJECT,
  array: ARRAY,
  binData: BINARY,
  undefined: UNDEFINED,
  objectId: OBJECT_ID,
  bool: BOOLEAN,
  date: DATE,
  null: NULL,
  regex: REGEX,
  dbPointer: DB_POINTER,
  javascript: CODE,
  symbol: SYMBOL,
  javascriptWithScope: CODE_WITH_SCOPE,
  int: INT32,
  timestamp: TIMESTAMP,
  long: INT64,
  decimal: DECIMAL,
  minKey: MIN_KEY,
  maxKey: MAX_KEY,
} as const;

/** One of the numbers in {@link BSONType}. */
export type BSONType = (typeof BSONType)[keyof typeof BSONType];

export const nameOfType = (type: number | undefined): string =>
  Object.entries(BSONType).find(([, number]) => number === type)?.[0] ?? 'not BSON';
