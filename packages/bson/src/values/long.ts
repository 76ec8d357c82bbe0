import { INSPECT } from '@ids/internal';
import { BSONError } from '../error.ts';
import { checkBits } from './check.ts';
import { BSONValue, defineType } from './value.ts';

type LongInput = bigint | number | string | { toBigInt(): bigint };

export const fitsInt64 = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

function toBigInt(value: LongInput): bigint {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'string' ? /^[+-]?\d{1,40}$/.test(value) : Number.isSafeInteger(value))
    return BigInt(value as string | number);
  if (typeof value === 'object' && typeof value?.toBigInt === 'function') return value.toBigInt();
  throw new BSONError('A Long must be a bigint, a safe integer or decimal text');
}

/** A signed 64-bit integer. A result that does not fit throws `BSONError`; nothing wraps or rounds. */
export class Long extends BSONValue {
  static {
    defineType(Long, 'Long');
  }

  static readonly ZERO: Long = new Long(0, 0);
  static readonly ONE: Long = new Long(1, 0);
  static readonly NEG_ONE: Long = new Long(-1, -1);
  static readonly MIN_VALUE: Long = new Long(0, -0x8000_0000);
  static readonly MAX_VALUE: Long = new Long(-1, 0x7fff_ffff);

  /** The lower 32 bits, as signed. */
  readonly low: number;
  /** The upper 32 bits, as signed. */
  readonly high: number;

  /** The value itself, or its lower and upper 32 bits. */
  constructor(value: bigint | number | string = 0, high?: number, unsigned?: false) {
    super();
    if (high === undefined) {
      const whole = toBigInt(value);
      if (!fitsInt64(whole)) throw new BSONError('An integer does not fit 64 signed bits');
      this.low = Number(BigInt.asIntN(32, whole));
      this.high = Number(whole >> 32n);
    } else {
      this.low = checkBits(value, 'low');
      this.high = checkBits(high, 'high');
    }
    if (unsigned && this.high < 0) throw new BSONError('An integer does not fit 64 signed bits');
  }

  static fromBits(low: number, high: number, unsigned?: false): Long {
    return new Long(low, high, unsigned);
  }

  static fromValue(value: LongInput): Long {
    return new Long(toBigInt(value));
  }

  static fromBigInt(value: bigint): Long {
    return Long.fromValue(value);
  }

  static fromNumber(value: number): Long {
    return Long.fromValue(value);
  }

  static fromInt(value: number): Long {
    return Long.fromValue(value);
  }

  /** Reads decimal digits. Unlike the `bson` package's, it takes no radix. */
  static fromString(text: string, ...rest: never[]): Long {
    if (rest.some((each) => each && each !== 10)) throw new BSONError('A Long must be signed decimal text');
    return Long.fromValue(text);
  }

  static isLong(value: unknown): value is Long {
    return value instanceof Long;
  }

  /** Always false: BSON has no unsigned integer. */
  get unsigned(): boolean {
    return false;
  }

  toBigInt(): bigint {
    return (BigInt(this.high) << 32n) | BigInt(this.low >>> 0);
  }

  /** @throws BSONError past 2^53, where a number would round. */
  toNumber(): number {
    const value = this.high * 2 ** 32 + (this.low >>> 0);
    if (Number.isSafeInteger(value)) return value;
    throw new BSONError('A number would have to round this Long');
  }

  override toString(radix?: number): string {
    return this.toBigInt().toString(radix);
  }

  /** Decimal text, which every JSON parser keeps exact. */
  toJSON(): string {
    return this.toString();
  }

  compare(other: LongInput): -1 | 0 | 1 {
    const difference = this.toBigInt() - toBigInt(other);
    return difference < 0 ? -1 : difference > 0 ? 1 : 0;
  }

  equals(other: LongInput): boolean {
    return this.compare(other) === 0;
  }

  lessThan(other: LongInput): boolean {
    return this.compare(other) < 0;
  }

  greaterThan(other: LongInput): boolean {
    return this.compare(other) > 0;
  }

  isZero(): boolean {
    return (this.low | this.high) === 0;
  }

  isNegative(): boolean {
    return this.high < 0;
  }

  add(other: LongInput): Long {
    return new Long(this.toBigInt() + toBigInt(other));
  }

  subtract(other: LongInput): Long {
    return new Long(this.toBigInt() - toBigInt(other));
  }

  multiply(other: LongInput): Long {
    return new Long(this.toBigInt() * toBigInt(other));
  }

  negate(): Long {
    return new Long(-this.toBigInt());
  }

  [INSPECT](): string {
    return `new Long('${this}')`;
  }
}
