export { bsonType, ObjectId } from '@ids/objectid';
export { BSONType, type Document } from './bson-type.ts';
export { deserialize, deserializeStream } from './decode/deserialize.ts';
export type { DeserializeOptions } from './decode/options.ts';
export { readDocuments } from './decode/read-documents.ts';
export { BsonReader, type ReaderMark, type ReaderState } from './decode/reader.ts';
export { at, exclude, include, lookup, merge, type Path, type TypeByName } from './documents.ts';
export { EJSON } from './ejson/ejson.ts';
export type { EJSONParseOptions } from './ejson/parse.ts';
export type { EJSONStringifyOptions } from './ejson/writer.ts';
export type { SerializeOptions } from './encode/options.ts';
export {
  calculateObjectSize,
  serialize,
  serializeWithBufferAndIndex,
  setInternalBufferSize,
} from './encode/serialize.ts';
export { BSONError } from './error.ts';
export type { Limits } from './limits.ts';
export { BSONOffsetError, BSONRuntimeError } from './other-errors.ts';
export { Binary, UUID } from './values/binary.ts';
export { DateTime } from './values/date-time.ts';
export { Decimal128 } from './values/decimal128.ts';
export { Long } from './values/long.ts';
export { BSONUndefined, MaxKey, MinKey } from './values/markers.ts';
export { Double, Int32 } from './values/numbers.ts';
export { DBPointer, DBRef } from './values/references.ts';
export { BSONRegExp, BSONSymbol, Code } from './values/texts.ts';
export { Timestamp } from './values/timestamp.ts';
export { BSONValue, type ExtendedJSONOptions } from './values/value.ts';
export { BSONVersionError } from './version-error.ts';
