import type { ReadOptions } from '@ids/cli/readings';
import { TokenError } from '@ids/token';
import { button, disclosure, element, visible } from './dom.ts';
import { isNumber } from './epochs.ts';
import { formatOfMade } from './generators.ts';
import { idView, madeView, timeLabel, type View } from './id-view.ts';
import { jwtView } from './jwt-view.ts';

const PAGE = 100;
const LONGEST_ID = 4096;

const shortened = (text: string): string => visible(text.length > 60 ? `${text.slice(0, 60)}…` : text);

export const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

export const countOf = ({ length }: string[]): string =>
  length === 1 ? '1 line' : `${length.toLocaleString('en')} lines`;

export const needsEpoch = (line: string): boolean =>
  line.length <= LONGEST_ID && isNumber(line) && !formatOfMade(line);

/** A view, or why there is none. */
function read(line: string, numbers: ReadOptions | undefined): View | string {
  const known = formatOfMade(line);
  if (known) return madeView(line, known);
  const format = needsEpoch(line) ? numbers : undefined;
  if (Number.isNaN(format?.epoch)) return 'choose the day on which the epoch starts';
  try {
    return jwtView(line) ?? (line.length > LONGEST_ID ? 'too long for an id' : idView(line, format));
  } catch (error) {
    if (error instanceof TokenError) return `not a JWT: ${(error.cause as Error).message.toLowerCase()}`;
    // What follows a semicolon may be advice for the command line.
    if (error instanceof TypeError || error instanceof RangeError)
      return error.message.replace(/;.*--.*/, '');
    throw error;
  }
}

function card(line: string, view: View | string, isAlone: boolean): HTMLElement {
  const source = element('code', '', shortened(line));
  if (typeof view === 'string')
    return element(
      'article',
      'card problem',
      source,
      element('span', '', view[0].toUpperCase() + view.slice(1)),
    );
  if (!isAlone)
    return element(
      'article',
      'card row',
      disclosure([source, element('b', '', view.title), timeLabel(view.time)], view.content),
    );
  return element(
    'article',
    'card',
    element('header', '', element('h3', '', view.title), timeLabel(view.time)),
    ...view.content(),
  );
}

function showPage(place: HTMLElement, lines: string[], start: number, numbers?: ReadOptions): HTMLElement[] {
  const cards = lines
    .slice(start, start + PAGE)
    .map((line) => card(line, read(line, numbers), lines.length === 1));
  place.append(...cards);
  const left = lines.length - start - cards.length;
  if (left > 0) {
    const more = button(`Show more (${left.toLocaleString('en')} left)`, () => {
      more.remove();
      showPage(place, lines, start + PAGE, numbers)[0]
        .querySelector('summary')
        ?.focus();
    });
    place.append(more);
  }
  return cards;
}

/**
 * Shows what each line is, and returns a summary for a screen reader.
 * @param numbers How to read the lines that are numbers, if the user has said.
 */
export function showResults(place: HTMLElement, lines: string[], numbers?: ReadOptions): string {
  place.replaceChildren();
  const [first] = showPage(place, lines, 0, numbers);
  if (lines.length > 1) return countOf(lines);
  return first?.querySelector('h3, span')?.textContent ?? '';
}
