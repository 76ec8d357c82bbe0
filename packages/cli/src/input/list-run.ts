import { isRefusal } from '../errors.ts';
import { BATCH_SIZE, report, write } from '../output.ts';
import { Progress } from '../progress.ts';
import { cleanItem } from '../readings/spellings.ts';
import { readable, sampleOf, type TableBytes, tableBytes } from '../tables/bytes.ts';
import { isEmptyCell, isHeader, isId } from '../tables/cells.ts';
import { hasIdLine, openTable } from '../tables/open.ts';
import { type Table, withValue } from '../tables/table.ts';
import { peek } from './source.ts';
import { decodeText, splitLines } from './text.ts';
import { readUnpacked } from './unpack.ts';

const LONGEST_LINE = 4096;
const LONGEST_ECHO = 100;
const SAMPLE_BYTES = 65536;
const FORMULA =
  'a converted cell starts with + or -, which a spreadsheet will take for a formula; import the column as text';

export interface ListJob {
  /**
   * The text to print for an id. It throws TypeError or RangeError for a bad one.
   * @param note Says something on standard error, once however often it is called.
   */
  handle(item: string, note: (message: string) => void): string;
  /** With `--column`, the result takes its cell's place, and the whole table is printed. */
  rewritesTables?: boolean;
}

/** Prints what a job makes of each item, and reports those that it refuses. */
export class ListRun {
  failures = 0;
  private output = '';
  private encode = (text: string): string | Uint8Array => text;
  private progress = new Progress('lines');

  private readonly notes = new Set<string>();

  private readonly note = (message: string): void => {
    if (this.notes.has(message)) return;
    this.notes.add(message);
    this.progress.clear();
    report(message);
  };

  constructor(
    private readonly job: ListJob,
    private readonly column: string | undefined,
  ) {}

  private attempt(item: string): { result: string; reason?: undefined } | { reason: string } {
    if (item.length > LONGEST_LINE) return { reason: `longer than ${LONGEST_LINE} characters` };
    try {
      return { result: this.job.handle(cleanItem(item), this.note) };
    } catch (error) {
      if (isRefusal(error)) return { reason: error.message };
      throw error;
    }
  }

  /** The reason when the item is refused. */
  print(item: string): string | undefined {
    const outcome = this.attempt(item);
    if (outcome.reason === undefined) this.output += `${outcome.result}\n`;
    return outcome.reason;
  }

  async fail(place: string, item: string, reason: string): Promise<void> {
    await this.flush();
    this.progress.clear();
    this.failures++;
    await report(
      `${place}: ${reason}: ${item.length > LONGEST_ECHO ? `${item.slice(0, LONGEST_ECHO)}…` : item}`,
    );
  }

  async flush(): Promise<void> {
    if (!this.output) return;
    this.progress.clearForOutput();
    await write(this.encode(this.output));
    this.output = '';
  }

  async read(path: string): Promise<void> {
    // Someone who types ids gets each answer at once.
    const isList = (head: Buffer): boolean =>
      this.column === undefined &&
      hasIdLine(
        sampleOf(head)
          .split(/[\r\n]+/)
          .slice(0, -1),
      );
    const { head, chunks } = await peek(
      readUnpacked(path),
      (start) => start.length >= SAMPLE_BYTES || isList(start),
    );
    const table = openTable(sampleOf(head), this.column, head.length < SAMPLE_BYTES);
    const file = path === '-' ? '' : `${path}, `;
    this.progress = new Progress(table ? 'rows' : 'lines');
    try {
      await (table ? this.readTable(tableBytes(head, chunks), table, file) : this.readLines(chunks, file));
    } finally {
      this.progress.clear();
    }
  }

  private async readLines(chunks: AsyncIterable<Uint8Array>, file: string): Promise<void> {
    let number = 0;
    // A title may stand above the header, so this lasts until a header or an id has been seen.
    let mayBeHeader = true;
    for await (const lines of splitLines(decodeText(chunks, false), LONGEST_LINE + 1)) {
      for (const line of lines) {
        number++;
        const item = line.length <= LONGEST_LINE ? cleanItem(line) : line;
        if (isEmptyCell(item) && line.length <= LONGEST_LINE) continue;
        const isPassedOver: boolean = mayBeHeader && isHeader(item);
        const reason = !isPassedOver && this.print(line);
        mayBeHeader &&= !isPassedOver && !isId(item);
        const advice = mayBeHeader ? ' (if this is a header, name it with --column)' : '';
        if (reason) await this.fail(`${file}line ${number}`, line, reason + advice);
        else if (this.output.length > BATCH_SIZE) await this.flush();
      }
      await this.flush();
      this.progress.update(number);
    }
  }

  private async readTable({ chunks, restore }: TableBytes, table: Table, file: string): Promise<void> {
    const rewrites = this.job.rewritesTables && this.column !== undefined;
    if (rewrites) this.encode = restore;
    for await (const rows of table.rows(chunks)) {
      for (const row of rows) {
        const { cell, text, number } = row;
        let reason = row.fault;
        if (rewrites) {
          const outcome = cell && this.attempt(cell.value);
          reason ??= outcome?.reason;
          if (table.kind !== 'json' && outcome && 'result' in outcome && /^[+=-]/.test(outcome.result))
            this.note(FORMULA);
          this.output +=
            cell && outcome && outcome.reason === undefined
              ? withValue(row, cell, outcome.result, table)
              : text;
        } else if (cell) reason = this.print(cell.value);
        if (reason) await this.fail(`${file}row ${number}`, cell?.value ?? readable(text).trim(), reason);
        else if (this.output.length > BATCH_SIZE) await this.flush();
      }
      await this.flush();
      if (rows.length > 0) this.progress.update(rows[rows.length - 1].number);
    }
  }
}
