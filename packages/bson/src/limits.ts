import { checkInteger, checkRecord } from '@ids/internal';

/** How large a document may be. */
export interface Limits {
  /** Bytes. Defaults to 64 MiB. */
  maxSize?: number;
  /** Levels of documents and arrays, the outermost included. Defaults to 200, and is at most 1,000. */
  maxDepth?: number;
}

export const maxSizeOf = (options: Limits): number =>
  checkInteger(checkRecord(options, 'options').maxSize ?? 0x400_0000, 'maxSize', 5, 0x7fff_ffff);

export const maxDepthOf = (options: Limits): number =>
  checkInteger(options.maxDepth ?? 200, 'maxDepth', 1, 1000);
