import { BSONError } from '../error.ts';
import { checkWhole } from './check.ts';
import { BSONValue, defineType } from './value.ts';

abstract class NumberValue extends BSONValue {
  constructor(readonly value: number) {
    super();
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

/** A number that is written as a 32-bit integer. */
export class Int32 extends NumberValue {
  static {
    defineType(Int32, 'Int32');
  }

  /** @throws BSONError for a fraction or a value that does not fit. */
  constructor(value: number) {
    super(checkWhole(value, 'An Int32', -0x8000_0000, 0x7fff_ffff) | 0);
  }
}

/** A number that is written as a double, even when it is whole. */
export class Double extends NumberValue {
  static {
    defineType(Double, 'Double');
  }

  /** The 64 bits of a NaN that is not the usual one. A JavaScript number cannot be trusted to keep them. */
  declare readonly nanBits?: bigint;

  constructor(value: number) {
    super(value);
    if (typeof value !== 'number') throw new BSONError('A Double must be a number');
  }
}

/** The bits of the NaN that JavaScript, and Extended JSON, mean. */
export const USUAL_NAN = 0x7ff8_0000_0000_0000n;
