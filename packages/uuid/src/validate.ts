import type { Uuid } from './types.ts';

const RFC_UUID =
  /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}-0000-0000-0000-0{12}|f{8}-ffff-ffff-ffff-f{12})$/i;

/** Whether the value is a dashed UUID of version 1 to 8, or the nil or max UUID, in either case. */
export function validate(value: unknown): value is Uuid {
  return typeof value === 'string' && RFC_UUID.test(value);
}
