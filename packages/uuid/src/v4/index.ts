export { v4 } from '#platform';
export { createV4 } from './create-v4.ts';
export type { Version4Options } from './v4.ts';
