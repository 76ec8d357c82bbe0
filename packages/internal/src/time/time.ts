import { checkFunction, checkInteger, checkRecord } from '../checks/check.ts';
import type { RandomSource } from '../ids/random-source.ts';

/** A moment: a `Date`, or whole milliseconds since the Unix epoch. */
export type Time = Date | number;

/** The lowest and the highest id of a span of time, both included. */
export interface Bounds<Id> {
  min: Id;
  max: Id;
}

/** The clock and the source of randomness that a generator uses. */
export interface GeneratorOptions {
  /** Returns whole Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
  /** Defaults to the system's secure source. */
  random?: RandomSource;
}

/** The last millisecond that 48 bits can hold, in the year 10889. */
export const MAX_TIME_48 = 0xffff_ffff_ffff;

/** Looks `Date.now` up on every call, so that fake timers installed later are seen. */
export const systemClock = (): number => Date.now();

export function toMillis(time: Time, min: number, max: number, name = 'time'): number {
  // Looking for a method on a number took a fifth of the time of a v7 on Bun.
  return checkInteger(typeof time === 'number' ? time : (time?.getTime?.() ?? time), name, min, max);
}

export function toSpan(from: Time, to: Time, min: number, max: number): [from: number, to: number] {
  const first = toMillis(from, min, max, 'from');
  const last = toMillis(to, min, max, 'to');
  if (last < first)
    throw new RangeError(`to must not be earlier than from, got one ${first - last} ms earlier`);
  return [first, last];
}

/** The clock that a factory's options name, or the system's. */
export function clockOf(options: { now?: () => number }): () => number {
  return checkFunction(checkRecord(options, 'options').now ?? systemClock, 'now');
}
