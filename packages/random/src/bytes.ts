import type { Bytes } from '@ids/internal';
import { checkSize } from './limits.ts';
import { fillFresh } from './pool/index.ts';

const BYTES_PER_TURN = 0x10_0000;

/**
 * Bytes fresh from the system, never pooled: use these for secrets.
 * @throws RangeError unless `size` is a whole number from 0 to 16 MiB.
 */
export function randomBytes(size: number): Bytes {
  const bytes = new Uint8Array(checkSize(size));
  fillFresh(bytes);
  return bytes;
}

/** Like {@link randomBytes}, but it lets other work run after each mebibyte. */
export async function randomBytesAsync(size: number): Promise<Bytes> {
  const bytes = new Uint8Array(checkSize(size));
  for (let at = 0; at < size; at += BYTES_PER_TURN) {
    if (at > 0) await new Promise((resolve) => setTimeout(resolve));
    fillFresh(bytes.subarray(at, at + BYTES_PER_TURN));
  }
  return bytes;
}
