import { checkInteger } from '@ids/internal';
import type { Document } from '../bson-type.ts';
import type { Limits } from '../limits.ts';
import { Decoder } from './decoder.ts';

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
  /** The offset of the document. */
  index?: number;
  /** Allows bytes after the document. */
  allowObjectSmallerThanBufferSize?: boolean;
}

/**
 * The document that the bytes hold. `Shape` is your claim, and is not checked.
 * @throws BSONError with the offset, for anything that is not valid BSON or is past a limit.
 * @example deserialize(serialize({ a: 1 })) // { a: 1 }
 */
export function deserialize<Shape extends object = Document>(
  bytes: Uint8Array,
  options: DeserializeOptions = {},
): Shape {
  const decoder = new Decoder(bytes, options);
  if (options.index !== undefined) decoder.at = checkInteger(options.index, 'index', 0, bytes.length);
  const document = decoder.document(bytes.length, 1);
  if (decoder.at < bytes.length && !options.allowObjectSmallerThanBufferSize)
    throw decoder.fault('There are bytes after the document');
  return document as Shape;
}

/**
 * Reads `count` documents that lie end to end into `documents`, which is left alone if one is bad.
 * @returns The offset after the last.
 */
export function deserializeStream(
  bytes: Uint8Array,
  startIndex: number,
  count: number,
  documents: object[],
  documentIndex = 0,
  options: DeserializeOptions = {},
): number {
  const decoder = new Decoder(bytes, options);
  decoder.at = checkInteger(startIndex, 'startIndex', 0, bytes.length);
  checkInteger(count, 'count', 0, 2 ** 31);
  checkInteger(documentIndex, 'documentIndex', 0, 2 ** 31);
  if (!Array.isArray(documents)) throw new TypeError('documents must be an array');
  const found: Document[] = [];
  while (found.length < count) found.push(decoder.document(bytes.length, 1));
  for (const [at, document] of found.entries()) documents[documentIndex + at] = document;
  return decoder.at;
}
