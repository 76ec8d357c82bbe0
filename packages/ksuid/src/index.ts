export type { Bounds, GeneratorOptions, RandomSource, Time } from '@ids/internal';
export { createKsuid, type KsuidOptions, ksuid } from './generate.ts';
export { Ksuid } from './ksuid.ts';
export { isKsuid, ksuidBounds, ksuidTime } from './read.ts';
export type { KsuidString } from './text.ts';
