import type { Limits } from '../limits.ts';

/** The options of {@link deserialize}. */
export interface DeserializeOptions extends Limits {
  /** Keeps every type and the order of the keys, so that `serialize` gives the same bytes. It overrides the `promote` options. */
  lossless?: boolean;
  /** False gives `Int32`, `Double`, `Long` and `BSONSymbol` instead of numbers and strings. */
  promoteValues?: boolean;
  /** False gives a `Long` for every int64. By default only one past 2^53 is a `Long`. */
  promoteLongs?: boolean;
  /** Gives a binary as its bytes alone. */
  promoteBuffers?: boolean;
  /** Gives a `bigint` for every int64. */
  useBigInt64?: boolean;
  /** Gives a `BSONRegExp` for every regular expression. */
  bsonRegExp?: boolean;
  /** Leaves every document inside this one as unread bytes. */
  raw?: boolean;
  /** Fields, at any level, whose documents stay unread bytes. */
  fieldsAsRaw?: Record<string, boolean>;
  /** Lets binaries and raw fields share the input's memory, instead of being copied. */
  aliasInput?: boolean;
  /**
   * `{ utf8: false }` reads invalid UTF-8 as U+FFFD. `{ utf8: { name: false } }` does so for those top-level fields
   * alone, and `{ utf8: { name: true } }` for all others.
   */
  validation?: { utf8: boolean | Record<string, boolean> };
  /**
   * Called for a key that its document already has, with the field's offset. It returns the key under which to keep the
   * later value; one that is taken replaces the earlier value. Without this option, a repeated key throws.
   */
  renameRepeatedKey?: (key: string, offset: number) => string;
  /** The offset of the document. */
  index?: number;
  /** Allows bytes after the document. */
  allowObjectSmallerThanBufferSize?: boolean;
}

export const DESERIALIZE_OPTIONS = [
  'lossless',
  'promoteValues',
  'promoteLongs',
  'promoteBuffers',
  'useBigInt64',
  'bsonRegExp',
  'raw',
  'fieldsAsRaw',
  'aliasInput',
  'validation',
  'renameRepeatedKey',
  'index',
  'allowObjectSmallerThanBufferSize',
  'maxSize',
  'maxDepth',
];
