import { type RandomSource, warnOfUnknown } from '@ids/internal';
import { blockSourceOf } from '../random-bytes.ts';
import type { UuidGenerator } from '../types.ts';
import { type Version4Options, v4 } from './v4.ts';

/** A {@link v4} over your own source. */
export function createV4(options: { random?: RandomSource } = {}): UuidGenerator<Version4Options> {
  const rng = blockSourceOf(warnOfUnknown(options, 'createV4', ['random']));
  return ((own: Version4Options | undefined, buffer: Uint8Array, offset?: number) =>
    v4({ random: own?.random, rng: own?.rng ?? rng }, buffer, offset)) as UuidGenerator<Version4Options>;
}
