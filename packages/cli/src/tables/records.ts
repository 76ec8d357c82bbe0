// What `psql -x` prints: a heading for each record, and then a line for each column.
import { readable, UTF8_MARK } from './bytes.ts';
import { isEmptyCell } from './cells.ts';
import { placeAmong } from './columns.ts';
import { MAX_ROW_BYTES, type Table, type TableRow } from './table.ts';

const HEADING = /^[-+─-╿]*\[ RECORD \d+ ]/;
const BOX_BAR = Buffer.from('│').toString('latin1');
const BAR = `(?:\\||${BOX_BAR})`;

/** What stands before the value, with the column's name, and the value. A value's further lines have no name. */
const PLAIN_FIELD = new RegExp(`^((\\S.{0,255}?) +${BAR} ?)(.*)`);
const BORDERED_FIELD = new RegExp(`^(${BAR} (\\S.{0,255}?) +${BAR} )(.*?)${BAR}\\s*$`);

const isHeading = (line: string): boolean =>
  HEADING.test(readable(line.slice(0, 1000).replace(UTF8_MARK, '')));

async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let open = '';
  for await (const chunk of chunks) {
    const lines = chunk.toString('latin1').split(/(?<=\n)/);
    lines[0] = open + lines[0];
    open = lines.at(-1)?.endsWith('\n') ? '' : (lines.pop() as string);
    if (open.length > MAX_ROW_BYTES) throw new Error('a line is over the limit of 16 MiB');
    yield lines;
  }
  yield [open];
}

/** Nothing, unless the sample is such output. */
export function recordsTable(sample: string, wanted: string | undefined): Table | undefined {
  const lines = sample.split(/\r?\n/);
  const first = lines.slice(0, 10).findIndex(isHeading);
  if (first < 0) return;
  const field = /^[+┌╔]/.test(readable(lines[first].replace(UTF8_MARK, ''))) ? BORDERED_FIELD : PLAIN_FIELD;
  const next = lines.findIndex((line, at) => at > first && isHeading(line));
  const names = lines
    .slice(first + 1, next < 0 ? undefined : next)
    .flatMap((line) => field.exec(line)?.[2] ?? []);
  const index = placeAmong(names, wanted);

  async function* rows(chunks: AsyncIterable<Buffer>): AsyncGenerator<TableRow[]> {
    let [number, place] = [0, 0];
    function read(text: string): TableRow {
      if (isHeading(text)) {
        [number, place] = [number + 1, 0];
        return { number, text };
      }
      const [, before, name, value] = (number > 0 && field.exec(text)) || [];
      if (name === undefined || place++ !== index) return { number, text };
      if (name !== names[index])
        return { number, text, fault: 'its columns are not those of the first record' };
      const cell = {
        value: readable(value),
        start: before.length,
        end: before.length + value.length,
        isQuoted: false,
      };
      return isEmptyCell(cell.value) ? { number, text } : { number, text, cell };
    }
    for await (const batch of linesOf(chunks)) yield batch.map(read);
  }
  return { kind: 'drawn', rows };
}
