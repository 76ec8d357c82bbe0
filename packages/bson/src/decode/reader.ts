import { brand } from '@ids/internal';
import type { ObjectId } from '@ids/objectid';
import * as T from '../bson-type.ts';
import type { Binary } from '../values/binary.ts';
import type { DateTime } from '../values/date-time.ts';
import type { Decimal128 } from '../values/decimal128.ts';
import type { Double, Int32 } from '../values/numbers.ts';
import type { DBPointer } from '../values/references.ts';
import type { BSONRegExp, BSONSymbol, Code } from '../values/texts.ts';
import type { Timestamp } from '../values/timestamp.ts';
import { ReaderPosition } from './reader-position.ts';

export type { ReaderMark, ReaderState } from './reader-position.ts';

/**
 * Reads BSON one field at a time, and builds no tree. Each read method moves to the next field by itself, and takes
 * the name that the field must have. A call out of turn throws `BSONError`, names the state, and passes no value.
 * @example
 * const reader = new BsonReader(bytes);
 * reader.readStartDocument();
 * reader.readString('name');
 */
export class BsonReader extends ReaderPosition {
  static {
    brand(BsonReader, 'BsonReader');
  }

  readStartDocument(name?: string): void {
    this.start('readStartDocument', T.OBJECT, name);
  }

  readEndDocument(): void {
    this.finish('readEndDocument', 'endOfDocument');
  }

  readStartArray(name?: string): void {
    this.start('readStartArray', T.ARRAY, name);
  }

  readEndArray(): void {
    this.finish('readEndArray', 'endOfArray');
  }

  /** The next value whatever its type, whole, as lossless mode gives it. An int64 is a `bigint`. */
  readValue(name?: string): unknown {
    return this.read('readValue', undefined, name);
  }

  readDouble(name?: string): number {
    return this.read<Double>('readDouble', T.DOUBLE, name).value;
  }

  readString(name?: string): string {
    return this.read('readString', T.STRING, name);
  }

  readBinary(name?: string): Binary {
    return this.read('readBinary', T.BINARY, name);
  }

  /** The number of bytes in the next value, a binary, which stays unread. */
  peekBinarySize(): number {
    return this.peekBinary('peekBinarySize')[0];
  }

  /** The subtype of the next value, a binary, which stays unread. */
  peekBinarySubType(): number {
    return this.peekBinary('peekBinarySubType')[1];
  }

  readUndefined(name?: string): undefined {
    this.read('readUndefined', T.UNDEFINED, name);
  }

  readObjectId(name?: string): ObjectId {
    return this.read('readObjectId', T.OBJECT_ID, name);
  }

  readBoolean(name?: string): boolean {
    return this.read('readBoolean', T.BOOLEAN, name);
  }

  /** A `DateTime` only where `Date` cannot hold it. */
  readDateTime(name?: string): Date | DateTime {
    return this.read('readDateTime', T.DATE, name);
  }

  readNull(name?: string): null {
    return this.read('readNull', T.NULL, name);
  }

  readRegularExpression(name?: string): BSONRegExp {
    return this.read('readRegularExpression', T.REGEX, name);
  }

  readDBPointer(name?: string): DBPointer {
    return this.read('readDBPointer', T.DB_POINTER, name);
  }

  readJavaScript(name?: string): Code {
    return this.read('readJavaScript', T.CODE, name);
  }

  readJavaScriptWithScope(name?: string): Code {
    return this.read('readJavaScriptWithScope', T.CODE_WITH_SCOPE, name);
  }

  readSymbol(name?: string): string {
    return this.read<BSONSymbol>('readSymbol', T.SYMBOL, name).value;
  }

  readInt32(name?: string): number {
    return this.read<Int32>('readInt32', T.INT32, name).value;
  }

  readTimestamp(name?: string): Timestamp {
    return this.read('readTimestamp', T.TIMESTAMP, name);
  }

  readInt64(name?: string): bigint {
    return this.read('readInt64', T.INT64, name);
  }

  readDecimal128(name?: string): Decimal128 {
    return this.read('readDecimal128', T.DECIMAL, name);
  }

  readMinKey(name?: string): void {
    this.read('readMinKey', T.MIN_KEY, name);
  }

  readMaxKey(name?: string): void {
    this.read('readMaxKey', T.MAX_KEY, name);
  }
}
