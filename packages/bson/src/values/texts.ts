import { isRecord } from '@ids/internal';
import type { Document } from '../bson-type.ts';
import { BSONError } from '../error.ts';
import { checkIsString } from './check.ts';
import { BSONValue, defineType } from './value.ts';

/** A regular expression as BSON holds it, never compiled. */
export class BSONRegExp extends BSONValue {
  static {
    defineType(BSONRegExp, 'BSONRegExp');
  }

  readonly pattern: string;
  /** In alphabetical order. */
  readonly options: string;

  constructor(pattern: string, options = '') {
    super();
    this.pattern = checkIsString(pattern, 'pattern');
    this.options = [...checkIsString(options, 'options')].sort().join('');
    if (pattern.includes('\0') || options.includes('\0'))
      throw new BSONError('A key or pattern cannot hold NUL');
  }
}

/** The deprecated type `symbol`. */
export class BSONSymbol extends BSONValue {
  static {
    defineType(BSONSymbol, 'BSONSymbol');
  }

  readonly value: string;

  constructor(value: string) {
    super();
    this.value = checkIsString(value, 'A BSONSymbol');
  }

  override valueOf(): string {
    return this.value;
  }

  override toString(): string {
    return this.value;
  }

  toJSON(): string {
    return this.value;
  }
}

/** Stored JavaScript, which this package never runs. */
export class Code extends BSONValue {
  static {
    defineType(Code, 'Code');
  }

  readonly code: string;
  /** Null for the type that has no scope, which differs from an empty one. */
  readonly scope: Document | null;

  constructor(code: string | ((...args: never[]) => unknown), scope: Document | null = null) {
    super();
    this.code = typeof code === 'function' ? String(code) : checkIsString(code, 'code');
    if (scope !== null && !isRecord(scope)) throw new BSONError('A scope must be a document');
    this.scope = scope;
  }

  toJSON(): { code: string; scope?: Document } {
    return this.scope ? { code: this.code, scope: this.scope } : { code: this.code };
  }
}
