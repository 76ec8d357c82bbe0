import {
  type Bounds,
  checkInteger,
  clockOf,
  type GeneratorOptions,
  MAX_TIME_48,
  systemClock,
  type Time,
  toMillis,
  toSpan,
  warnOfUnknown,
} from '@ids/internal';
import { pooledBlock, resetCount } from '@ids/random/pool';
import { checkNode } from '../node-id.ts';
import { output } from '../output.ts';
import { type BlockSource, blockSourceOf, bytesFor, checkTimeOptions } from '../random-bytes.ts';
import { checkRoom } from '../room.ts';
import type { RandomOptions, Uuid, UuidGenerator } from '../types.ts';

/** The options of {@link v7}. With any but `node`, the id may be lower than the last, and does not affect the next. */
export interface Version7Options extends RandomOptions {
  /** The time to encode. Defaults to now. */
  msecs?: Time;
  /** The 32-bit counter, signed or unsigned. Defaults to a random value. */
  seq?: number;
  /** 6 bytes for the end of the id, which leaves 26 bits for the counter and none that are random. */
  node?: Uint8Array;
}

/** The layout is 48 bits of time, the version, 12 of counter, the variant, 20 more of counter, and 42 random ones. */
function generator(now: () => number, draw: BlockSource): UuidGenerator<Version7Options> {
  const live = { counter: 0, resets: -1 };
  const dated = { counter: 0, resets: -1 };
  let lastMillis = -1;

  return ((options?: Version7Options, buffer?: Uint8Array, offset?: number) => {
    if (buffer) checkRoom(buffer, 'buffer', offset);
    checkTimeOptions(options);
    const { msecs, seq, node, random, rng } = options ?? {};
    checkNode(node);
    const time = toMillis(msecs ?? now(), 0, MAX_TIME_48);
    const bytes = bytesFor(options, draw);

    const counts = (seq ?? random ?? rng) == null;
    const isLive = counts && msecs == null;
    // A node leaves too few random bits to keep the ids of a given time apart, so those count too.
    const sequence = isLive ? live : counts && node ? dated : { counter: 0, resets: -1 };
    // A node covers the counter's last 6 bits, so the counting happens above them.
    let counter = sequence.counter + 64;
    if ((isLive && time > lastMillis) || counter >= 2 ** 32 || sequence.resets !== resetCount()) {
      // The uuid package starts from the same bits. The top one stays clear, to leave room for 33 million more.
      const start = ((bytes[6] & 0x7f) << 24) | (bytes[7] << 16) | (bytes[8] << 8) | bytes[9];
      counter = checkInteger(seq ?? start, 'seq', -(2 ** 31), 2 ** 32 - 1);
      if (isLive) lastMillis = toMillis(Math.max(time, lastMillis + 1), 0, MAX_TIME_48);
      sequence.resets = resetCount();
    }
    sequence.counter = counter;
    const millis = isLive ? lastMillis : time;

    const high = millis / 0x10000;
    bytes[0] = high >>> 24;
    bytes[1] = high >>> 16;
    bytes[2] = high >>> 8;
    bytes[3] = high;
    bytes[4] = millis >>> 8;
    bytes[5] = millis;
    bytes[6] = counter >>> 28;
    bytes[7] = counter >>> 20;
    bytes[8] = counter >>> 14;
    bytes[9] = counter >>> 6;
    bytes[10] = (counter << 2) | (bytes[10] & 3);
    if (node) bytes.set(node, 10);
    return output(bytes, 7, buffer, offset);
  }) as UuidGenerator<Version7Options>;
}

/**
 * A UUID that starts with the Unix time in milliseconds. Each is greater than the last, even when the clock
 * stands still or steps back.
 * @example v7() // '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
 */
export const v7: UuidGenerator<Version7Options> = /* @__PURE__ */ generator(systemClock, pooledBlock);

/** A {@link v7} with its own sequence, clock and source. */
export function createV7(options: GeneratorOptions = {}): UuidGenerator<Version7Options> {
  warnOfUnknown(options, 'createV7', ['now', 'random']);
  return generator(clockOf(options), blockSourceOf(options));
}

/**
 * The lowest and highest version 7 UUID of a span of time, for a query by date.
 * @throws RangeError for a time outside 48 bits, or when `to` is before `from`.
 */
export function uuidBounds(from: Time, to: Time = from): Bounds<Uuid> {
  const [first, last] = toSpan(from, to, 0, MAX_TIME_48);
  return {
    min: v7({ msecs: first, seq: 0, random: new Uint8Array(16) }),
    max: v7({ msecs: last, seq: 2 ** 32 - 1, random: new Uint8Array(16).fill(255) }),
  };
}
