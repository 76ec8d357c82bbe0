import { checkFunction, checkRecord, type RandomSource, readWord } from '@ids/internal';
import { pooledWord } from '@ids/random/pool';
import { checkRoom } from './output.ts';
import type { RandomOptions } from './types.ts';

/** Gives 32 random bits a call. */
export type WordSource = () => number;

/** Reads big-endian words one after another. A place before the first byte reads as 0. */
export const wordsOf =
  (bytes: Uint8Array, at: number): WordSource =>
  () =>
    (bytes[at++] << 24) | (bytes[at++] << 16) | (bytes[at++] << 8) | bytes[at++];

/** The words of a call's own `random` or `rng` bytes, if it has any. */
export function suppliedWords(options: RandomOptions & { getTime?: unknown }): WordSource | undefined {
  // Taking a Date for options would quietly ignore its time.
  if (typeof options !== 'object' || options.getTime) throw new TypeError('options must be an object');
  const bytes = options.random ?? options.rng?.();
  if (bytes != null) return wordsOf(checkRoom(bytes, 'random'), 0);
}

/** The words of a factory's source, which is asked for 16 bytes at a time. */
export function factoryWords(options: { random?: RandomSource }): WordSource {
  const { random } = checkRecord(options, 'options');
  if (random === undefined) return pooledWord;
  checkFunction(random, 'random');
  const bytes = new Uint8Array(16);
  let taken = 0;
  return () => {
    if (taken % 4 === 0) random(bytes);
    return readWord(bytes, 4 * (taken++ % 4));
  };
}
