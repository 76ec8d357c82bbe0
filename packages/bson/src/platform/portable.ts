// Older React Native has neither TextDecoder nor TextEncoder, and the plain codec stands in for them.
// A polyfill may have a method or an option that only throws, so each is tried once before it is trusted.
import { fromCodes, fromUtf8, hasLoneSurrogate, toUtf8 } from '@ids/internal';

let decoder: TextDecoder | false | undefined;
let encoder: TextEncoder | false | undefined;

function strictDecoder(): TextDecoder | false {
  try {
    const found = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    found.decode(new Uint8Array(1));
    return found;
  } catch {
    return false;
  }
}

function inPlaceEncoder(): TextEncoder | false {
  try {
    const found = new TextEncoder();
    found.encodeInto('a', new Uint8Array(1));
    return found;
  } catch {
    return false;
  }
}

/** The same memory, in the form that the two functions below work on. */
export const textView = (bytes: Uint8Array): Uint8Array => bytes;

/** Undefined for invalid UTF-8. A leading U+FEFF is kept. */
export function readUtf8(view: Uint8Array, start: number, end: number): string | undefined {
  decoder ??= strictDecoder();
  const bytes = view.subarray(start, end);
  try {
    // Browsers do not decode shared memory.
    return decoder && view.buffer instanceof ArrayBuffer ? decoder.decode(bytes) : fromUtf8(bytes);
  } catch {
    // The caller knows the offset to report.
  }
}

/**
 * Gives the number of bytes written. There must be room for three for each character, which is also what
 * half of a surrogate pair counts as; the caller refuses that.
 */
export function writeUtf8(view: Uint8Array, text: string, at: number): number {
  encoder ??= inPlaceEncoder();
  if (encoder) return encoder.encodeInto(text, view.subarray(at)).written;
  if (hasLoneSurrogate(text)) return text.length * 3;
  const bytes = toUtf8(text);
  view.set(bytes, at);
  return bytes.length;
}

/** One character for each byte. */
export const readLatin1 = (view: Uint8Array, start: number, end: number): string =>
  fromCodes(view.subarray(start, end));
