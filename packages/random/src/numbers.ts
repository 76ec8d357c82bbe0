import { checkInteger, type RandomSource } from '@ids/internal';
import { fillPooled } from './pool/index.ts';
import { bigIntBelow, checkRejections, integerBelow } from './sampling.ts';

function checkOrder(min: number | bigint, max: number | bigint): void {
  if (!(min < max)) throw new RangeError(`max must be greater than min, got ${min} and ${max}`);
}

export function drawInt(source: RandomSource, min: number, max: number): number {
  checkInteger(min, 'min', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  checkInteger(max, 'max', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  checkOrder(min, max);
  if (max - min <= 2 ** 32) return min + integerBelow(source, max - min);
  // The distance between two safe integers may be no safe integer.
  return Number(drawBigInt(source, BigInt(min), BigInt(max)));
}

export function drawBigInt(source: RandomSource, min: bigint, max: bigint): bigint {
  if (typeof min !== 'bigint' || typeof max !== 'bigint')
    throw new TypeError(`min and max must be bigints, got ${typeof min} and ${typeof max}`);
  checkOrder(min, max);
  return min + bigIntBelow(source, max - min);
}

export function drawFloat(source: RandomSource, min = 0, max = 1): number {
  if (typeof min !== 'number' || typeof max !== 'number')
    throw new TypeError(`min and max must be numbers, got ${typeof min} and ${typeof max}`);
  if (!Number.isFinite(min) || !Number.isFinite(max))
    throw new RangeError(`min and max must be finite, got ${min} and ${max}`);
  checkOrder(min, max);
  for (let rejections = 0; ; checkRejections(++rejections)) {
    const share = (integerBelow(source, 2 ** 21) * 2 ** 32 + integerBelow(source, 2 ** 32)) / 2 ** 53;
    const value = Number.isFinite(max - min) ? min + share * (max - min) : min * (1 - share) + max * share;
    // Rounding can land on max.
    if (value < max) return value;
  }
}

/**
 * A uniform integer from `min` up to, but not including, `max`. Both are safe integers.
 * @example randomInt(1, 7) // a die
 */
export function randomInt(min: number, max: number): number {
  return drawInt(fillPooled, min, max);
}

/** A uniform bigint from `min` up to, but not including, `max`. */
export function randomBigInt(min: bigint, max: bigint): bigint {
  return drawBigInt(fillPooled, min, max);
}

/** A uniform number from `min` up to, but not including, `max`, made from 53 random bits. */
export function randomFloat(min = 0, max = 1): number {
  return drawFloat(fillPooled, min, max);
}
