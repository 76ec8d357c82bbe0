import { BSONError } from '../error.ts';
import { checkWhole } from './check.ts';
import { BSONValue, defineType } from './value.ts';

/** A number that is written as a 32-bit integer. */
export class Int32 extends BSONValue {
  static {
    defineType(Int32, 'Int32');
  }

  readonly value: number;

  /** @throws BSONError for a fraction or a value that does not fit. */
  constructor(value: number) {
    super();
    this.value = checkWhole(value, 'An Int32', -0x8000_0000, 0x7fff_ffff) | 0;
  }

  /** Reads decimal digits. */
  static fromString(text: string): Int32 {
    return new Int32(typeof text === 'string' && /^[+-]?\d+$/.test(text) ? Number(text) : Number.NaN);
  }

  override valueOf(): number {
    return this.value;
  }

  toJSON(): number {
    return this.value;
  }

  override toString(radix?: number): string {
    return this.value.toString(radix);
  }
}

/** A number that is written as a double, even when it is whole. */
export class Double extends BSONValue {
  static {
    defineType(Double, 'Double');
  }

  readonly value: number;
  /** The 64 bits of a NaN that is not the usual one. A JavaScript number cannot be trusted to keep them. */
  declare readonly nanBits?: bigint;

  constructor(value: number) {
    super();
    if (typeof value !== 'number') throw new BSONError('A Double must be a number');
    this.value = value;
  }

  /** Reads a decimal number, `NaN`, `Infinity` or `-Infinity`. */
  static fromString(text: string): Double {
    if (text === 'NaN' || text === 'Infinity' || text === '-Infinity') return new Double(Number(text));
    const digits = typeof text === 'string' && /^[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.exec(text)?.[1];
    if (!digits) throw new BSONError('A Double must be a decimal number, NaN or Infinity');
    const value = Number(text);
    if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits)))
      throw new BSONError('A number is outside the range of a double');
    return new Double(value);
  }

  override valueOf(): number {
    return this.value;
  }

  toJSON(): number {
    return this.value;
  }

  override toString(radix?: number): string {
    return this.value.toString(radix);
  }
}

/** The bits of the NaN that JavaScript, and Extended JSON, mean. */
export const USUAL_NAN = 0x7ff8_0000_0000_0000n;
