// Streams a table's rows, each with its exact text, so that one cell can be replaced and nothing else touched.
import { parse } from 'csv-parse';
import { readable } from './bytes.ts';
import { filled, holdsId, isEmptyCell } from './cells.ts';
import type { Column } from './columns.ts';
import { isRule, parserOptions } from './layout.ts';
import { MAX_ROW_BYTES, type TableRow } from './table.ts';
import { cutAtBars } from './widths.ts';

const UNCLOSED =
  'a quote is never closed, or the row is over the limit of 16 MiB, so no row from here on was read';
const ROW_COUNT = /^\s*(?:\(\d+ \p{L}+(?: affected)?\)|\d+ rows? in set.*|Time: .*)\s*$/u;
const PROMPT = /^(?:mysql|sqlite|MariaDB \[.*]|\w+=)[#>]\s*$/;

/** Finds the cell by spelling each one again. If that does not give the row's text, its quotes are unsound. */
function locate(text: string, cells: string[], { index, separator, hasQuotes }: Column): TableRow['cell'] {
  let found: TableRow['cell'];
  let start = 0;
  for (const [at, value] of cells.entries()) {
    const quoted = hasQuotes && text[start] === '"' && `"${value.replaceAll('"', '""')}"`;
    const isQuoted = quoted !== false && text.startsWith(quoted, start);
    if (!isQuoted && (!text.startsWith(value, start) || /[\r\n]/.test(value))) return;
    const end = start + (isQuoted ? quoted : value).length;
    if (at === index) found = { value: readable(value), start, end, isQuoted };
    start = end + separator.length;
  }
  return found;
}

/** Databases write TSV with no quoting, so two stray quotes can enclose the rows between them. */
const hidesRows = (cells: string[], { separator, index }: Column): boolean =>
  separator === '\t' &&
  cells.some(
    (cell) =>
      cell.includes('\t') &&
      cell
        .split(/[\r\n]+/)
        .slice(1)
        .some((line) => holdsId(line.split('\t')[index])),
  );

function readRow(text: string, parts: string[], column: Column): Pick<TableRow, 'cell' | 'fault'> {
  const { widths, firstCells, index } = column;
  if (parts.every((part) => !part.trim())) return {};
  if (widths && isRule(readable(text))) return {};
  if (parts.length === 1 && (ROW_COUNT.test(readable(text)) || PROMPT.test(text))) return {};
  const cells =
    widths && parts.length > firstCells.length ? cutAtBars(parts, column.separator, widths) : parts;
  if (!cells)
    return { fault: 'a cell holds a bar, and the others do not line up with the header; export CSV' };
  // A separator in an unquoted cell would have moved the columns.
  if (index >= cells.length || filled(cells.slice(firstCells.length)) > 0)
    return {
      fault: `it has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, where the first row has ${firstCells.length}`,
    };
  if (hidesRows(cells, column)) return { fault: 'a quoted cell holds what look like more rows' };
  const cell = locate(text, cells, column);
  if (!cell) return { fault: 'its quotes are unbalanced' };
  return isEmptyCell(cell.value) ? {} : { cell };
}

/** The rows, in batches. Their texts together are the whole input. */
export async function* tableRows(chunks: AsyncIterable<Buffer>, column: Column): AsyncGenerator<TableRow[]> {
  const rows: TableRow[] = [];
  let [unread, taken, number, toSkip] = ['', 0, column.startRow, column.start];

  const parser = parse({
    ...parserOptions(column),
    max_record_size: MAX_ROW_BYTES,
    on_record(cells: string[], { bytes }) {
      const text = unread.slice(0, bytes - taken);
      [unread, taken] = [unread.slice(text.length), bytes];
      const isHeader = column.hasHeader && number === column.startRow;
      rows.push({ number: number++, text, ...(!isHeader && readRow(text, cells, column)) });
      return null;
    },
  }).on('error', () => {});

  let isBroken = false;

  /** The rows that a step of the parser completes. Once it has failed, the rest passes through as it is. */
  async function after(step: (done: (error?: Error | null) => void) => void): Promise<TableRow[]> {
    // The parser's own limit does not count separators.
    const hasFailed =
      !isBroken && ((await new Promise((resolve) => step(resolve))) || unread.length > MAX_ROW_BYTES);
    if (hasFailed || isBroken) {
      rows.push({ number, text: unread, fault: hasFailed ? UNCLOSED : undefined });
      [isBroken, unread] = [true, ''];
    }
    return rows.splice(0);
  }

  for await (const chunk of chunks) {
    const [title, rest] = [chunk.subarray(0, toSkip), chunk.subarray(toSkip)];
    toSkip -= title.length;
    if (title.length > 0) rows.push({ number: 0, text: title.toString('latin1') });
    unread += rest.toString('latin1');
    yield await after((done) => parser.write(rest, done));
  }
  yield await after((done) => parser.end(done));
}
