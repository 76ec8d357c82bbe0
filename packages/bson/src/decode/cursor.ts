import { checkBytes } from '@ids/internal';
import { readUtf8, textView } from '#platform';
import { BSONError } from '../error.ts';
import { type Limits, maxDepthOf, maxSizeOf } from '../limits.ts';
import { shortAscii } from './short-ascii.ts';

export const int32At = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

/** A place in BSON. Every read takes `end`, the offset that its container does not let it pass. */
export class Cursor {
  readonly bytes: Uint8Array;
  readonly #textBytes: Uint8Array;
  readonly #maxSize: number;
  readonly #maxDepth: number;
  at = 0;

  constructor(bytes: Uint8Array, options: Limits) {
    this.bytes = checkBytes(bytes, 'bytes');
    this.#textBytes = textView(bytes);
    this.#maxSize = maxSizeOf(options);
    this.#maxDepth = maxDepthOf(options);
  }

  fault(reason: string, offset = this.at): BSONError {
    return new BSONError(reason, { offset });
  }

  /** Passes over `length` bytes, and gives the offset of the first. */
  take(length: number, end: number): number {
    const start = this.at;
    if (length < 0 || length > end - start) throw this.fault('A value does not fit its document');
    this.at = start + length;
    return start;
  }

  int32(end: number): number {
    return int32At(this.bytes, this.take(4, end));
  }

  /** Reads the size of a document or array, and gives the offset of its closing zero. */
  open(end: number, depth: number): number {
    const start = this.at;
    if (end - start < 5) throw this.fault('A document ends before its stated size');
    const size = this.int32(end);
    if (size > this.#maxSize)
      throw this.fault(`The document is over the limit of ${this.#maxSize} bytes`, start);
    if (size < 5 || size > end - start)
      throw this.fault(`A document claims ${size} bytes, where ${end - start} remain`, start);
    if (depth > this.#maxDepth) throw this.fault(`More than ${this.#maxDepth} levels`, start);
    if (this.bytes[start + size - 1] !== 0)
      throw this.fault('A document does not end in zero', start + size - 1);
    return start + size - 1;
  }

  /** The type byte of the next field, as signed. */
  type(): number {
    const type = (this.bytes[this.at] << 24) >> 24;
    if ((type < 1 || type > 19) && type !== -1 && type !== 127) {
      throw this.fault(
        type
          ? `Unknown type 0x${this.bytes[this.at].toString(16)}`
          : 'A document ends before its stated size',
      );
    }
    this.at++;
    return type;
  }

  #text(start: number, end: number): string {
    const text = shortAscii(this.bytes, start, end - start) ?? readUtf8(this.#textBytes, start, end);
    if (text === undefined) throw this.fault('Invalid UTF-8', start);
    return text;
  }

  /** Passes over text that ends in a zero, and gives the offset of that zero. */
  skipName(end: number): number {
    const { bytes } = this;
    let zero = this.at;
    while (zero < end && bytes[zero] !== 0) zero++;
    if (zero >= end) throw this.fault('A name does not end in zero');
    this.at = zero + 1;
    return zero;
  }

  name(end: number): string {
    return this.#text(this.at, this.skipName(end));
  }

  string(end: number): string {
    const size = this.int32(end);
    const start = this.take(size, end);
    if (size < 1 || this.bytes[start + size - 1] !== 0)
      throw this.fault('A string does not end in zero', start - 4);
    return this.#text(start, start + size - 1);
  }

  /** Reads the size and subtype of a binary, and stops at its data. */
  binaryHead(end: number): [size: number, subType: number] {
    const size = this.int32(end);
    const subType = this.bytes[this.take(1, end)];
    if (size < 0 || size > end - this.at) throw this.fault('A value does not fit its document', this.at - 5);
    if (subType !== 2) return [size, subType];
    // The old subtype repeats its size inside.
    if (this.int32(this.at + size) !== size - 4)
      throw this.fault('The two sizes of a binary differ', this.at - 4);
    return [size - 4, subType];
  }
}
