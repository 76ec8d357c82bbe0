// A drawn cell may hold a bar of its own. The real bars are then those that stand where the rule has its joints.
import { eastAsianWidth } from 'get-east-asian-width';
import { readable } from './bytes.ts';

type Measure = (character: string) => number;

const onTerminal: Measure = (character) =>
  /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) as number);

/** psql pads by a terminal's widths, MariaDB does so but for emoji and marks, and older SQLite counts characters. */
const MEASURES: Measure[] = [
  onTerminal,
  (character) => (character.length > 1 ? 1 : Math.max(1, onTerminal(character))),
  () => 1,
];

function cutBy(measure: Measure, parts: string[], separator: string, widths: number[]): string[] | undefined {
  const cells: string[] = [];
  let [from, width] = [0, -1];
  for (let at = 0; cells.length < widths.length - 1; at++) {
    if (at >= parts.length - 1) return;
    width++;
    for (const character of readable(parts[at])) width += measure(character);
    if (width > widths[cells.length]) return;
    if (width < widths[cells.length]) continue;
    cells.push(parts.slice(from, at + 1).join(separator));
    [from, width] = [at + 1, -1];
  }
  // The last cell is not padded, unless it is what lies outside a border.
  const last = parts.slice(from).join(separator);
  if (widths.at(-1) !== 0 || !last.trim()) return [...cells, last];
}

/** The row's cells, if exactly one way of cutting it lands on bars. */
export function cutAtBars(parts: string[], separator: string, widths: number[]): string[] | undefined {
  const [first, ...others] = MEASURES.map((measure) => cutBy(measure, parts, separator, widths)).filter(
    (cells) => cells !== undefined,
  );
  if (others.every((cells) => cells.every((cell, at) => cell === first[at]))) return first;
}
