import { type Bytes, checkBoolean, checkBytes, checkInteger, warnOfUnknown } from '@ids/internal';
import { Encoder } from './encoder.ts';
import { SERIALIZE_OPTIONS, type SerializeOptions } from './options.ts';

const LARGEST_KEPT = 0x10_0000;

const OWN_OPTIONS = /* @__PURE__ */ SERIALIZE_OPTIONS.concat('pooled');

/** Waits for the next call. It is taken while in use, so a `toBSON` or getter that serializes gets its own. */
let spare: Encoder | undefined;

/** The result is good until the next call. */
function encode(document: object, options: SerializeOptions): { written: Bytes; at: number } {
  const encoder = spare ?? new Encoder();
  spare = undefined;
  encoder.encode(document, options, 0);
  if (encoder.written.length <= LARGEST_KEPT) spare = encoder;
  return encoder;
}

/** Its memory is the pool: it writes each document after the last, and never over one. It is taken as `spare` is. */
let pooling: Encoder | undefined;

/** With less room than this, the pool is left to its results. */
const LEAST_ROOM = 1024;

function encodeInPool(document: object, options: SerializeOptions): Bytes {
  // A pool that a caller has transferred has a length of zero.
  const encoder = pooling && pooling.written.length - pooling.at >= LEAST_ROOM ? pooling : new Encoder();
  const { written: pool, at: start } = encoder;
  pooling = undefined;
  encoder.encode(document, options, start);
  // A document that has outgrown the pool gets memory of its own.
  if (encoder.written !== pool) return encoder.written.slice(start, encoder.at);
  pooling = encoder;
  return new Uint8Array(pool.buffer, start, encoder.at - start);
}

/**
 * The BSON of an object or a `Map`. A value with a `toBSON` method is written as what that returns.
 * @param options With `pooled`, a small result shares its `buffer` with others, as in the `bson` package. That is
 * quicker, but never read, send or transfer the `buffer` as a whole.
 * @throws BSONError with the path, for a value that BSON cannot hold, a cycle, or a document past a limit.
 * @example serialize({ _id: new ObjectId(), visits: 3n })
 */
export function serialize(document: object, options: SerializeOptions & { pooled?: boolean } = {}): Bytes {
  warnOfUnknown(options, 'serialize', OWN_OPTIONS);
  if (checkBoolean(options.pooled ?? false, 'pooled')) return encodeInPool(document, options);
  const { written, at: length } = encode(document, options);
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
