import {
  backfillCounter,
  checkByteLength,
  checkRecord,
  MAX_TIME_48,
  readWord,
  type Time,
  toMillis,
  uuidLikeBytes,
  writeWord,
} from '@ids/internal';
import { pooledBlock, resetCount } from '@ids/random/pool';
import { advance, TICKS_PER_MILLI } from './gregorian.ts';
import { leadingMillis, nodeText, variantOf } from './inspect.ts';
import { checkNode } from './node-id.ts';
import { output } from './output.ts';
import { checkRoom } from './room.ts';
import type { Uuid } from './types.ts';

/**
 * A version 8 UUID from 16 bytes of your own. Six of their bits give way to the version and variant.
 * @throws RangeError for another number of bytes.
 */
export function v8(bytes: Uint8Array, buffer?: undefined, offset?: number): Uuid;
export function v8<Target extends Uint8Array>(bytes: Uint8Array, buffer: Target, offset?: number): Target;
export function v8(bytes: Uint8Array, buffer?: Uint8Array, offset?: number): Uuid | Uint8Array {
  checkByteLength(bytes, 'bytes', 16);
  if (buffer) checkRoom(buffer, 'buffer', offset);
  return output(new Uint8Array(bytes), 8, buffer, offset);
}

/** The options of {@link v8Time}. */
export interface V8TimeOptions {
  /** 6 bytes. Defaults to a new random value for each id. A fixed one leaves 12 random bits. */
  node?: Uint8Array;
  /** A time to encode, apart from the rising sequence. With a `node`, the 12 bits then count, so that no id repeats. */
  msecs?: Time;
}

/** The ticks inside a millisecond are stretched over 14 bits. */
const FRACTIONS = 16384;
const last = { millis: -1, ticks: 0 };
const backfill = /* @__PURE__ */ backfillCounter(4096, resetCount);

/** A rising version 8 UUID: milliseconds, 14 bits of ticks inside them, 12 random bits and a node. */
export function v8Time<Target extends Uint8Array>(
  options: V8TimeOptions | undefined,
  buffer: Target,
  offset?: number,
): Target;
export function v8Time(options?: V8TimeOptions): Uuid;
export function v8Time(options: V8TimeOptions = {}, buffer?: Uint8Array, offset?: number): Uuid | Uint8Array {
  // `map` passes an index here.
  const target = typeof buffer === 'number' ? undefined : buffer;
  if (target) checkRoom(target, 'buffer', offset);
  if ('getTime' in checkRecord(options, 'options')) throw new TypeError('v8Time takes a Date as { msecs }');
  const node = checkNode(options.node);
  let millis = toMillis(options.msecs ?? Date.now(), 0, MAX_TIME_48);
  let ticks = 0;
  const isLive = options.msecs == null;
  const bytes = pooledBlock();
  let random = ((bytes[8] & 0x0f) << 8) | bytes[9];
  if (isLive) {
    advance(last, millis);
    millis = toMillis(last.millis, 0, MAX_TIME_48);
    ticks = last.ticks;
  } else if (node) {
    const { place, lap } = backfill(random);
    random = place;
    ticks = lap % TICKS_PER_MILLI;
  }
  const fraction = Math.floor((ticks * FRACTIONS) / TICKS_PER_MILLI);
  writeWord(bytes, 0, millis / 0x10000);
  writeWord(bytes, 4, (millis << 16) | (fraction >> 2));
  bytes[8] = ((fraction & 3) << 4) | (random >> 8);
  bytes[9] = random;
  if (node) bytes.set(node, 10);
  return output(bytes, 8, target, offset);
}

/**
 * The fields of a UUID from {@link v8Time}; `ticks` counts 100 ns past `time`. Nothing in a version 8 UUID names
 * its layout, so the result means nothing for the others.
 * @throws TypeError unless `id` is of version 8.
 */
export function parseV8Time(id: string): { time: Date; ticks: number; node: string } {
  const bytes = uuidLikeBytes(id);
  if (bytes[6] >> 4 !== 8 || variantOf(bytes[8]) !== 'rfc')
    throw new TypeError(
      `id must be a version 8 UUID, got version ${bytes[6] >> 4} of the ${variantOf(bytes[8])} variant`,
    );
  const fraction = ((readWord(bytes, 4) & 0xfff) << 2) | ((bytes[8] >> 4) & 3);
  return {
    time: new Date(leadingMillis(bytes)),
    ticks: Math.ceil((fraction * TICKS_PER_MILLI) / FRACTIONS),
    node: nodeText(bytes),
  };
}
