let decoder: TextDecoder | undefined;
let encoder: TextEncoder | undefined;

/** The same memory, in the form that the two functions below work on. */
export const textView = (bytes: Uint8Array): Uint8Array => bytes;

/** Undefined for invalid UTF-8. A leading U+FEFF is kept. */
export function readUtf8(view: Uint8Array, start: number, end: number): string | undefined {
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    // Browsers do not decode shared memory.
    return decoder.decode(
      view.buffer instanceof ArrayBuffer
        ? view.subarray(start, end)
        : new Uint8Array(view.subarray(start, end)),
    );
  } catch {
    // The caller knows the offset to report.
  }
}

/** Gives the number of bytes written. There must be room for three for each character. */
export function writeUtf8(view: Uint8Array, text: string, at: number): number {
  encoder ??= new TextEncoder();
  return encoder.encodeInto(text, view.subarray(at)).written;
}
