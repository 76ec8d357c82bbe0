import { checkBytes } from '@ids/internal';
import { readLatin1, readUtf8, textView } from '#platform';
import { BSONError } from '../error.ts';
import { type Limits, maxDepthOf, maxSizeOf } from '../limits.ts';

export const int32At = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

/**
 * A call into native code costs more than a short string does, so this many bytes are made text at once, and short ASCII
 * strings are cut from that. Such a string may keep the whole piece alive.
 */
const WINDOW = 512;
const SHORT_STRING = 48;

/** Field names repeat between documents. A name that is found here costs no new string, and no lookup when it becomes a key. */
export const NAME_SLOTS = 4096;
const LONGEST_CACHED_NAME = 32;
const names: string[] = /* @__PURE__ */ Array(NAME_SLOTS).fill('');

/** A place in BSON. Every read takes `end`, the offset that its container does not let it pass. */
export class Cursor {
  readonly bytes: Uint8Array;
  readonly #textBytes: Uint8Array;
  readonly #maxSize: number;
  readonly #maxDepth: number;
  #window = '';
  #windowStart = 0;
  at = 0;
  /** A hash of the last name that was read. */
  protected nameSlot = 0;
  /** Whether invalid UTF-8 is read as U+FFFD. */
  protected isLenient = false;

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
    const text = readUtf8(this.#textBytes, start, end);
    if (text !== undefined) return text;
    if (!this.isLenient) throw this.fault('Invalid UTF-8', start);
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(
      Uint8Array.from(this.bytes.subarray(start, end)),
    );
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
    const { bytes, at: start } = this;
    let zero = start;
    let hash = 0;
    for (; zero < end && bytes[zero] !== 0; zero++) hash = (Math.imul(hash, 31) + bytes[zero]) | 0;
    if (zero >= end) throw this.fault('A name does not end in zero');
    this.at = zero + 1;
    const length = zero - start;
    const slot = (hash ^ (hash >>> 12)) & (NAME_SLOTS - 1);
    this.nameSlot = slot;

    const known = names[slot];
    if (known.length === length) {
      let same = 0;
      while (same < length && known.charCodeAt(same) === bytes[start + same]) same++;
      if (same === length) return known;
    }
    const name = this.#text(start, zero);
    // Only ASCII has a character for each byte.
    if (name.length === length && length <= LONGEST_CACHED_NAME) names[slot] = name;
    return name;
  }

  string(end: number): string {
    const size = this.int32(end);
    const start = this.take(size, end);
    if (size < 1 || this.bytes[start + size - 1] !== 0)
      throw this.fault('A string does not end in zero', start - 4);
    return size <= SHORT_STRING
      ? this.#shortText(start, start + size - 1)
      : this.#text(start, start + size - 1);
  }

  #shortText(start: number, end: number): string {
    const { bytes } = this;
    for (let at = start; at < end; at++) if (bytes[at] > 127) return this.#text(start, end);
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      this.#windowStart = start;
      this.#window = readLatin1(this.#textBytes, start, Math.min(start + WINDOW, bytes.length));
    }
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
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
