import { type Bytes, checkBytes, checkInteger, warnOfUnknown } from '@ids/internal';
import { Encoder } from './encoder.ts';
import { SERIALIZE_OPTIONS, type SerializeOptions } from './options.ts';

const LARGEST_KEPT = 0x10_0000;

/** Waits for the next call. It is taken while in use, so a `toBSON` or getter that serializes gets its own. */
let spare: Encoder | undefined;

/** The result is good until the next call. */
function encode(document: object, options: SerializeOptions): { written: Bytes; at: number } {
  const encoder = spare ?? new Encoder();
  spare = undefined;
  encoder.encode(document, options);
  if (encoder.written.length <= LARGEST_KEPT) spare = encoder;
  return encoder;
}

/**
 * The BSON of an object or a `Map`. A value with a `toBSON` method is written as what that returns.
 * @throws BSONError with the path, for a value that BSON cannot hold, a cycle, or a document past a limit.
 * @example serialize({ _id: new ObjectId(), visits: 3n })
 */
export function serialize(document: object, options: SerializeOptions = {}): Bytes {
  const { written, at: length } = encode(document, warnOfUnknown(options, 'serialize', SERIALIZE_OPTIONS));
  return written.slice(0, length);
}

/**
 * Writes the BSON into `target`, at `options.index`.
 * @returns The offset of the **last** byte written, as in the `bson` package.
 * @throws RangeError when `target` is too short, which leaves it untouched.
 */
export function serializeWithBufferAndIndex(
  document: object,
  target: Uint8Array,
  options: SerializeOptions & { index?: number } = {},
): number {
  const index = checkInteger(options?.index ?? 0, 'index', 0, checkBytes(target, 'target').length);
  const { written, at: length } = encode(
    document,
    warnOfUnknown(options, 'serializeWithBufferAndIndex', [...SERIALIZE_OPTIONS, 'index']),
  );
  if (length > target.length - index)
    throw new RangeError(`target needs room for ${length} bytes, got ${target.length - index}`);
  target.set(written.subarray(0, length), index);
  return index + length - 1;
}

/** The length of what `serialize` would give. It does the same work, and throws for the same reasons. */
export function calculateObjectSize(document: object, options: SerializeOptions = {}): number {
  return encode(document, warnOfUnknown(options, 'calculateObjectSize', SERIALIZE_OPTIONS)).at;
}

/** Ours grows by itself, up to `maxSize`, so a program for the `bson` package gets its room without this. */
export function setInternalBufferSize(size: number): void {
  checkInteger(size, 'size', 0, Number.MAX_SAFE_INTEGER);
}
