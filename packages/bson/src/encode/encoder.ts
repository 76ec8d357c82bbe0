import { checkBoolean, isBytes } from '@ids/internal';
import { ObjectId, type ObjectIdLike } from '@ids/objectid';
import * as T from '../bson-type.ts';
import type { Binary } from '../values/binary.ts';
import type { DateTime } from '../values/date-time.ts';
import type { Decimal128 } from '../values/decimal128.ts';
import type { Long } from '../values/long.ts';
import { type Double, type Int32, USUAL_NAN } from '../values/numbers.ts';
import type { DBPointer } from '../values/references.ts';
import type { BSONSymbol, Code } from '../values/texts.ts';
import type { Timestamp } from '../values/timestamp.ts';
import { bytesOf, fieldMap } from '../walker.ts';
import type { SerializeOptions } from './options.ts';
import { Output } from './output.ts';

/** Turns values into BSON. Our classes have the fields of the `bson` package's, so one path writes both. */
export class Encoder extends Output {
  #checkKeys = false;

  /** Writes from `offset` on, over whatever is there. After an error, the encoder cannot be used again. */
  encode(document: unknown, options: SerializeOptions, offset: number): void {
    this.startAt(offset, options);
    this.#checkKeys = checkBoolean(options.checkKeys ?? false, 'checkKeys');
    this.#root(document);
  }

  /** The outermost document, or a scope. */
  #root(given: unknown): void {
    const document = this.resolve(given);
    if (this.typeOf(document) !== T.OBJECT) throw this.refusal('Expected a document');
    this.#document(document as T.Document);
  }

  #close(start: number): void {
    this.leave();
    this.byte(0);
    this.view.setInt32(start, this.at - start, true);
  }

  #document(document: T.Document): void {
    const start = this.reserve(4);
    this.enter(document);
    const map = fieldMap(document);
    if (map) for (const [key, value] of map) this.#field(this.checkKey(key), value);
    else {
      // V8 reads each value by position in a loop of exactly this form, where `Object.keys` costs a lookup a field.
      for (const key in document) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
        if (Object.prototype.hasOwnProperty.call(document, key)) this.#field(key, document[key]);
      }
    }
    this.#close(start);
  }

  #array(items: unknown[]): void {
    const start = this.reserve(4);
    this.enter(items);
    for (let index = 0; index < items.length; index++) this.#element(`${index}`, this.resolve(items[index]));
    this.#close(start);
  }

  #field(key: string, given: unknown): void {
    const value = this.resolve(given);
    if (value === undefined && this.ignoreUndefined) return;
    if (this.#checkKeys && /^\$(?!(?:ref|id|db|clusterTime)$)|\./.test(key)) {
      this.key = key;
      throw this.refusal('A key cannot start with $ or hold a dot');
    }
    this.#element(key, value);
  }

  #element(key: string, value: unknown): void {
    this.key = key;
    const type = typeof value === 'string' ? T.STRING : this.typeOf(value);
    this.head(type, key);
    switch (type) {
      case T.STRING:
        return this.string(value as string);
      case T.INT32:
        return this.int32(typeof value === 'number' ? value : (value as Int32).value);
      case T.DOUBLE:
        return this.#double(value as number | Double);
      case T.OBJECT:
        return this.#document(value as T.Document);
      case T.ARRAY:
        return this.#array(value as unknown[]);
      case T.BOOLEAN:
        return this.byte(value ? 1 : 0);
      case T.OBJECT_ID:
        return this.#objectId(value as ObjectIdLike);
      case T.DATE:
        return this.#date(value as Date | DateTime);
      case T.INT64:
        return this.#int64(this.checkInt64(value as bigint | Long));
      case T.BINARY:
        return this.#binary(value as Uint8Array | Binary);
      default:
        return this.#rareValue(type, value);
    }
  }

  /** The types that are not named here have no bytes of their own. */
  #rareValue(type: number, value: unknown): void {
    if (type === T.DECIMAL) this.copy((value as Decimal128).bytes);
    else if (type === T.TIMESTAMP) this.#halves((value as Timestamp).low, (value as Timestamp).high);
    else if (type === T.REGEX) for (const part of this.regexParts(value as RegExp)) this.text(part, false);
    else if (type === T.SYMBOL) this.string((value as BSONSymbol).value);
    else if (type === T.CODE) this.string(typeof value === 'function' ? String(value) : (value as Code).code);
    else if (type === T.CODE_WITH_SCOPE) {
      const start = this.reserve(4);
      this.string((value as Code).code);
      this.#root((value as Code).scope);
      this.view.setInt32(start, this.at - start, true);
    } else if (type === T.DB_POINTER) {
      this.string((value as DBPointer).namespace);
      this.#objectId((value as DBPointer).oid);
    }
  }

  #halves(low: number, high: number): void {
    this.int32(low);
    this.int32(high);
  }

  #int64(value: bigint | Long): void {
    if (typeof value === 'bigint') {
      const at = this.reserve(8);
      this.view.setBigInt64(at, value, true);
    } else this.#halves(value.low, value.high);
  }

  #double(given: number | Double): void {
    const value = typeof given === 'number' ? given : given.value;
    if (Number.isNaN(value)) this.#int64((given as Double).nanBits ?? USUAL_NAN);
    else {
      const at = this.reserve(8);
      this.view.setFloat64(at, value, true);
    }
  }

  #date(date: Date | DateTime): void {
    if ('getTime' in date) {
      const millis = this.millisOf(date);
      this.#halves(millis, Math.floor(millis / 2 ** 32));
    } else this.#int64(date.milliseconds);
  }

  #objectId(id: ObjectIdLike): void {
    const own = 'writeTo' in id ? (id as ObjectId) : new ObjectId(id);
    const at = this.reserve(12);
    own.writeTo(this.bytes, at);
  }

  #binary(value: Uint8Array | Binary): void {
    const bytes = bytesOf(value);
    const subType = isBytes(value) ? 0 : value.sub_type;
    // The old subtype repeats its size inside.
    this.int32(subType === 2 ? bytes.length + 4 : bytes.length);
    this.byte(subType);
    if (subType === 2) this.int32(bytes.length);
    this.copy(bytes);
  }
}
