import {
  backfillCounter,
  checkInteger,
  clockOf,
  type GeneratorOptions,
  systemClock,
  type Time,
  toMillis,
  warnOfUnknown,
} from '@ids/internal';
import { pooledBlock, resetCount } from '@ids/random/pool';
import {
  advance,
  FIRST_MILLIS,
  LAST_MILLIS,
  LAST_TICK,
  TICKS_PER_MILLI,
  type TickLayout,
  ticksHigh,
  ticksLow,
  V1_LAYOUT,
  V6_LAYOUT,
  writeTicks,
} from './gregorian.ts';
import { checkNode } from './node-id.ts';
import { output } from './output.ts';
import { type BlockSource, blockSourceOf, bytesFor, checkTimeOptions } from './random-bytes.ts';
import { checkRoom } from './room.ts';
import type { RandomOptions, UuidGenerator } from './types.ts';

/** The options of {@link v1}. An id with `msecs` or `nsecs` does not affect those made for the present. */
export interface Version1Options extends RandomOptions {
  /** The time to encode. Defaults to now. */
  msecs?: Time;
  /** Ticks of 100 ns past `msecs`, from 0 to 9999. */
  nsecs?: number;
  /** From 0 to 16383. Defaults to a random value, or with `msecs` and `node` to a count from one, so that no id repeats. */
  clockseq?: number;
  /** 6 bytes. Defaults to a random value, never the machine's address. */
  node?: Uint8Array;
}

/** The options of {@link v6}. */
export type Version6Options = Version1Options;

/** The options of {@link createV1} and {@link createV6}. */
export interface GregorianGeneratorOptions extends GeneratorOptions {
  /** The node of every id. */
  node?: Uint8Array;
}

/** Marks a node as random rather than a network card's, in its first byte. */
const MULTICAST = 1;
const CLOCK_SEQUENCES = 0x4000;

const ownCopy = (node?: Uint8Array): Uint8Array | undefined =>
  checkNode(node) && new Uint8Array(node as Uint8Array);

function generator(
  layout: TickLayout,
  now: () => number,
  draw: BlockSource,
  ownNode?: Uint8Array,
): UuidGenerator<Version1Options> {
  const last = { millis: Number.NEGATIVE_INFINITY, ticks: 0 };
  const kept = new Uint8Array(16);
  let seenResets = -1;
  const backfill = backfillCounter(CLOCK_SEQUENCES, resetCount);

  function keptBytes(): Uint8Array {
    if (seenResets !== resetCount()) {
      kept.set(draw());
      seenResets = resetCount();
    }
    return kept;
  }

  return ((options?: Version1Options, buffer?: Uint8Array, offset?: number) => {
    if (buffer) checkRoom(buffer, 'buffer', offset);
    checkTimeOptions(options);
    const node = checkNode(options?.node) ?? ownNode;
    let clockseq =
      options?.clockseq == null
        ? undefined
        : checkInteger(options.clockseq, 'clockseq', 0, CLOCK_SEQUENCES - 1);
    const isLive = options?.msecs == null && options?.nsecs == null;
    let millis = toMillis(options?.msecs ?? now(), FIRST_MILLIS, LAST_MILLIS);
    let ticks = checkInteger(options?.nsecs ?? 0, 'nsecs', 0, TICKS_PER_MILLI - 1);
    // Version 1 keeps one node and clock sequence for the process; RFC 9562 asks for new ones in each version 6.
    const random = bytesFor(options, isLive && layout.version === 1 ? keptBytes : draw);
    // What one call overrides must not stay in the kept bytes.
    const bytes = options ? random.slice() : random;
    if (isLive) {
      advance(last, millis);
      ({ millis, ticks } = last);
    } else if (node && (clockseq ?? options?.random ?? options?.rng) == null) {
      const { place, lap } = backfill((bytes[8] << 8) | bytes[9]);
      clockseq = place;
      ticks = options?.nsecs ?? lap % TICKS_PER_MILLI;
    }
    if (millis > LAST_MILLIS || (millis === LAST_MILLIS && ticks > LAST_TICK)) {
      throw new RangeError(
        `time must be at most tick ${LAST_TICK} of ${LAST_MILLIS}, got tick ${ticks} of ${millis}`,
      );
    }

    writeTicks(bytes, layout, ticksHigh(millis, ticks), ticksLow(millis, ticks));
    bytes[10] |= MULTICAST;
    if (clockseq !== undefined) bytes.set([clockseq >> 8, clockseq & 0xff], 8);
    if (node) bytes.set(node, 10);
    return output(bytes, layout.version, buffer, offset);
  }) as UuidGenerator<Version1Options>;
}

/** A UUID from the time and a node. It never repeats, but its text does not sort by time. */
export const v1: UuidGenerator<Version1Options> = /* @__PURE__ */ generator(
  V1_LAYOUT,
  systemClock,
  pooledBlock,
);

/** The fields of {@link v1}, ordered so that each id is greater than the last. */
export const v6: UuidGenerator<Version6Options> = /* @__PURE__ */ generator(
  V6_LAYOUT,
  systemClock,
  pooledBlock,
);

/** A {@link v1} with its own sequence, clock, source and node. */
export function createV1(options: GregorianGeneratorOptions = {}): UuidGenerator<Version1Options> {
  warnOfUnknown(options, 'createV1', ['now', 'random', 'node']);
  return generator(V1_LAYOUT, clockOf(options), blockSourceOf(options), ownCopy(options.node));
}

/** A {@link v6} with its own sequence, clock, source and node. */
export function createV6(options: GregorianGeneratorOptions = {}): UuidGenerator<Version6Options> {
  warnOfUnknown(options, 'createV6', ['now', 'random', 'node']);
  return generator(V6_LAYOUT, clockOf(options), blockSourceOf(options), ownCopy(options.node));
}
