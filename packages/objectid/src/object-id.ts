import {
  type Bytes,
  brand,
  checkByteLength,
  checkBytes,
  checkInteger,
  compareText,
  INSPECT,
  isBytes,
  isRecord,
  readWord,
  writeWord,
} from '@ids/internal';
import { base64ToHex, hexToBase64 } from './base64.ts';
import { objectId } from './generate.ts';
import { checkObjectId, isObjectId } from './read.ts';
import { formatObjectId, type ObjectIdHex, wordOf } from './text.ts';

/** The key under which each BSON value has the name of its type, as in the `bson` package. */
export const bsonType: unique symbol = /* @__PURE__ */ Symbol.for('@@mdb.bson.type');

/** An ObjectId of the `bson` package or a driver. */
export interface ObjectIdLike {
  readonly _bsontype: string;
  toHexString(): string;
}

/** What an {@link ObjectId} can be made from. */
export type ObjectIdInput = string | Uint8Array | { $oid: string } | ObjectIdLike;

/** The text inside a wrapper or an ObjectId of any package; other values pass through. */
function unwrap(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const isForeign = value._bsontype === 'ObjectId' || value._bsontype === 'ObjectID';
  if (isForeign && typeof value.toHexString === 'function') return value.toHexString();
  return Object.keys(value).length === 1 ? value.$oid : undefined;
}

function checkRoom(bytes: Uint8Array, offset: number): void {
  checkInteger(offset, 'offset', 0, checkBytes(bytes, 'bytes').length - 12);
}

/**
 * A MongoDB ObjectId as an unchangeable value.
 * @example new ObjectId('507f1f77bcf86cd799439011').getTimestamp() // 2012-10-17T21:13:27.000Z
 */
export class ObjectId {
  static {
    brand(ObjectId, 'ObjectId');
  }

  /** For programs that set it for the `bson` package. Our hex is quick to make, so none is kept either way. */
  static cacheHexString = false;

  // Three words cost far less to make and keep than a Uint8Array.
  private readonly a: number;
  private readonly b: number;
  private readonly c: number;

  /**
   * A new id, or the one given.
   * @throws TypeError for any other value, `null` included, and RangeError for another number of bytes.
   */
  constructor(input?: ObjectIdInput);
  /** The 12 bytes at `offset`, which are copied. */
  constructor(bytes: Uint8Array, offset: number);
  constructor(input: ObjectIdInput = objectId(), offset?: number) {
    if (isBytes(input)) {
      if (offset === undefined) checkByteLength(input, 'bytes', 12);
      const at = checkInteger(offset ?? 0, 'offset', 0, input.length - 12);
      this.a = readWord(input, at);
      this.b = readWord(input, at + 4);
      this.c = readWord(input, at + 8);
    } else {
      const text = checkObjectId(unwrap(input));
      this.a = wordOf(text, 0);
      this.b = wordOf(text, 1);
      this.c = wordOf(text, 2);
    }
  }

  /** Whether the value is an id that the constructor takes. */
  static isValid(value: unknown): boolean {
    return isBytes(value) ? value.length === 12 : isObjectId(unwrap(value));
  }

  /**
   * The id of a time in Unix **seconds**, as in the `bson` package.
   * @param rest The other 8 bytes, or their 16 hex digits. Defaults to zeros, which suit a query.
   */
  static createFromTime(seconds: number, rest: Uint8Array | string = new Uint8Array(8)): ObjectId {
    // `Date.now() / 1000` has a fraction.
    const whole = typeof seconds === 'number' ? Math.floor(seconds) : seconds;
    const time = checkInteger(whole, 'seconds', 0, 2 ** 32 - 1);
    if (typeof rest === 'string') return new ObjectId(time.toString(16).padStart(8, '0') + rest);
    return new ObjectId(
      formatObjectId(time, readWord(checkByteLength(rest, 'rest', 8), 0), readWord(rest, 4)),
    );
  }

  /** @throws TypeError unless `text` is 24 hex digits. */
  static createFromHexString(text: string): ObjectId {
    return new ObjectId(checkObjectId(text));
  }

  /** @throws TypeError unless `text` is 16 characters of base64. */
  static createFromBase64(text: string): ObjectId {
    return new ObjectId(base64ToHex(text));
  }

  /** A new id, so that the class can be a driver's `pkFactory`. */
  static createPk(): ObjectId {
    return new ObjectId();
  }

  static fromExtendedJSON(json: { $oid: string }): ObjectId {
    return ObjectId.createFromHexString(json?.$oid);
  }

  /** The bytes of a new id, for now or for a time in Unix **seconds**. */
  static generate(seconds?: number): Bytes {
    return new ObjectId(
      objectId(seconds === undefined ? seconds : checkInteger(seconds, 'seconds', 0, 2 ** 32 - 1) * 1000),
    ).id;
  }

  /** Makes the `bson` package refuse this value, where it would otherwise store a subdocument. */
  get _bsontype(): 'ObjectId' {
    return 'ObjectId';
  }

  /** The same name, under a key that parsed data cannot have. */
  get [bsonType](): 'ObjectId' {
    return 'ObjectId';
  }

  /** A copy of the 12 bytes. */
  get id(): Bytes {
    return this.writeTo(new Uint8Array(12));
  }

  /** Writes the 12 bytes at `offset`, and returns `bytes`. */
  writeTo<Target extends Uint8Array>(bytes: Target, offset = 0): Target {
    checkRoom(bytes, offset);
    writeWord(bytes, offset, this.a);
    writeWord(bytes, offset + 4, this.b);
    writeWord(bytes, offset + 8, this.c);
    return bytes;
  }

  /** The 24 lower-case hex digits. */
  toHexString(): ObjectIdHex {
    return formatObjectId(this.a, this.b, this.c);
  }

  /** The 24 lower-case hex digits. */
  toString(encoding?: 'hex'): ObjectIdHex;
  /** Or 16 characters of base64. */
  toString(encoding: 'hex' | 'base64'): string;
  toString(encoding?: 'hex' | 'base64'): string {
    return encoding === 'base64' ? hexToBase64(this.toHexString()) : this.toHexString();
  }

  /** The 24 lower-case hex digits. */
  toJSON(): ObjectIdHex {
    return this.toHexString();
  }

  /** The id as Extended JSON has it. */
  toExtendedJSON(): { $oid: ObjectIdHex } {
    return { $oid: this.toHexString() };
  }

  /** The second in which the id was made. */
  getTimestamp(): Date {
    return new Date((this.a >>> 0) * 1000);
  }

  /** Whether `other` is the same id, in any form. A value that is no id equals nothing. */
  equals(other: unknown): boolean {
    return ObjectId.isValid(other) && this.compare(other as ObjectIdInput) === 0;
  }

  /**
   * Orders ids as MongoDB does.
   * @throws TypeError when `other` is no id.
   */
  compare(other: ObjectIdInput): -1 | 0 | 1 {
    // With nothing given, the constructor would make a new id.
    return compareText(this.toHexString(), new ObjectId(other ?? '').toHexString());
  }

  /** The code that makes this id. `console.log` shows it. */
  inspect(): string {
    return `new ObjectId('${this}')`;
  }

  [INSPECT](): string {
    return this.inspect();
  }
}
