import { BSONError } from '../error.ts';
import { checkBits, checkIsString, checkWhole } from './check.ts';
import { fromHalves, Integer64, type LongInput, toBigInt } from './integer.ts';
import { defineType, type ExtendedJSONOptions } from './value.ts';

export const fitsInt64 = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

function parse(text: string, radix: number): bigint {
  checkWhole(radix, 'radix', 2, 36);
  const [, sign, digits = '?'] = /^([+-]?)(.{1,80})$/.exec(checkIsString(text, 'text')) ?? [];
  const magnitude = [...digits].reduce((sum, digit) => {
    const value = Number.parseInt(digit, radix);
    if (Number.isNaN(value)) throw new BSONError(`A Long must be digits of base ${radix}`);
    return sum * BigInt(radix) + BigInt(value);
  }, 0n);
  return sign === '-' ? -magnitude : magnitude;
}

const shiftOf = (bits: LongInput): bigint => BigInt(checkWhole(Number(toBigInt(bits)), 'A shift', 0, 63));

function divisorOf(value: LongInput): bigint {
  const divisor = toBigInt(value);
  if (divisor === 0n) throw new BSONError('Division by zero');
  return divisor;
}

/** The short names of the `bson` package. */
const ALIASES = {
  comp: 'compare',
  div: 'divide',
  eq: 'equals',
  eqz: 'isZero',
  ge: 'greaterThanOrEqual',
  gt: 'greaterThan',
  gte: 'greaterThanOrEqual',
  le: 'lessThanOrEqual',
  lt: 'lessThan',
  lte: 'lessThanOrEqual',
  mod: 'modulo',
  mul: 'multiply',
  ne: 'notEquals',
  neg: 'negate',
  neq: 'notEquals',
  rem: 'modulo',
  shl: 'shiftLeft',
  shr: 'shiftRight',
  shr_u: 'shiftRightUnsigned',
  shru: 'shiftRightUnsigned',
  sub: 'subtract',
} as const;

/** A 64-bit integer. Arithmetic whose result does not fit throws `BSONError`; nothing wraps or rounds. */
export class Long extends Integer64 {
  static {
    defineType(Long, 'Long');
    for (const [alias, name] of Object.entries(ALIASES))
      Object.defineProperty(Long.prototype, alias, { value: Long.prototype[name], writable: true });
    Object.defineProperty(Long.prototype, 'unsigned', { value: false, writable: true });
  }

  static readonly ZERO: Long = new Long(0, 0);
  static readonly ONE: Long = new Long(1, 0);
  static readonly NEG_ONE: Long = new Long(-1, -1);
  static readonly MIN_VALUE: Long = new Long(0, -0x8000_0000);
  static readonly MAX_VALUE: Long = new Long(-1, 0x7fff_ffff);
  static readonly UZERO: Long = new Long(0, 0, true);
  static readonly UONE: Long = new Long(1, 0, true);
  static readonly MAX_UNSIGNED_VALUE: Long = new Long(-1, -1, true);

  readonly low: number;
  readonly high: number;
  /** BSON has no unsigned integer, so one from 2^63 up cannot be written. */
  declare readonly unsigned: boolean;

  /** The value itself, or its lower and upper 32 bits. */
  constructor(value?: bigint | number | string, high?: number, unsigned?: boolean);
  constructor(value: bigint | number | string, unsigned: boolean);
  constructor(value: bigint | number | string = 0, high?: number | boolean, unsigned = high === true) {
    super();
    if (high === undefined || typeof high === 'boolean') {
      const whole = toBigInt(value);
      if (unsigned ? BigInt.asUintN(64, whole) !== whole : !fitsInt64(whole))
        throw new BSONError(`An integer does not fit 64 ${unsigned ? 'unsigned' : 'signed'} bits`);
      this.low = Number(BigInt.asIntN(32, whole));
      this.high = Number(whole >> 32n) | 0;
    } else {
      this.low = checkBits(value, 'low');
      this.high = checkBits(high, 'high');
    }
    if (unsigned === true) this.unsigned = true;
  }

  static fromBits(low: number, high: number, unsigned?: boolean): Long {
    return new Long(low, high, unsigned);
  }

  // Each has a second form, so that `map` can take it.
  static fromValue(value: LongInput, unsigned: boolean | undefined): Long;
  static fromValue(value: LongInput): Long;
  static fromValue(value: LongInput, unsigned?: boolean): Long {
    // `map` passes an index here.
    const isUnsigned = typeof unsigned === 'boolean' ? unsigned : (value as Long)?.unsigned === true;
    return new Long(toBigInt(value), isUnsigned);
  }

  static fromBigInt(value: bigint, unsigned: boolean | undefined): Long;
  static fromBigInt(value: bigint): Long;
  static fromBigInt(value: bigint, unsigned?: boolean): Long {
    return Long.fromValue(value, unsigned);
  }

  static fromNumber(value: number, unsigned: boolean | undefined): Long;
  static fromNumber(value: number): Long;
  static fromNumber(value: number, unsigned?: boolean): Long {
    return Long.fromValue(value, unsigned);
  }

  static fromInt(value: number, unsigned: boolean | undefined): Long;
  static fromInt(value: number): Long;
  static fromInt(value: number, unsigned?: boolean): Long {
    return Long.fromValue(value, unsigned);
  }

  /** @throws BSONError for anything but digits of the radix, which defaults to 10, after an optional sign. */
  static fromString(text: string, unsignedOrRadix?: boolean | number, radix?: number): Long {
    const base = (typeof unsignedOrRadix === 'number' ? unsignedOrRadix : radix) || 10;
    return new Long(base === 10 ? toBigInt(text) : parse(text, base), unsignedOrRadix === true);
  }

  /** The same as `fromString`, which is strict here. */
  static fromStringStrict(text: string, unsignedOrRadix?: boolean | number, radix?: number): Long {
    return Long.fromString(text, unsignedOrRadix, radix);
  }

  static fromBytes(bytes: ArrayLike<number>, unsigned?: boolean, isLittleEndian?: boolean): Long {
    checkWhole(bytes?.length, 'The number of bytes', 8, 8);
    const view = new DataView(Uint8Array.from(bytes, (byte) => checkWhole(byte, 'A byte', 0, 255)).buffer);
    return wrap(view.getBigInt64(0, isLittleEndian), unsigned);
  }

  static fromBytesLE(bytes: ArrayLike<number>, unsigned?: boolean): Long {
    return Long.fromBytes(bytes, unsigned, true);
  }

  static fromBytesBE(bytes: ArrayLike<number>, unsigned?: boolean): Long {
    return Long.fromBytes(bytes, unsigned);
  }

  /** Gives a number unless `relaxed` is false or the value is past 2^53. */
  static fromExtendedJSON(
    json: { $numberLong: string },
    { relaxed = true, useBigInt64 }: { relaxed?: boolean; useBigInt64?: boolean } = {},
  ): Long | number | bigint {
    const long = Long.fromString(json.$numberLong);
    if (useBigInt64) return long.toBigInt();
    return relaxed && Number.isSafeInteger(Number(long)) ? long.toNumber() : long;
  }

  static isLong(value: unknown): value is Long {
    return value instanceof Long;
  }

  /** A value past 2^53 keeps its wrapper even when relaxed. */
  toExtendedJSON(options?: ExtendedJSONOptions): { $numberLong: string } | number {
    return options?.relaxed && Number.isSafeInteger(Number(this))
      ? this.toNumber()
      : { $numberLong: this.toString() };
  }

  /** Decimal text, which every JSON parser keeps exact. */
  toJSON(): string {
    return this.toString();
  }

  /** @throws BSONError unless the value fits 32 bits. */
  toInt(): number {
    const least = this.unsigned ? 0 : -0x8000_0000;
    return checkWhole(Number(this), 'The value', least, least + 0xffff_ffff);
  }

  toBytes(isLittleEndian?: boolean): number[] {
    const bytes = new Uint8Array(8);
    new DataView(bytes.buffer).setBigInt64(0, this.toBigInt(), isLittleEndian);
    return [...bytes];
  }

  toBytesLE(): number[] {
    return this.toBytes(true);
  }

  toBytesBE(): number[] {
    return this.toBytes();
  }

  /** The same bits, read as signed. */
  toSigned(): Long {
    return new Long(this.low, this.high);
  }

  /** The same bits, read as unsigned. */
  toUnsigned(): Long {
    return new Long(this.low, this.high, true);
  }

  /** How many bits the absolute value takes. */
  getNumBitsAbs(): number {
    return this.toString(2).replace('-', '').length;
  }

  isNegative(): boolean {
    return this.lessThan(0);
  }

  /** Whether it is zero or more. */
  isPositive(): boolean {
    return !this.isNegative();
  }

  isOdd(): boolean {
    return (this.low & 1) === 1;
  }

  isEven(): boolean {
    return !this.isOdd();
  }

  add(other: LongInput): Long {
    return new Long(this.toBigInt() + toBigInt(other), this.unsigned);
  }

  subtract(other: LongInput): Long {
    return new Long(this.toBigInt() - toBigInt(other), this.unsigned);
  }

  multiply(other: LongInput): Long {
    return new Long(this.toBigInt() * toBigInt(other), this.unsigned);
  }

  /** Integer division, toward zero. */
  divide(other: LongInput): Long {
    return new Long(this.toBigInt() / divisorOf(other), this.unsigned);
  }

  modulo(other: LongInput): Long {
    return new Long(this.toBigInt() % divisorOf(other), this.unsigned);
  }

  negate(): Long {
    return this.multiply(-1);
  }

  not(): Long {
    return this.xor(-1);
  }

  and(other: LongInput): Long {
    return wrap(this.toBigInt() & toBigInt(other), this.unsigned);
  }

  or(other: LongInput): Long {
    return wrap(this.toBigInt() | toBigInt(other), this.unsigned);
  }

  xor(other: LongInput): Long {
    return wrap(this.toBigInt() ^ toBigInt(other), this.unsigned);
  }

  /** Bits that are shifted out are dropped. */
  shiftLeft(bits: LongInput): Long {
    return wrap(this.toBigInt() << shiftOf(bits), this.unsigned);
  }

  /** Copies of the top bit come in from the left. */
  shiftRight(bits: LongInput): Long {
    return wrap(fromHalves(this.low, this.high) >> shiftOf(bits), this.unsigned);
  }

  /** Zeros come in from the left. */
  shiftRightUnsigned(bits: LongInput): Long {
    return wrap(fromHalves(this.low, this.high, true) >> shiftOf(bits), this.unsigned);
  }

  declare comp: Long['compare'];
  declare div: Long['divide'];
  declare eq: Long['equals'];
  declare eqz: Long['isZero'];
  declare ge: Long['greaterThanOrEqual'];
  declare gt: Long['greaterThan'];
  declare gte: Long['greaterThanOrEqual'];
  declare le: Long['lessThanOrEqual'];
  declare lt: Long['lessThan'];
  declare lte: Long['lessThanOrEqual'];
  declare mod: Long['modulo'];
  declare mul: Long['multiply'];
  declare ne: Long['notEquals'];
  declare neg: Long['negate'];
  declare neq: Long['notEquals'];
  declare rem: Long['modulo'];
  declare shl: Long['shiftLeft'];
  declare shr: Long['shiftRight'];
  declare shr_u: Long['shiftRightUnsigned'];
  declare shru: Long['shiftRightUnsigned'];
  declare sub: Long['subtract'];

  protected override parts(): unknown[] {
    return this.unsigned ? [this.toString(), true] : [this.toString()];
  }
}

/** The lowest 64 bits, for operations on bits. */
const wrap = (bits: bigint, unsigned = false): Long =>
  new Long(unsigned ? BigInt.asUintN(64, bits) : BigInt.asIntN(64, bits), unsigned);
