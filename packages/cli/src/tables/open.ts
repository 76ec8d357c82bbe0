import { cleanItem, ID_DOCUMENT } from '../readings/spellings.ts';
import { readable } from './bytes.ts';
import { isId } from './cells.ts';
import { chooseColumn, onlyColumn } from './columns.ts';
import { jsonTable } from './json.ts';
import { recordsTable } from './records.ts';
import { tableRows } from './rows.ts';
import type { Table } from './table.ts';

/** A document with only an `_id` does not count, since the next may have more fields. */
export const hasIdLine = (lines: string[]): boolean =>
  lines.map(readable).some((line) => isId(line) && !ID_DOCUMENT.test(cleanItem(line)));

/**
 * The table that starts with this sample, or nothing for a list of ids.
 * @param isWhole Whether the sample is all of the file.
 */
export function openTable(sample: string, wanted: string | undefined, isWhole: boolean): Table | undefined {
  // A list, or a row with no header, may start with `{"$oid": …}`.
  const mayBeJson = wanted === undefined ? !hasIdLine(sample.split(/[\r\n]+/, 200)) : !/^\d+$/.test(wanted);
  const table = recordsTable(sample, wanted) ?? (mayBeJson ? jsonTable(sample, wanted, isWhole) : undefined);
  if (table) return table;
  const column = wanted === undefined ? onlyColumn(sample) : chooseColumn(sample, wanted);
  return (
    column && { kind: column.widths ? 'drawn' : 'separated', rows: (chunks) => tableRows(chunks, column) }
  );
}
