import { hasLoneSurrogate } from '../text/text.ts';
import { checkString } from './check.ts';

/** The characters of a caller's alphabet, one a code point. */
export function checkAlphabet(alphabet: string, allowRepeats = false): string[] {
  if (hasLoneSurrogate(checkString(alphabet, 'alphabet'))) {
    throw new TypeError('alphabet holds half of a surrogate pair');
  }
  const characters = [...alphabet];
  const distinct = new Set(characters).size;
  if (distinct < characters.length && !allowRepeats) throw new TypeError('alphabet repeats a character');
  if (distinct < 2) throw new RangeError(`alphabet needs at least 2 different characters, got ${distinct}`);
  return characters;
}

/** Each character code's digit, with holes for the ones outside the alphabet. */
export function invertAlphabet(alphabet: string): number[] {
  const values: number[] = [];
  for (let value = 0; value < alphabet.length; value++) values[alphabet.charCodeAt(value)] = value;
  return values;
}
