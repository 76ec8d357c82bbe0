import { checkAlphabet, checkOptions } from '@ids/internal';
import { checkSize } from './limits.ts';

/** What a NanoID was made with. */
export interface NanoidFormat {
  /** Defaults to 21. */
  size?: number;
  /** Defaults to the URL-safe characters. */
  alphabet?: string;
}

/**
 * Whether the value has the length and the characters of a NanoID. It cannot tell whether they are random.
 * @example isNanoid('4f90d13a42', { size: 10, alphabet: '0123456789abcdef' }) // true
 */
export function isNanoid(text: unknown, format: NanoidFormat): boolean;
/** With the default size and alphabet. It can be passed to `filter`. */
export function isNanoid(text: unknown): boolean;
export function isNanoid(text: unknown, format: NanoidFormat = {}, list?: unknown): boolean {
  const { size = 21, alphabet } = checkOptions(Array.isArray(list) ? {} : format, 'isNanoid', [
    'size',
    'alphabet',
  ]);
  checkSize(size);
  const allowed = alphabet === undefined ? undefined : new Set(checkAlphabet(alphabet));
  if (typeof text !== 'string' || text.length > 2 * size) return false;
  if (!allowed) return text.length === size && /^[\w-]*$/.test(text);
  const characters = [...text];
  return characters.length === size && characters.every((character) => allowed.has(character));
}
