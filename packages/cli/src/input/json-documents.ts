import { DocumentSize } from './document-size.ts';
import { InvalidText } from './text.ts';

/** The text of one document, and the line on which it starts. */
export interface JsonDocument {
  text: string;
  line: number;
}

/** The longest string that every Node can hold, with room to spare. */
const MAX_LENGTH = 2 ** 29 - 2 ** 20;

/** Finds where each document ends, and leaves what is inside to the parser. */
class Splitter {
  private line = 1;
  private count = 0;
  private array: 'none' | 'open' | 'closed' = 'none';
  private depth = 0;
  private inString = false;
  private isEscaped = false;
  private previous = '';
  private open: JsonDocument = { text: '', line: 1 };

  private readonly size = new DocumentSize();
  /** Of the open document. Once that is too large, its text is dropped, and only the count goes on. */
  private length = 0;

  constructor(private readonly maxSize: number) {}

  fault(reason: string): Error {
    return new Error(`Document ${this.count + 1}, line ${this.line}: ${reason}`);
  }

  private between(character: string): void {
    if (character === '[' && this.count === 0 && this.array === 'none') this.array = 'open';
    else if (character === ']' && this.array === 'open') this.array = 'closed';
    else if (character === '#' || character === '/') {
      throw this.fault('this looks like a comment, which JSON cannot have; remove it');
    } else if (!/[\s,]/.test(character)) {
      throw this.fault(
        `expected ${this.array === 'closed' ? 'the end' : 'a document'}, but found ${JSON.stringify(character)}`,
      );
    }
  }

  /** Whether the document ends here. A broken one ends early, so that it cannot swallow the rest of the file. */
  private isEnd(character: string): boolean {
    if (this.inString) {
      this.inString = this.isEscaped || character !== '"';
      this.isEscaped = !this.isEscaped && character === '\\';
      return character === '\n';
    }
    if (character <= ' ') return false;
    const { previous } = this;
    this.previous = character;
    if (character === '"') this.inString = true;
    else if (character === ',') this.size.comma(this.depth);
    else if (character === '}' || character === ']') {
      if (previous === '{') this.size.closeEmptyObject();
      return --this.depth === 0;
    } else if (character === '{' || character === '[') {
      this.size.open(character === '[', ++this.depth);
      return this.depth > 1 && !':[,'.includes(previous);
    }
    return false;
  }

  private extend(text: string): void {
    this.length += text.length;
    if (this.size.leastBytes > this.maxSize)
      throw this.fault(`The document is over the limit of ${this.maxSize} bytes`);
    if (this.length > MAX_LENGTH)
      throw this.fault(`the document is over the limit of ${MAX_LENGTH} characters`);
    this.open.text = this.size.fitsHeap(this.length) ? this.open.text + text : '';
  }

  private close(): JsonDocument {
    if (!this.size.fitsHeap(this.length)) {
      const limit = `Node's heap limit of ${Math.round(this.size.heapLimit / 2 ** 20)} MiB`;
      throw this.fault(
        `the document is too large for ${limit}; raise it with NODE_OPTIONS=--max-old-space-size=…`,
      );
    }
    this.size.reset();
    [this.length, this.count] = [0, this.count + 1];
    return this.open;
  }

  *split(piece: string): Generator<JsonDocument> {
    let start = 0;
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at];
      if (this.depth === 0 && character === '{' && this.array !== 'closed')
        [start, this.open] = [at, { text: '', line: this.line }];
      if (this.depth === 0 && (character !== '{' || this.array === 'closed')) this.between(character);
      else if (this.isEnd(character)) {
        this.extend(piece.slice(start, at + 1));
        yield this.close();
      }
      if (character === '\n') this.line++;
    }
    if (this.depth > 0) this.extend(piece.slice(start));
  }

  *finish(): Generator<JsonDocument> {
    if (this.depth > 0) yield this.close();
    if (this.array === 'open') throw this.fault('the array has no closing ]');
  }
}

/** The documents of JSON text: one a line, spread over lines, or in one array. */
export async function* jsonDocuments(
  pieces: AsyncIterable<string>,
  maxSize: number,
): AsyncGenerator<JsonDocument> {
  const splitter = new Splitter(maxSize);
  try {
    for await (const piece of pieces) yield* splitter.split(piece);
  } catch (error) {
    if (!(error instanceof InvalidText)) throw error;
    Array.from(splitter.split(error.textBefore));
    throw splitter.fault(error.message);
  }
  yield* splitter.finish();
}
