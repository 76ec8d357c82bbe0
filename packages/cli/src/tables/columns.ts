// Whether a file is a table, and which of its cells hold the ids.
import { UsageError } from '../errors.ts';
import { readable } from './bytes.ts';
import { filled, isId, isName, textOf } from './cells.ts';
import { type Layout, layoutOf } from './layout.ts';

export interface Column extends Layout {
  /** Among a row's cells, from 0. */
  index: number;
  hasHeader: boolean;
}

type Header = Pick<Layout, 'firstCells' | 'widths'>;

const chooseOne = (layout: Header): Error =>
  new UsageError(`this is a table; choose one of its columns with --column: ${listOf(layout)}`);

const isSameName = (cell: string, name: string): boolean =>
  textOf(cell).toLowerCase() === name.trim().normalize('NFC').toLowerCase();

/** The places of the real cells, without what lies outside a drawn border. */
function placesOf({ firstCells, widths }: Header): number[] {
  const places = [...firstCells.keys()];
  return widths && firstCells[0].trim() === '' ? places.slice(1, -1) : places;
}

function listOf(layout: Header): string {
  const names = placesOf(layout).map((place, at) =>
    `${at + 1} ${textOf(layout.firstCells[place]).slice(0, 40)}`.trim(),
  );
  return names.slice(0, 50).join(', ') + (names.length > 50 ? ` and ${names.length - 50} more` : '');
}

function placeOfName(layout: Header, name: string): number {
  const matches = placesOf(layout).filter((place) => isSameName(layout.firstCells[place], name));
  const exact = matches.filter((place) => textOf(layout.firstCells[place]) === name);
  if (matches.length === 1 || exact.length === 1) return exact[0] ?? matches[0];
  const fault =
    matches.length > 0 ? `several columns are named ${name}, so give a number` : `there is no column ${name}`;
  throw new UsageError(`${fault}; the columns are ${listOf(layout)}`);
}

/** The place of the column with that name or number, or with neither, of the only one. */
export function placeAmong(firstCells: string[], wanted: string | undefined): number {
  if (wanted === undefined && firstCells.length > 1) throw chooseOne({ firstCells });
  if (wanted === undefined) return 0;
  const isNumber = /^[1-9]\d*$/.test(wanted) && Number(wanted) <= firstCells.length;
  return isNumber ? Number(wanted) - 1 : placeOfName({ firstCells }, wanted);
}

/** The column with that name or number. An empty file has none. */
export function chooseColumn(sample: string, wanted: string): Column | undefined {
  const isNumber = /^\d+$/.test(wanted);
  const layout = layoutOf(
    sample,
    isNumber ? Number(wanted) - 1 : (cells) => cells.some((cell) => isSameName(cell, wanted)),
  );
  if (!layout) return;
  const numbered = isNumber ? placesOf(layout)[Number(wanted) - 1] : undefined;
  if (numbered === undefined) return { ...layout, index: placeOfName(layout, wanted), hasHeader: true };
  return {
    ...layout,
    index: numbered,
    hasHeader: layout.widths !== undefined || isName(textOf(layout.firstCells[numbered])),
  };
}

/** With no column named: nothing for a list, and the one column of what a database shell drew. */
export function onlyColumn(sample: string): Column | undefined {
  const lines = sample.split(/[\r\n]+/, 200).filter((line) => line.trim() && !line.startsWith('#'));
  const idCount = lines.filter((line) => isId(readable(line))).length;
  const layout = layoutOf(sample);
  if (!layout) return;
  const places = placesOf(layout);
  if (layout.widths && places.length === 1)
    return isName(textOf(layout.firstCells[places[0]]))
      ? { ...layout, index: places[0], hasHeader: true }
      : undefined;
  const isTable = idCount * 2 < lines.length && filled(layout.firstCells) > 1;
  if (isTable) throw chooseOne(layout);
}
