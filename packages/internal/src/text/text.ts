/** The character codes of ASCII text. */
export function asciiCodes(text: string): number[] {
  return [...text].map((character) => character.charCodeAt(0));
}

/** One flat string from character codes. V8 would keep the result of `+` in pieces, which take more memory and must be joined when it is read. */
export function fromCodes(codes: number[] | Uint8Array): string {
  // A call takes only so many arguments.
  if (codes.length < 8192) return String.fromCharCode.apply(null, codes as number[]);
  const half = codes.length >> 1;
  return [codes.slice(0, half), codes.slice(half)].map(fromCodes).join('');
}

/** Each ASCII character's place in `alphabet`, in either case when asked; -1 for the others. */
export function digitValues(alphabet: string, eitherCase = false): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const spelling of eitherCase ? [alphabet.toLowerCase(), alphabet.toUpperCase()] : [alphabet]) {
    for (let value = 0; value < spelling.length; value++) values[spelling.charCodeAt(value)] = value;
  }
  return values;
}

/** Whether the text holds half of a surrogate pair, which UTF-8 cannot express. */
export function hasLoneSurrogate(text: string): boolean {
  return /\p{Cs}/u.test(text);
}

/** Orders text by its UTF-16 units, whatever the locale. */
export function compareText(a: string, b: string): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Whether two texts are the same, in a time that depends on their length and never on their content. */
export function equalText(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let at = 0; at < a.length; at++) difference |= a.charCodeAt(at) ^ b.charCodeAt(at);
  return difference === 0;
}
