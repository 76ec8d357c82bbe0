import { drawBytes, type RandomSource, sourceOf } from '@ids/internal';
import { fillPooled, pooledBlock } from '@ids/random/pool';
import { checkRoom } from './room.ts';
import type { RandomOptions } from './types.ts';

/** Gives 16 random bytes that the generator may change. */
export type BlockSource = () => Uint8Array;

/** A copy of a call's own `random` or `rng` bytes, or else what `draw` gives. */
export function bytesFor(options: RandomOptions | undefined, draw: BlockSource): Uint8Array {
  const bytes = options?.random ?? options?.rng?.();
  return bytes == null ? draw() : new Uint8Array(checkRoom(bytes, 'random'));
}

/** A factory's own source, or else the system's. */
export function blockSourceOf(options: { random?: RandomSource }): BlockSource {
  const source = sourceOf(options, fillPooled);
  return source === fillPooled ? pooledBlock : () => drawBytes(source, 16);
}

/** Taking a Date or a number for options would quietly ignore its time. */
export function checkTimeOptions(options: object | undefined): void {
  if (options && (typeof options !== 'object' || 'getTime' in options))
    throw new TypeError('options must be an object; give a time as { msecs }');
}
