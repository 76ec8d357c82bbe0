export type { Bounds, GeneratorOptions, RandomSource, Time } from '@ids/internal';
export { ulidFromBytes, ulidToBytes, ulidToUuid, uuidToUlid } from './convert.ts';
export { createUlid, type UlidOptions, ulid } from './generate.ts';
export { isUlid, ulidBounds, ulidTime } from './read.ts';
export type { Ulid } from './text.ts';
