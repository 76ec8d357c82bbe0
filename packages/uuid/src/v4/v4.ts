import { pooledBlock } from '@ids/random/pool';
import { output } from '../output.ts';
import { checkRoom } from '../room.ts';
import type { RandomOptions, Uuid } from '../types.ts';

/** The options of {@link v4}. */
export type Version4Options = RandomOptions;

/**
 * A random UUID, with 122 random bits.
 * @example v4() // '919108f7-52d1-4320-9bac-f847db4148a8'
 */
export function v4(options?: Version4Options | null, buffer?: undefined, offset?: number): Uuid;
export function v4<Target extends Uint8Array>(
  options: Version4Options | null | undefined,
  buffer: Target,
  offset?: number,
): Target;
export function v4(
  options?: Version4Options | null,
  buffer?: Uint8Array,
  offset?: number,
): Uuid | Uint8Array {
  if (buffer) checkRoom(buffer, 'buffer', offset);
  const supplied = options?.random ?? options?.rng?.();
  return output(supplied ? new Uint8Array(checkRoom(supplied, 'random')) : pooledBlock(), 4, buffer, offset);
}
