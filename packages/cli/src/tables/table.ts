export interface Cell {
  value: string;
  /** Where it is in its row's text. */
  start: number;
  end: number;
  isQuoted: boolean;
}

export interface TableRow {
  /** From 1, as a spreadsheet counts. */
  number: number;
  text: string;
  /** Absent from a title, a header, a rule, and a row whose cell is empty. */
  cell?: Cell;
  /** Why the cell cannot be found. */
  fault?: string;
}

/** One column of a file, however that is written. */
export interface Table {
  kind: 'separated' | 'drawn' | 'json';
  /** The rows, in batches. Their texts together are the whole input. */
  rows(chunks: AsyncIterable<Buffer>): AsyncGenerator<TableRow[]>;
}

export const MAX_ROW_BYTES = 0x100_0000;

/** The row with another value in its cell. A drawn cell keeps its width where it can. */
export function withValue(
  { text }: TableRow,
  { start, end, isQuoted }: Cell,
  value: string,
  { kind }: Table,
): string {
  const [, before, old, after] = /^([ \t]*)(.*?)([ \t]*)$/s.exec(text.slice(start, end)) as string[];
  const cell = isQuoted
    ? `"${value}"`
    : before + (kind === 'drawn' && after ? value.padEnd(old.length) : value) + after;
  return text.slice(0, start) + cell + text.slice(end);
}
