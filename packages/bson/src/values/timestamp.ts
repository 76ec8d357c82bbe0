import { checkBits, checkWhole } from './check.ts';
import { BSONValue, defineType } from './value.ts';

/** MongoDB's internal timestamp: Unix seconds `t` and a counter `i`. For a date, use `Date`. */
export class Timestamp extends BSONValue {
  static {
    defineType(Timestamp, 'Timestamp');
  }

  readonly t: number;
  readonly i: number;

  /** The two parts, or the unsigned 64 bits with `t` above `i`. */
  constructor(value: { t: number; i: number } | bigint) {
    super();
    const isWhole = typeof value === 'bigint';
    this.t = checkWhole(isWhole ? Number(value >> 32n) : value?.t, 't', 0, 0xffff_ffff);
    this.i = checkWhole(isWhole ? Number(value & 0xffff_ffffn) : value.i, 'i', 0, 0xffff_ffff);
  }

  static fromBits(low: number, high: number): Timestamp {
    return new Timestamp({ t: checkBits(high, 'high') >>> 0, i: checkBits(low, 'low') >>> 0 });
  }

  toBigInt(): bigint {
    return (BigInt(this.t) << 32n) | BigInt(this.i);
  }

  equals(other: Timestamp): boolean {
    return this.t === other?.t && this.i === other.i;
  }

  override toString(): string {
    return this.toBigInt().toString();
  }

  toJSON(): { $timestamp: string } {
    return { $timestamp: this.toString() };
  }
}
