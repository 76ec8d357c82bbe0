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

/** The path and query of a whole URL, if they can serve as a `returnTo`. */
export function pathOfUrl(url: string): string | undefined {
  if (!URL.canParse(url)) return;
  const { pathname, search } = new URL(url);
  return ownPath(pathname + search);
}

/** @param page A path or a whole URL. */
export function withReturnTo(page: string, returnTo: string | undefined): string {
  if (!returnTo) return page;
  const [, start, query = '', hash] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(page) as string[];
  const parameters = new URLSearchParams(query);
  if (!parameters.has('returnTo')) parameters.set('returnTo', returnTo);
  return `${start}?${parameters}${hash}`;
}
