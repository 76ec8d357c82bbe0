import { deserialize, parse } from './parse.ts';
import { serialize, stringify } from './stringify.ts';

/** MongoDB Extended JSON, version 2: as text with `parse` and `stringify`, and as plain objects with the other two. */
export const EJSON = { parse, stringify, serialize, deserialize } as const;
