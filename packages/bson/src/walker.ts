import { checkBoolean, FOR_DRIVER, hasBrand, isBytes } from '@ids/internal';
import type { BSONType, Document } from './bson-type.ts';
import { BSONError } from './error.ts';
import { type Limits, maxDepthOf } from './limits.ts';
import { builtInName, classTag, typeOf } from './type-of.ts';
import type { Binary } from './values/binary.ts';
import { fitsInt64, type Long } from './values/long.ts';
import type { DBRef } from './values/references.ts';
import type { BSONRegExp } from './values/texts.ts';
import { BSONVersionError } from './version-error.ts';

/** What `serialize` and `EJSON.stringify` do with values that BSON has no type for. */
export interface WriteOptions extends Limits {
  /** False writes an `undefined` field as null, instead of leaving it out. */
  ignoreUndefined?: boolean;
  /** Writes a function as its source, instead of refusing it. */
  serializeFunctions?: boolean;
}

/** The fields of anything but a plain object, which is left as it is. */
export function fieldMap(document: object): Map<unknown, unknown> | undefined {
  if (document.constructor === Object) return;
  if (builtInName(document) === 'Map') return document as Map<unknown, unknown>;
  if (classTag(document) !== 'DBRef') return;
  const { collection, oid, db, fields } = document as DBRef;
  return new Map([
    ['$ref', collection],
    ['$id', oid],
    ...(typeof db === 'string' ? [['$db', db] as const] : []),
    ...Object.entries(fields as Document),
  ]);
}

export function bytesOf(value: Uint8Array | Binary): Uint8Array {
  if (isBytes(value)) return value;
  // A Binary of the `bson` package may have room to spare.
  const hasRoom = value.position < value.buffer.length && !hasBrand(value, 'bson.Binary');
  return hasRoom ? value.buffer.subarray(0, value.position) : value.buffer;
}

/** The rules for reading a caller's values, which both writers follow. It knows the path, for errors. */
export class Walker {
  protected ignoreUndefined = true;
  #serializeFunctions = false;
  #maxDepth = 0;
  readonly #ancestors: object[] = [];
  readonly #keys: (string | number | undefined)[] = [];
  /** The key of the value in hand. */
  protected key: string | number | undefined = undefined;

  protected start(options: WriteOptions): void {
    this.ignoreUndefined = checkBoolean(options.ignoreUndefined ?? true, 'ignoreUndefined');
    this.#serializeFunctions = checkBoolean(options.serializeFunctions ?? false, 'serializeFunctions');
    this.#maxDepth = maxDepthOf(options);
  }

  protected refusal(
    reason: string,
    Kind: new (reason: string, place: { path: string }) => BSONError = BSONError,
  ): BSONError {
    return new Kind(reason, {
      path: [...this.#keys, this.key].filter((key) => key !== undefined).join('.'),
    });
  }

  protected enter(container: object): void {
    if (this.#ancestors.includes(container)) throw this.refusal('A circular reference');
    if (this.#ancestors.push(container) > this.#maxDepth)
      throw this.refusal(`More than ${this.#maxDepth} levels`);
    this.#keys.push(this.key);
    this.key = undefined;
  }

  protected leave(): void {
    this.#ancestors.pop();
    this.key = this.#keys.pop();
  }

  protected resolve(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const { toBSON } = value as { toBSON?: unknown };
    // What `useDriver` gives our own classes is for the driver alone.
    return typeof toBSON === 'function' && !(FOR_DRIVER in toBSON) ? toBSON.call(value) : value;
  }

  protected typeOf(value: unknown): BSONType {
    if (typeof value === 'function' && !this.#serializeFunctions)
      throw this.refusal('A function needs serializeFunctions');
    const type = typeOf(value);
    if (type !== undefined) return type;
    const tag = typeof value === 'object' && classTag(value as object);
    if (tag) throw this.refusal(`We cannot read this library's ${String(tag)}`, BSONVersionError);
    throw this.refusal(`BSON has no type for ${builtInName(value)}`);
  }

  protected checkKey(key: unknown): string {
    if (typeof key === 'string') return key;
    this.key = undefined;
    throw this.refusal('The keys of a Map must be strings');
  }

  protected checkInt64<Value extends bigint | Long>(value: Value): Value {
    if (typeof value === 'bigint' ? fitsInt64(value) : !value.unsigned || value.high >= 0) return value;
    throw this.refusal('An integer does not fit 64 signed bits');
  }

  protected millisOf(date: Date): number {
    const millis = date.getTime();
    if (Number.isNaN(millis)) throw this.refusal('An invalid Date');
    return millis;
  }

  protected regexParts(regex: RegExp | BSONRegExp): [pattern: string, options: string] {
    if ('pattern' in regex) return [regex.pattern, [...regex.options].sort().join('')];
    if (/[vy]/.test(regex.flags)) throw this.refusal('BSON has no RegExp flag v or y');
    // These two say how a match is reported, not what matches.
    return [regex.source, regex.flags.replace(/[dg]/g, '')];
  }
}
