import { checkBoolean, checkFunction, checkString } from '@ids/internal';
import { ObjectId } from '@ids/objectid';
import * as T from '../bson-type.ts';
import { checkLongKeys, inOrder, LONG_KEY, setField } from '../fields.ts';
import { Binary, UUID } from '../values/binary.ts';
import { DateTime, fitsDate } from '../values/date-time.ts';
import { Decimal128 } from '../values/decimal128.ts';
import { Long } from '../values/long.ts';
import { BSONUndefined, MaxKey, MinKey } from '../values/markers.ts';
import { Double, Int32, USUAL_NAN } from '../values/numbers.ts';
import { asReference, DBPointer } from '../values/references.ts';
import { BSONRegExp, BSONSymbol, Code } from '../values/texts.ts';
import { Timestamp } from '../values/timestamp.ts';
import { Cursor, int32At, NAME_SLOTS } from './cursor.ts';
import type { DeserializeOptions } from './options.ts';
import { readValidation } from './validation.ts';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** For each hash of a name, the latest document that had such a name. */
const lastSeenIn = /* @__PURE__ */ new Float64Array(NAME_SLOTS);
let documentCount = 0;

/** False only when a name with this hash is certainly new to the document, which spares most fields a slow lookup. */
function mayRepeat(slot: number, serial: number): boolean {
  // A document nested in this one has a higher number, and may have taken the slot since.
  const isTaken = lastSeenIn[slot] >= serial;
  lastSeenIn[slot] = serial;
  return isTaken;
}

/** Syntax that JavaScript would read another way than PCRE, and Unicode classes, which are slow to compile. */
const NOT_FOR_JAVASCRIPT = /\\[AEGHKNPQRVXZaeghopz]|\[:/;

/** A `RegExp` where one means the same; an `x` flag, or syntax that only PCRE knows, stays as it is. */
function toRegExp(pattern: string, options: string): RegExp | BSONRegExp {
  try {
    if (/^[imsu]*$/.test(options) && !NOT_FOR_JAVASCRIPT.test(pattern)) return new RegExp(pattern, options);
  } catch {
    // Kept below.
  }
  return new BSONRegExp(pattern, options);
}

/** Turns the BSON at the cursor into values. */
export class Decoder extends Cursor {
  readonly #lossless: boolean;
  readonly #promoteValues: boolean;
  readonly #promoteLongs: boolean;
  readonly #promoteBuffers: boolean;
  readonly #useBigInt64: boolean;
  readonly #bsonRegExp: boolean;
  readonly #aliasInput: boolean;
  readonly #fieldsAsRaw: Record<string, boolean> | undefined;

  readonly #isRaw: boolean;
  readonly #allowsInvalidText: ((key: string) => boolean) | undefined;
  readonly #rename: DeserializeOptions['renameRepeatedKey'];
  #longKeys = 0;

  constructor(bytes: Uint8Array, options: DeserializeOptions) {
    super(bytes, options);
    this.#lossless = checkBoolean(options.lossless ?? false, 'lossless');
    this.#promoteValues = checkBoolean(options.promoteValues ?? true, 'promoteValues') && !this.#lossless;
    this.#promoteLongs = checkBoolean(options.promoteLongs ?? true, 'promoteLongs') && this.#promoteValues;
    this.#promoteBuffers =
      checkBoolean(options.promoteBuffers ?? false, 'promoteBuffers') && this.#promoteValues;
    this.#useBigInt64 = checkBoolean(options.useBigInt64 ?? false, 'useBigInt64');
    this.#bsonRegExp = checkBoolean(options.bsonRegExp ?? false, 'bsonRegExp') || this.#lossless;
    this.#aliasInput = checkBoolean(options.aliasInput ?? false, 'aliasInput');
    this.#fieldsAsRaw = options.fieldsAsRaw;
    this.#isRaw = checkBoolean(options.raw ?? false, 'raw');
    this.#allowsInvalidText = readValidation(options);
    this.#rename = options.renameRepeatedKey && checkFunction(options.renameRepeatedKey, 'renameRepeatedKey');
  }

  document(outerEnd: number, depth: number): T.Document {
    const end = this.open(outerEnd, depth);
    const document: T.Document = {};
    const keys: string[] | undefined = this.#lossless ? [] : undefined;
    const serial = ++documentCount;
    while (this.at < end) {
      const start = this.at;
      const type = this.type();
      let key = this.#allowsInvalidText ? this.#lenientName(end, depth) : this.name(end);
      // The hash does not know a new name, and two names with invalid bytes may read alike.
      const isSuspect = mayRepeat(this.nameSlot, serial) || this.#allowsInvalidText || this.#rename;
      if (isSuspect && Object.hasOwn(document, key)) key = this.#repeatedKey(key, start);
      if (key.length > LONG_KEY) checkLongKeys(++this.#longKeys, start);
      keys?.push(key);
      setField(
        document,
        key,
        this.#isRaw || this.#fieldsAsRaw?.[key] === true
          ? this.#raw(type, end, depth)
          : this.value(type, end, depth),
      );
    }
    this.at++;
    return keys ? inOrder(document, keys) : document;
  }

  #repeatedKey(key: string, offset: number): string {
    if (this.#rename) return checkString(this.#rename(key, offset), 'The result of renameRepeatedKey');
    throw this.fault(`The field ${JSON.stringify(key.slice(0, 100))} occurs twice`, offset);
  }

  /** A top-level name also decides how the text under it is read. */
  #lenientName(end: number, depth: number): string {
    if (depth > 1) return this.name(end);
    this.isLenient = true;
    const key = this.name(end);
    this.isLenient = this.#allowsInvalidText?.(key) === true;
    return key;
  }

  #array(outerEnd: number, depth: number, isRaw: boolean): unknown[] {
    const end = this.open(outerEnd, depth);
    const items: unknown[] = [];
    while (this.at < end) {
      const type = this.type();
      this.skipName(end);
      items.push(isRaw ? this.#raw(type, end, depth) : this.value(type, end, depth));
    }
    this.at++;
    return items;
  }

  /** Like `value`, but documents stay bytes. */
  #raw(type: number, end: number, depth: number): unknown {
    if (type === T.ARRAY) return this.#array(end, depth + 1, true);
    if (type !== T.OBJECT) return this.value(type, end, depth);
    const start = this.at;
    this.at = this.open(end, depth + 1) + 1;
    return this.#slice(start, this.at - start);
  }

  #slice(start: number, length: number): Uint8Array {
    const view = new Uint8Array(this.bytes.buffer, this.bytes.byteOffset + start, length);
    return this.#aliasInput ? view : view.slice();
  }

  /** @param depth The level of the document that holds the value. */
  value(type: number, end: number, depth: number): unknown {
    switch (type) {
      case T.STRING:
        return this.string(end);
      case T.INT32:
        return this.#promoteValues ? this.int32(end) : new Int32(this.int32(end));
      case T.DOUBLE:
        return this.#double(end);
      case T.OBJECT: {
        const document = this.document(end, depth + 1);
        return this.#lossless ? document : asReference(document);
      }
      case T.ARRAY:
        return this.#array(end, depth + 1, false);
      case T.BOOLEAN: {
        const byte = this.bytes[this.take(1, end)];
        if (byte > 1) throw this.fault('A boolean is neither 0 nor 1', this.at - 1);
        return byte === 1;
      }
      case T.NULL:
        return null;
      case T.OBJECT_ID:
        return this.#objectId(end);
      case T.INT64:
      case T.DATE:
      case T.TIMESTAMP:
        return this.#sixtyFourBits(type, end);
      case T.BINARY:
        return this.#binary(end);
      default:
        return this.#rareValue(type, end, depth);
    }
  }

  #rareValue(type: number, end: number, depth: number): unknown {
    switch (type) {
      case T.DECIMAL:
        return new Decimal128(this.bytes.subarray(this.take(16, end), this.at));
      case T.REGEX:
        return this.#bsonRegExp
          ? new BSONRegExp(this.name(end), this.name(end))
          : toRegExp(this.name(end), this.name(end));
      case T.CODE:
        return new Code(this.string(end));
      case T.CODE_WITH_SCOPE: {
        const start = this.at;
        const ownEnd = start + this.int32(end);
        if (ownEnd > end) throw this.fault('A value does not fit its document', start);
        const code = new Code(this.string(ownEnd), this.document(ownEnd, depth + 1));
        if (this.at !== ownEnd) throw this.fault('A scope ends before its stated size', start);
        return code;
      }
      case T.SYMBOL:
        return this.#promoteValues ? this.string(end) : new BSONSymbol(this.string(end));
      case T.DB_POINTER:
        return new DBPointer(this.string(end), this.#objectId(end));
      case T.UNDEFINED:
        return this.#lossless ? new BSONUndefined() : undefined;
      default:
        return type === T.MIN_KEY ? new MinKey() : new MaxKey();
    }
  }

  #objectId(end: number): ObjectId {
    return new ObjectId(this.bytes, this.take(12, end));
  }

  #double(end: number): number | Double {
    const start = this.take(8, end);
    bits.setInt32(0, int32At(this.bytes, start), true);
    bits.setInt32(4, int32At(this.bytes, start + 4), true);
    const value = bits.getFloat64(0, true);
    if (this.#promoteValues) return value;
    const nanBits = Number.isNaN(value) ? bits.getBigUint64(0, true) : USUAL_NAN;
    return nanBits === USUAL_NAN ? new Double(value) : Object.assign(new Double(value), { nanBits });
  }

  #sixtyFourBits(type: number, end: number): unknown {
    const start = this.take(8, end);
    const low = int32At(this.bytes, start);
    const high = int32At(this.bytes, start + 4);
    if (type === T.TIMESTAMP) return new Timestamp({ t: high >>> 0, i: low >>> 0 });
    const nearest = high * 2 ** 32 + (low >>> 0);
    if (type === T.DATE)
      return fitsDate(nearest) ? new Date(nearest) : new DateTime(new Long(low, high).toBigInt());
    if (this.#useBigInt64) return new Long(low, high).toBigInt();
    return this.#promoteLongs && Number.isSafeInteger(nearest) ? nearest : new Long(low, high);
  }

  #binary(end: number): Uint8Array | Binary {
    const [size, subType] = this.binaryHead(end);
    const bytes = this.#slice(this.take(size, end), size);
    if (this.#promoteBuffers) return bytes;
    return subType === 4 && size === 16 ? new UUID(bytes) : new Binary(bytes, subType);
  }
}
