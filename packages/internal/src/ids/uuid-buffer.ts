// On Bun, reading a string from a buffer takes a third of the time of `String.fromCharCode`. On Node it takes longer.
import { hexCode } from '../text/hex.ts';

interface Scratch {
  /** The method behind `toString('latin1')`, without its choice of an encoding. */
  text: Buffer & { latin1Slice(start: number, end: number): string };
  view: DataView;
  /** The two hex digits of each byte, in the order in which they are written. */
  pairs: Uint16Array;
}

let scratch: Scratch | undefined;

function createScratch(): Scratch {
  const text = Buffer.alloc(36, '-') as Scratch['text'];
  return {
    text,
    view: new DataView(text.buffer, text.byteOffset),
    pairs: new Uint16Array(256).map((_, byte) => hexCode(byte >> 4) | (hexCode(byte) << 8)),
  };
}

/** The dashed text of the 16 bytes from `at`. */
export function formatUuidInBuffer(bytes: Uint8Array, at: number): string {
  scratch ??= createScratch();
  const { text, view, pairs } = scratch;
  view.setInt32(0, pairs[bytes[at]] | (pairs[bytes[at + 1]] << 16), true);
  view.setInt32(4, pairs[bytes[at + 2]] | (pairs[bytes[at + 3]] << 16), true);
  view.setInt32(9, pairs[bytes[at + 4]] | (pairs[bytes[at + 5]] << 16), true);
  view.setInt32(14, pairs[bytes[at + 6]] | (pairs[bytes[at + 7]] << 16), true);
  view.setInt32(19, pairs[bytes[at + 8]] | (pairs[bytes[at + 9]] << 16), true);
  view.setInt32(24, pairs[bytes[at + 10]] | (pairs[bytes[at + 11]] << 16), true);
  view.setInt32(28, pairs[bytes[at + 12]] | (pairs[bytes[at + 13]] << 16), true);
  view.setInt32(32, pairs[bytes[at + 14]] | (pairs[bytes[at + 15]] << 16), true);
  return text.latin1Slice(0, 36);
}
