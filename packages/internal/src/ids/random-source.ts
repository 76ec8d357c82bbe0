import { checkFunction, checkRecord, kindOf } from '../checks/check.ts';

/** Fills `bytes` with random values before it returns, as `(bytes) => crypto.getRandomValues(bytes)` does. */
export type RandomSource = (bytes: Uint8Array) => void;

/** Whether the source writes to its argument at once. Zeros prove nothing, so it gets other bytes to overwrite. */
function overwrites(source: RandomSource, length: number): boolean {
  const bytes = new Uint8Array(length).fill(0xa5);
  source(bytes);
  return bytes.some((byte) => byte !== 0xa5);
}

/**
 * The source, made to throw if it returns its randomness or delivers it later; the zeros that it leaves would give
 * one id for ever. One that returns its argument, or takes none and returns nothing, may leave zeros on purpose.
 */
export function checkedSource(source: RandomSource, name: string): RandomSource {
  checkFunction(source, name);
  let isKnownToFill = false;
  let silentDraws = 0;
  return (bytes) => {
    const result: unknown = source(bytes);
    if (result === bytes || bytes.length === 0) return;
    // An asynchronous source may fill at once only while it has bytes in stock.
    if (isKnownToFill && kindOf(result) !== 'Promise') return;
    isKnownToFill = bytes.some((byte) => byte !== 0);
    // A test's counter starts with zeros, and a further call would skip a step of it.
    if (result === undefined && (source.length === 0 || silentDraws++ === 0)) return;
    isKnownToFill ||= overwrites(source, bytes.length);
    if (isKnownToFill) return;
    throw new TypeError(
      `${name} must fill its argument at once, as (bytes) => crypto.getRandomValues(bytes) does; this one left it as it was, and returned ${kindOf(result)}`,
    );
  };
}

/** The source that a factory's options name, or `fallback`. */
export function sourceOf(options: { random?: RandomSource }, fallback: RandomSource): RandomSource {
  const { random } = checkRecord(options, 'options');
  return random == null ? fallback : checkedSource(random, 'random');
}
