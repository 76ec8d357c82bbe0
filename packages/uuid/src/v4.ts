import { drawBytes, type RandomSource, sourceOf } from '@ids/internal';
import { fillPooled, pooledWord } from '@ids/random/pool';
import { suppliedWords } from './chance.ts';
import { checkRoom, output, withVariant, withVersion } from './output.ts';
import type { RandomOptions, UuidGenerator } from './types.ts';

/** The options of {@link v4}. */
export type Version4Options = RandomOptions;

/**
 * A random UUID, with 122 random bits.
 * @example v4() // '919108f7-52d1-4320-9bac-f847db4148a8'
 */
export const v4 = ((options?: Version4Options, buffer?: Uint8Array, offset?: number) => {
  if (buffer) checkRoom(buffer, 'buffer', offset);
  const next = (options && suppliedWords(options)) || pooledWord;
  return output(next(), withVersion(next(), 4), withVariant(next()), next(), buffer, offset);
}) as UuidGenerator<Version4Options>;

/** A {@link v4} over your own source. */
export function createV4(options: { random?: RandomSource } = {}): UuidGenerator<Version4Options> {
  const source = sourceOf(options, fillPooled);
  const rng = (): Uint8Array => drawBytes(source, 16);
  return ((own: Version4Options | undefined, buffer: Uint8Array, offset?: number) =>
    v4({ random: own?.random, rng: own?.rng ?? rng }, buffer, offset)) as UuidGenerator<Version4Options>;
}
