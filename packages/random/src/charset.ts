import { checkString, hasLoneSurrogate } from '@ids/internal';

/**
 * Spells out ranges as an alphabet, with each character once. A `-` at either end stands for itself.
 * @throws RangeError for a range that runs backwards.
 * @example charset('a-f0-3_') // 'abcdef0123_'
 */
export function charset(ranges: string): string {
  if (hasLoneSurrogate(checkString(ranges, 'ranges')))
    throw new TypeError('ranges holds half of a surrogate pair');
  const characters = new Set<string>();
  for (const [range, first, last = first] of ranges.matchAll(/(.)(?:-(.))?/gsu)) {
    const from = first.codePointAt(0) as number;
    const to = last.codePointAt(0) as number;
    if (to < from) throw new RangeError(`The range ${JSON.stringify(range)} runs backwards`);
    for (let code = from; code <= to; code++) {
      // Surrogates are not characters.
      if (code < 0xd800 || code > 0xdfff) characters.add(String.fromCodePoint(code));
    }
  }
  return [...characters].join('');
}
