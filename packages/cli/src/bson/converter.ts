import type { ByteReader } from '../input/byte-reader.ts';
import type { Progress } from '../progress.ts';

export interface Options {
  output?: string;
  collection?: string;
  relaxed?: boolean;
  array?: boolean;
  allowInexact?: boolean;
  legacy?: boolean;
  maxSize?: number;
  maxDepth?: number;
}

export const DEFAULT_MAX_SIZE = 0x400_0000;

/** A document that is not yet decoded, and its offset in the unpacked input. */
export interface RawDocument {
  bytes: Uint8Array;
  offset: number;
}

export type Converter = (
  input: ByteReader,
  options: Options,
  progress: Progress,
) => AsyncIterable<string | Uint8Array>;
