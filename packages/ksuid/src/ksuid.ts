import {
  type Bytes,
  brand,
  bytesToLimbs,
  checkByteLength,
  compareText,
  INSPECT,
  limbsToBytes,
  type Time,
} from '@ids/internal';
import { ksuid } from './generate.ts';
import { checkKsuid, HIGHEST, isKsuid, limbsOf } from './read.ts';
import { dateOf, formatKsuid, type KsuidString, secondOf, stepLimbs } from './text.ts';

const textOf = (value: unknown): unknown => (value instanceof Ksuid ? value.string : value);

/**
 * A KSUID as an unchangeable value.
 * @example Ksuid.parse('0ujtsYcgvSTl8PAuAdqWYSMnLOv').date // 2017-10-10T04:00:47.000Z
 */
export class Ksuid {
  static {
    brand(Ksuid, 'Ksuid');
  }

  /** The KSUID with every bit clear. */
  static readonly MIN: Ksuid = Object.freeze(new Ksuid('0'.repeat(27))) as Ksuid;
  /** The KSUID with every bit set. */
  static readonly MAX: Ksuid = Object.freeze(new Ksuid(HIGHEST)) as Ksuid;

  /** The 27 characters. */
  readonly string: KsuidString;

  private constructor(text: string) {
    this.string = checkKsuid(text);
  }

  /** A new KSUID, for now or for the second in which `time` falls. */
  static random(time?: Time): Ksuid {
    return new Ksuid(ksuid(time));
  }

  /** The KSUID of a time and 16 bytes. */
  static fromParts(time: Time, payload: Uint8Array): Ksuid {
    return new Ksuid(formatKsuid([...bytesToLimbs(checkByteLength(payload, 'payload', 16)), secondOf(time)]));
  }

  /** @throws TypeError unless `text` is 27 base-62 characters that fit 160 bits. */
  static parse(text: string): Ksuid {
    return new Ksuid(text);
  }

  /** @throws RangeError unless there are 20 bytes. */
  static fromBytes(bytes: Uint8Array): Ksuid {
    return new Ksuid(formatKsuid([...bytesToLimbs(checkByteLength(bytes, 'bytes', 20))]));
  }

  /** Whether {@link Ksuid.parse} takes the value. */
  static isValid(value: unknown): boolean {
    return isKsuid(value);
  }

  /** A copy of the 20 bytes. */
  get raw(): Bytes {
    return limbsToBytes(limbsOf(this.string), 20);
  }

  /** The second in which it was made. */
  get date(): Date {
    return dateOf(this.timestamp);
  }

  /** Seconds since the KSUID epoch, 2014-05-13T16:53:20Z. */
  get timestamp(): number {
    return limbsOf(this.string)[4];
  }

  /** A copy of the 16 bytes after the time. */
  get payload(): Bytes {
    return limbsToBytes(limbsOf(this.string), 16);
  }

  /** @throws TypeError when `other` is no KSUID. */
  compare(other: Ksuid | string): -1 | 0 | 1 {
    return compareText(this.string, checkKsuid(textOf(other)));
  }

  /** Whether `other` is the same KSUID, or its text. */
  equals(other: unknown): boolean {
    return this.string === textOf(other);
  }

  /** @throws RangeError after {@link Ksuid.MAX}. */
  next(): Ksuid {
    return new Ksuid(formatKsuid(stepLimbs(limbsOf(this.string), 1)));
  }

  /** @throws RangeError before {@link Ksuid.MIN}. */
  prev(): Ksuid {
    return new Ksuid(formatKsuid(stepLimbs(limbsOf(this.string), -1)));
  }

  /** The 27 characters. */
  toString(): KsuidString {
    return this.string;
  }

  /** The 27 characters. */
  toJSON(): KsuidString {
    return this.string;
  }

  [INSPECT](): string {
    return `Ksuid(${this.string})`;
  }
}
