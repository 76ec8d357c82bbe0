import { type Bytes, hasLoneSurrogate } from '@ids/internal';
import { textView, writeUtf8 } from '#platform';
import { maxSizeOf } from '../limits.ts';
import { Walker, type WriteOptions } from '../walker.ts';

/** Up to this length, ASCII is quicker to write here than in native code. */
const SHORT = 24;
const FIRST_SIZE = 0x4000;
const LARGEST_KEPT = 0x10_0000;

interface Space {
  bytes: Uint8Array;
  view: DataView;
}

function allocate(size: number): Space {
  const bytes = textView(new Uint8Array(size));
  return { bytes, view: new DataView(bytes.buffer) };
}

/** Waits for the next call. It is taken while in use, so a `toBSON` or getter that serializes gets its own. */
let spare: Space | undefined;

/** A growing run of bytes, with the ways to put numbers and text into it. */
export class Output extends Walker {
  readonly #maxSize: number;
  protected bytes: Uint8Array;
  protected view: DataView;
  /** How far we can write with no growth and within `maxSize`. */
  #limit: number;
  protected at = 0;

  constructor(options: WriteOptions) {
    const maxSize = maxSizeOf(options);
    super(options);
    this.#maxSize = maxSize;
    const space = spare ?? allocate(FIRST_SIZE);
    spare = undefined;
    this.bytes = space.bytes;
    this.view = space.view;
    this.#limit = Math.min(space.bytes.length, maxSize);
  }

  /** What was written. It is good until the next `Output` is made. */
  finish(): Bytes {
    const { bytes, view } = this;
    if (bytes.length <= LARGEST_KEPT) spare = { bytes, view };
    return new Uint8Array(bytes.buffer as ArrayBuffer, 0, this.at);
  }

  /** Makes room for at least `least` and at most `most` more bytes. */
  #grow(least: number, most: number): void {
    if (this.at + least > this.#maxSize)
      throw this.refusal(`The document is over the limit of ${this.#maxSize} bytes`);
    if (this.at + most <= this.bytes.length) return;
    const { bytes, view } = allocate(Math.max(this.at + most, this.bytes.length * 2));
    bytes.set(this.bytes.subarray(0, this.at));
    this.bytes = bytes;
    this.view = view;
    this.#limit = Math.min(bytes.length, this.#maxSize);
  }

  /** Passes over `length` bytes, and gives the offset of the first. Read `bytes` and `view` after it, not before. */
  protected reserve(length: number): number {
    const start = this.at;
    if (start + length > this.#limit) this.#grow(length, length);
    this.at = start + length;
    return start;
  }

  protected byte(value: number): void {
    const at = this.reserve(1);
    this.bytes[at] = value;
  }

  protected int32(value: number): void {
    const at = this.reserve(4);
    this.view.setInt32(at, value, true);
  }

  protected copy(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
  }

  /** Writes text and a zero. Only text whose size stands before it may hold a zero of its own. */
  protected text(text: string, mayHoldZero: boolean): void {
    const { length } = text;
    if (this.at + length * 3 >= this.#limit) this.#grow(length + 1, length * 3 + 1);
    const { bytes, at } = this;
    let written = 0;
    if (length <= SHORT) {
      for (; written < length; written++) {
        const code = text.charCodeAt(written);
        if (code === 0 || code > 127) break;
        bytes[at + written] = code;
      }
    }
    if (written < length) {
      if (!mayHoldZero && text.includes('\0')) throw this.refusal('A key or pattern cannot hold NUL');
      written = writeUtf8(bytes, text, at);
      if (written > length && hasLoneSurrogate(text))
        throw this.refusal('Text holds half of a surrogate pair');
    }
    bytes[at + written] = 0;
    this.at = at + written + 1;
  }

  protected string(text: string): void {
    const start = this.reserve(4);
    this.text(text, true);
    this.view.setInt32(start, this.at - start - 4, true);
  }
}
