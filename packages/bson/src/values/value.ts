import { brand, INSPECT } from '@ids/internal';
import { bsonType } from '@ids/objectid';

/** How a value spells itself in Extended JSON. */
export interface ExtendedJSONOptions {
  /** Writes a number bare. Defaults to false, as in the `bson` package; for a `DateTime`, to true. */
  relaxed?: boolean;
  /** Uses the spellings of Extended JSON version 1. */
  legacy?: boolean;
}

/** Shows a nested value, as Node's `util.inspect` does. */
type Show = (value: unknown) => string;

const showPlainly: Show = (value) =>
  (value as Partial<BSONValue> | undefined)?.inspect?.() ??
  (typeof value === 'bigint' ? `${value}n` : JSON.stringify(value));

/** What every class of BSON value shares. */
export abstract class BSONValue {
  /** The name of the type. It also makes the `bson` package refuse the value, instead of storing a subdocument. */
  declare readonly _bsontype: string;

  /** The same name, under a key that parsed data cannot have. */
  get [bsonType](): string {
    return this._bsontype;
  }

  /** The arguments with which the class would make this value. */
  protected parts(): unknown[] {
    return [];
  }

  protected maker(): string {
    return `new ${this.constructor.name}`;
  }

  /** The code that makes this value, such as `new Long('5')`. `console.log` shows it. */
  inspect(_depth?: number, options?: unknown, inspect?: (value: unknown, options?: never) => string): string {
    const show: Show = inspect ? (part) => inspect(part, options as never) : showPlainly;
    return `${this.maker()}(${this.parts().map(show).join(', ')})`;
  }

  [INSPECT](...args: Parameters<BSONValue['inspect']>): string {
    return this.inspect(...args);
  }
}

export function defineType(type: { prototype: BSONValue }, name: string, tag = name): void {
  brand(type, name, 'bson.');
  Object.defineProperty(type.prototype, '_bsontype', { value: tag });
}
