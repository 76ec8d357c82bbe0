const MAX_LENGTH = 1024;
const ANY_ORIGIN = 'https://own.invalid';

/**
 * The path of our own that the text is, in a form that a header can hold. Browsers read `//x` and `/\x` as another
 * host, drop tabs and line breaks first, and can make `//x` of `/.//x`.
 */
export function ownPath(text: unknown): string | undefined {
  if (typeof text !== 'string' || !/^\/(?!\/)[^\\\p{Cc}\p{Cs}]*$/u.test(text) || text.length > MAX_LENGTH)
    return;
  const path = new URL(text, ANY_ORIGIN).href.slice(ANY_ORIGIN.length);
  if (!path.startsWith('//') && path.length <= MAX_LENGTH) return path;
}
