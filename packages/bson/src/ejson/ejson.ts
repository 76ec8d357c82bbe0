import { parse } from './parse.ts';
import { stringify } from './stringify.ts';

/** MongoDB Extended JSON, version 2. */
export const EJSON: { readonly parse: typeof parse; readonly stringify: typeof stringify } = {
  parse,
  stringify,
};
