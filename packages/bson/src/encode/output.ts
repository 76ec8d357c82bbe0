import { type Bytes, hasLoneSurrogate } from '@ids/internal';
import { textView, writeUtf8 } from '#platform';
import { maxSizeOf } from '../limits.ts';
import { Walker, type WriteOptions } from '../walker.ts';

/** Up to this length, text is quicker to write here than in native code. */
const SHORT = 28;
const FIRST_SIZE = 0x4000;

/** A growing run of bytes, with the ways to put numbers and text into it. */
export class Output extends Walker {
  #maxSize = 0;
  #origin = 0;
  /** What is written, up to `at`. The two below are the same memory; `bytes` may be a `Buffer`. */
  written: Bytes = new Uint8Array(FIRST_SIZE);
  protected bytes = textView(this.written);
  protected view = new DataView(this.written.buffer);
  /** How far we can write with no growth and within `maxSize`. */
  #limit = 0;
  at = 0;

  protected startAt(offset: number, options: WriteOptions): void {
    this.#maxSize = maxSizeOf(options);
    this.start(options);
    this.#limit = Math.min(this.bytes.length, offset + this.#maxSize);
    this.#origin = offset;
    this.at = offset;
  }

  /** Makes room for at least `least` and at most `most` more bytes. */
  #grow(least: number, most: number): void {
    if (this.at - this.#origin + least > this.#maxSize)
      throw this.refusal(`The document is over the limit of ${this.#maxSize} bytes`);
    if (this.at + most <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(this.at + most, this.bytes.length * 2));
    larger.set(this.written.subarray(0, this.at));
    this.written = larger;
    this.bytes = textView(larger);
    this.view = new DataView(larger.buffer);
    this.#limit = Math.min(larger.length, this.#origin + this.#maxSize);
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

  /** Writes a field's type and key. Nearly every key is short ASCII, which this loop alone is for. */
  protected head(type: number, given: string): void {
    const key = `${given}`;
    const { length } = key;
    const { bytes, at } = this;
    if (length <= SHORT && at + length + 2 <= this.#limit) {
      let read = 0;
      for (; read < length; read++) {
        const code = String.prototype.charCodeAt.call(key, read);
        if (code === 0 || code >= 0x80) break;
        bytes[at + 1 + read] = code;
      }
      if (read === length) {
        bytes[at] = type;
        bytes[at + length + 1] = 0;
        this.at = at + length + 2;
        return;
      }
    }
    this.byte(type);
    this.text(key, false);
  }

  /** Writes text and a zero. Only text whose size stands before it may hold a zero of its own. */
  protected text(given: string, mayHoldZero: boolean): void {
    // Strings come in many inner forms. Unless V8 knows this to be one, it looks `charCodeAt` up for each character.
    const text = `${given}`;
    const { length } = text;
    if (this.at + length * 3 >= this.#limit) this.#grow(length + 1, length * 3 + 1);
    const { bytes, at } = this;
    let end = at;
    let read = 0;
    if (length <= SHORT) {
      for (; read < length; read++) {
        const code = String.prototype.charCodeAt.call(text, read);
        if (code > 0 && code < 0x80) bytes[end++] = code;
        else if (code === 0 || code >= 0xd800) break;
        else {
          if (code < 0x800) bytes[end++] = 0xc0 | (code >> 6);
          else {
            bytes[end++] = 0xe0 | (code >> 12);
            bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
          }
          bytes[end++] = 0x80 | (code & 0x3f);
        }
      }
    }
    if (read < length) end = at + this.#anyText(text, mayHoldZero);
    bytes[end] = 0;
    this.at = end + 1;
  }

  #anyText(text: string, mayHoldZero: boolean): number {
    if (!mayHoldZero && text.includes('\0')) throw this.refusal('A key or pattern cannot hold NUL');
    const written = writeUtf8(this.bytes, text, this.at);
    if (written > text.length && hasLoneSurrogate(text))
      throw this.refusal('Text holds half of a surrogate pair');
    return written;
  }

  protected string(text: string): void {
    const start = this.reserve(4);
    this.text(text, true);
    this.view.setInt32(start, this.at - start - 4, true);
  }
}
