import {
  checkBoolean,
  clockOf,
  drawBytes,
  type GeneratorOptions,
  MAX_TIME_48,
  readWord,
  refuseDocument,
  sourceOf,
  type Time,
  toMillis,
  warnOfUnknown,
  warnOnce,
} from '@ids/internal';
import { fillPooled, pooledBlock, resetCount } from '@ids/random/pool';
import { formatUlid, type Ulid } from './text.ts';

/** The options of {@link createUlid}. */
export interface UlidOptions extends GeneratorOptions {
  /** Adds 1 to the last id until the millisecond changes, so ids always rise but the next is easy to guess. */
  monotonic?: boolean;
}

/**
 * A new ULID with 80 random bits, for now or for `time`.
 * @throws RangeError for a time outside 48 bits.
 * @example ulid() // '01ARZ3NDEKTSV4RRFFQ69G5FAV'
 */
export function ulid(time?: Time): Ulid;
export function ulid(time: Time = Date.now(), prng?: unknown): Ulid {
  refuseDocument(time, 'ulid');
  if (typeof prng === 'function') warnOnce('ulid ignores its second argument; use createUlid({ random })');
  const millis = toMillis(time, 0, MAX_TIME_48);
  const bytes = pooledBlock();
  return formatUlid(millis, readWord(bytes, 0), readWord(bytes, 4), readWord(bytes, 8));
}

/**
 * A {@link ulid} with its own clock and source, and if `monotonic`, its own rising sequence. That throws
 * RangeError in the rare millisecond whose 80 bits run out.
 */
export function createUlid(options: UlidOptions = {}): (time?: Time) => Ulid {
  const now = clockOf(warnOfUnknown(options, 'createUlid', ['monotonic', 'now', 'random']));
  const source = sourceOf(options, fillPooled);
  const isMonotonic = checkBoolean(options.monotonic ?? false, 'monotonic');

  function fresh(millis: number) {
    const bytes = drawBytes(source, 10);
    return {
      millis,
      b: readWord(bytes, 0) >>> 16,
      c: readWord(bytes, 2),
      d: readWord(bytes, 6),
      resets: resetCount(),
    };
  }
  let last = { millis: -1, b: 0, c: 0, d: 0, resets: 0 };

  function advance(millis: number): typeof last {
    if (millis > last.millis || last.resets !== resetCount()) {
      // After a reset the bits must be new, and only a later millisecond keeps new ones in order.
      last = fresh(toMillis(Math.max(millis, last.millis + 1), 0, MAX_TIME_48));
      return last;
    }
    if (last.d === -1) {
      if (last.c === -1 && last.b === 0xffff) throw new RangeError('No ULID is left in this millisecond');
      if (last.c === -1) last.b++;
      last.c = (last.c + 1) | 0;
    }
    last.d = (last.d + 1) | 0;
    return last;
  }

  return (time) => {
    const millis = toMillis(time === undefined ? now() : time, 0, MAX_TIME_48);
    const parts = isMonotonic && time === undefined ? advance(millis) : fresh(millis);
    return formatUlid(parts.millis, parts.b, parts.c, parts.d);
  };
}
