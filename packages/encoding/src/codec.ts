import type { Bytes } from '@ids/internal';

/** Turns bytes into text and back. */
export interface Codec {
  /** @throws TypeError when `bytes` is not a Uint8Array. */
  encode(bytes: Uint8Array): string;
  /** @throws TypeError for a stray character, wrong padding or leftover bits. */
  decode(text: string): Bytes;
}

/** The text may be a secret, so the error gives a position and never a character. */
export function strayCharacter(name: string, position: number): TypeError {
  return new TypeError(`Invalid ${name} character at position ${position}`);
}
