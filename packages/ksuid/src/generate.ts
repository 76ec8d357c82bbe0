import {
  bytesToLimbs,
  checkBoolean,
  clockOf,
  drawBytes,
  type GeneratorOptions,
  readWord,
  refuseDocument,
  sourceOf,
  type Time,
  warnOfUnknown,
} from '@ids/internal';
import { fillPooled, pooledBlock, resetCount } from '@ids/random/pool';
import { FIRST_MILLIS, formatKsuid, type KsuidString, secondOf, stepLimbs } from './text.ts';

/** The options of {@link createKsuid}. */
export interface KsuidOptions extends GeneratorOptions {
  /** Adds 1 to the last id until the second changes, so ids always rise but the next is easy to guess. */
  monotonic?: boolean;
}

/**
 * A new KSUID with 128 random bits, for now or for the second in which `time` falls.
 * @throws RangeError for a time before 2014-05-13 or after 2150-06-19.
 * @example ksuid() // '0ujtsYcgvSTl8PAuAdqWYSMnLOv'
 */
export function ksuid(time: Time = Date.now()): KsuidString {
  refuseDocument(time, 'ksuid');
  const second = secondOf(time);
  const bytes = pooledBlock();
  const limb = (at: number): number => readWord(bytes, at) >>> 0;
  return formatKsuid([limb(0), limb(4), limb(8), limb(12), second]);
}

/** A {@link ksuid} with its own clock and source, and if `monotonic`, its own rising sequence. */
export function createKsuid(options: KsuidOptions = {}): (time?: Time) => KsuidString {
  const now = clockOf(warnOfUnknown(options, 'createKsuid', ['monotonic', 'now', 'random']));
  const source = sourceOf(options, fillPooled);
  const isMonotonic = checkBoolean(options.monotonic ?? false, 'monotonic');
  const fresh = (second: number): number[] => [...bytesToLimbs(drawBytes(source, 16)), second];
  let last = [0, 0, 0, 0, -1];
  let resets = 0;

  return (time) => {
    const second = secondOf(time === undefined ? now() : time);
    if (!isMonotonic || time !== undefined) return formatKsuid(fresh(second));
    if (second > last[4]) last = fresh(second);
    // After a reset the payload must be new, and only a later second keeps a new one in order.
    else if (resets !== resetCount()) last = fresh(secondOf(FIRST_MILLIS + (last[4] + 1) * 1000));
    else last = stepLimbs(last, 1);
    resets = resetCount();
    return formatKsuid([...last]);
  };
}
