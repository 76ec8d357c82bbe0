import { fromCodes, type RandomSource } from '@ids/internal';

/** Each draw is kept with odds of at least a half, so only a broken source fails this many in a row. */
const MAX_REJECTIONS = 65536;

export function checkRejections(count: number): void {
  if (count > MAX_REJECTIONS) throw new Error('The random source keeps giving the same unusable bytes');
}

const byteCountFor = (range: number): number =>
  range <= 256 ? 1 : range <= 65536 ? 2 : range <= 2 ** 24 ? 3 : 4;

function readUint(bytes: Uint8Array, start: number, width: number): number {
  let value = 0;
  for (let at = start; at < start + width; at++) value = value * 256 + bytes[at];
  return value;
}

/** A uniform bigint below `range`. */
export function bigIntBelow(source: RandomSource, range: bigint): bigint {
  const bits = (range - 1n).toString(2).length;
  const bytes = new Uint8Array(Math.ceil(bits / 8));
  for (let rejections = 0; ; checkRejections(++rejections)) {
    source(bytes);
    const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
    const value = BigInt.asUintN(bits, BigInt(`0x${digits}`));
    if (value < range) return value;
  }
}

/** A uniform integer below `range`, which is at most 2^32. */
export function integerBelow(source: RandomSource, range: number): number {
  const bytes = new Uint8Array(byteCountFor(range));
  const span = 256 ** bytes.length;
  // Values past the last whole multiple of the range would favour the low results.
  const limit = span - (span % range);
  for (let rejections = 0; ; checkRejections(++rejections)) {
    source(bytes);
    const value = readUint(bytes, 0, bytes.length);
    if (value < limit) return value % range;
  }
}

/** Makes strings in which every character is uniform over the alphabet. */
export function stringSampler(alphabet: string[]): (source: RandomSource, length: number) => string {
  const base = alphabet.length;
  const width = byteCountFor(base);
  const limit = 256 ** width - (256 ** width % base);
  const units = alphabet.map((character) => character.charCodeAt(0));
  const isWide = alphabet.some((character) => character.length > 1);
  return (source, length) => {
    const picks = new Array<number>(length);
    for (let filled = 0, rejections = 0; filled < length; checkRejections(rejections)) {
      const bytes = new Uint8Array((length - filled) * width);
      const before = filled;
      source(bytes);
      for (let at = 0; at < bytes.length; at += width) {
        const value = readUint(bytes, at, width);
        if (value < limit) picks[filled++] = isWide ? value % base : units[value % base];
      }
      rejections = filled > before ? 0 : rejections + 1;
    }
    return isWide ? picks.map((pick) => alphabet[pick]).join('') : fromCodes(picks);
  };
}
