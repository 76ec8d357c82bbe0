// Tells a cell that holds an id from one that holds a column's name.
import { BASE64 } from '../readings/forms.ts';
import { readingsOf } from '../readings/readings.ts';
import { unwrap } from '../readings/spellings.ts';
import { readable } from './bytes.ts';

/** A name of 21 letters passes for a NanoID, but a NanoID is almost never in one case or in camel case. */
const WORDS = /^[a-z_ ]+$|^[A-Z_ ]+$|^[A-Z]?[a-z]{2,}(?:_?[A-Z][a-z]{2,})*(?:_?I[dD])?$/;

/** What databases, pandas and R write for no value. */
const EMPTY = /^(?:|null|\\N|\[null]|\(null\)|<null>|nan|none|na|<na>)$/i;

/** Such as `user_id`, `Customer No.`, `Order #` and `ID (new)`. */
const ID_NAME =
  /(?:(?:^|[_ .-])(?:id|uuid|guid|ulid|oid|key|identifier|no|nr|number|ref|reference)s?[.:]?|\w ?#)(?: \(.*\))?$/i;

/** Anything shorter is more likely a year or a count. */
const MIN_ID_LENGTH = 12;

export const textOf = (cell: string): string =>
  readable(cell)
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .normalize('NFC');

/** How many of the cells are not blank. */
export const filled = (cells: string[]): number => cells.filter((cell) => cell.trim()).length;

export function isId(text: string): boolean {
  try {
    return unwrap(text).subtype !== undefined || BASE64.test(text) || readingsOf(text).length > 0;
  } catch (error) {
    // What a spreadsheet has spoilt was an id too.
    return /spreadsheet/.test((error as Error).message);
  }
}

export const isEmptyCell = (text: string): boolean => EMPTY.test(text.trim());

export const isWords = (text: string): boolean => WORDS.test(text);

/** For a list's first line. A header may pass for an id, and one that does not must say that it is about ids. */
export const isHeader = (text: string): boolean =>
  isId(text)
    ? WORDS.test(text) && /[_ ]|[a-z][A-Z]/.test(text)
    : isName(text) && (ID_NAME.test(text) || /[a-z]I[dD]s?$/.test(text));

export const isName = (text: string): boolean =>
  WORDS.test(text) || !(/(?:\d\D*){5}/.test(text) || isId(text));

/** A row with such a cell is data, and must not be passed over as a title. */
export function holdsId(cell = ''): boolean {
  const text = textOf(cell);
  return text.length >= MIN_ID_LENGTH && !WORDS.test(text) && isId(text);
}
