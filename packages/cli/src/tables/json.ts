// JSON lines, or an array of objects. It is scanned and never parsed, so all but one field's value stays as it was.
import { UsageError } from '../errors.ts';
import { readable, UTF8_MARK } from './bytes.ts';
import { holdsId, isEmptyCell, isId } from './cells.ts';
import type { Table, TableRow } from './table.ts';

const START = new RegExp(`^(?:${UTF8_MARK})?\\s*(?:(?:\\[\\s*)?\\{\\s*["}]|\\[\\s*]\\s*$)`);

/** Of a name or a value. No more of either is kept. */
const LONGEST = 4096;

/** What a string says. Any other JSON is given as it is written, so that a big number keeps its digits. */
function textOf(json: string): string {
  const text = readable(json);
  try {
    return text.startsWith('"') ? JSON.parse(text) : text.replace(/\s+/g, ' ');
  } catch {
    return text;
  }
}

class Scanner {
  /** The first top-level names that were seen. */
  readonly names = new Set<string>();
  hasFound = false;
  number = 0;
  private rows: TableRow[] = [];
  /** Within a document. An array around the documents does not count. */
  private depth = 0;
  private inString = false;
  private isEscaped = false;
  private previous = '';
  private name: string | undefined;
  /** The wanted value, while it is being read. */
  private value: string | undefined;
  private isInName = false;

  constructor(private readonly wanted: string | undefined) {}

  private fault(reason: string): void {
    this.rows.push({ number: this.number, text: this.value ?? '', fault: reason });
    [this.value, this.depth, this.inString, this.isInName] = [undefined, 0, false, false];
  }

  private endValue(text: string): void {
    const [start, end] = [text.length - text.trimStart().length, text.trimEnd().length];
    const value = textOf(text.slice(start, end));
    const cell = isEmptyCell(value) ? undefined : { value, start, end, isQuoted: true };
    this.rows.push({ number: this.number, text, cell });
    this.value = undefined;
  }

  private readInString(character: string): void {
    if (character === '\n') return this.fault('a string is never closed');
    this.inString = this.isEscaped || character !== '"';
    this.isEscaped = !this.isEscaped && character === '\\';
    if (this.isInName && (this.name as string).length < LONGEST) this.name += character;
    this.isInName &&= this.inString;
  }

  /** Whether the wanted value starts after this character. */
  private readMark(character: string): boolean {
    const { previous } = this;
    this.previous = character;
    // A broken line ends where the next begins, so that it cannot swallow the rest of the file.
    if (character === '{' && this.depth > 0 && !':[,'.includes(previous))
      this.fault('an object is never closed');
    if (this.depth === 0) {
      if (character === '{') [this.depth, this.number] = [1, this.number + 1];
      else if (character === '"') [this.inString, this.isEscaped] = [true, false];
    } else if (character === '"') {
      [this.inString, this.isEscaped] = [true, false];
      this.isInName = this.depth === 1 && previous !== ':';
      if (this.isInName) this.name = character;
    } else if (character === '{' || character === '[') this.depth++;
    else if (character === '}' || character === ']') this.depth--;
    else if (character === ':' && this.depth === 1) {
      const name = textOf(this.name ?? '');
      if (this.names.size < 1000) this.names.add(name);
      return name === this.wanted;
    }
    return false;
  }

  scan(piece: string): TableRow[] {
    // Text up to here has been passed on, or is in the value.
    let from = 0;
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at];
      if (this.value !== undefined) {
        const isEnd = !this.inString && this.depth === 1 && (character === ',' || character === '}');
        if (isEnd || this.value.length > LONGEST) this.endValue(this.value);
        else [this.value, from] = [this.value + character, at + 1];
      }
      if (this.inString) this.readInString(character);
      else if (character > ' ' && this.readMark(character)) {
        this.rows.push({ number: this.number, text: piece.slice(from, at + 1) });
        [this.value, this.hasFound, from] = ['', true, at + 1];
      }
    }
    this.rows.push({ number: this.number, text: piece.slice(from) });
    return this.rows.splice(0);
  }

  finish(): TableRow[] {
    if (this.depth > 0) this.fault('an object is never closed');
    return this.rows;
  }
}

const COMMENT = /^\s*(?:#|\/\/|\/\*|--)/;

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** Under a comment or a line of a log, JSON would be taken for a table with commas. */
function refuseTextAboveJson(sample: string): void {
  const lines = sample.replace(UTF8_MARK, '').split(/\r\n?|\n/, 200);
  const start = lines.findIndex((line) => /^\s*(?:\{|\[\s*(?:\{|$))/.test(line));
  if (start < 1 || !START.test(lines.slice(start).join('\n'))) return;
  const above = lines.slice(0, start).filter((line) => line.trim());
  const [first] = above;
  const isComment = above.every((line) => COMMENT.test(line));
  // A header may stand over cells that are JSON, and a quoted cell may hold lines of it.
  const isOwnLine = isJson(lines[start]) && !isId(readable(lines[start]));
  if (!isComment && (!isOwnLine || above.some((line) => line.split(/[\t;,|]/).some(holdsId)))) return;
  throw new Error(
    `line ${lines.indexOf(first) + 1} is ${isComment ? 'a comment' : 'not JSON'}, but JSON starts on line ${start + 1}; remove what stands above it`,
  );
}

/** Nothing, unless the sample is JSON. A name in another case serves if it is the only one. */
export function jsonTable(sample: string, column: string | undefined, isWhole: boolean): Table | undefined {
  if (!START.test(sample)) return void refuseTextAboveJson(sample);
  const preview = new Scanner(column);
  preview.scan(sample);
  const names = [...preview.names];
  const list = names.slice(0, 50).join(', ');
  // An export of MongoDB's ids alone leaves nothing to choose.
  const wanted = column ?? (list === '_id' ? list : undefined);
  if (wanted === undefined)
    throw new UsageError(`this is JSON; choose one of its fields with --column: ${list}`);
  const alike = names.filter((name) => name.toLowerCase() === wanted.toLowerCase());
  const name = alike.length === 1 ? alike[0] : wanted;
  const missing = new UsageError(`there is no top-level field ${wanted}; the fields are ${list}`);
  if (isWhole && preview.number > 0 && !names.includes(name)) throw missing;

  async function* rows(chunks: AsyncIterable<Buffer>): AsyncGenerator<TableRow[]> {
    const scanner = new Scanner(name);
    for await (const chunk of chunks) yield scanner.scan(chunk.toString('latin1'));
    yield scanner.finish();
    if (scanner.number > 0 && !scanner.hasFound) throw missing;
  }
  return { kind: 'json', rows };
}
