// `JSON.parse` would round integers, reorder keys, drop repeated ones, and not tell 1.0 from 1.
import { BSONError } from '../error.ts';

export type Json = string | boolean | null | JsonNumber | JsonArray | JsonObject;

export interface JsonNumber {
  kind: 'number';
  at: number;
  text: string;
}

export interface JsonArray {
  kind: 'array';
  at: number;
  items: Json[];
}

export interface JsonObject {
  kind: 'object';
  at: number;
  keys: string[];
  values: Json[];
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in a string
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const WORDS = [true, false, null];

export class JsonParser {
  private at: number;

  constructor(
    private readonly text: string,
    private readonly maxNesting: number,
    private readonly tooDeep: string,
  ) {
    this.at = text.startsWith('\ufeff') ? 1 : 0;
  }

  parse(): Json {
    const value = this.value(1);
    if (this.peek() !== '') throw this.unexpected('the end');
    return value;
  }

  private unexpected(wanted: string): BSONError {
    const found = this.at < this.text.length ? JSON.stringify(this.text[this.at]) : 'the end';
    return new BSONError(`Invalid JSON: expected ${wanted}, but found ${found}`, { offset: this.at });
  }

  /** The next character that is not white space. */
  private peek(): string {
    for (; ; this.at++) {
      const character = this.text.charAt(this.at);
      if (character !== ' ' && character !== '\n' && character !== '\r' && character !== '\t')
        return character;
    }
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private value(nesting: number): Json {
    const first = this.peek();
    const { at, text } = this;
    if (first === '"') return this.string();
    if (first === '{' || first === '[') {
      if (nesting > this.maxNesting) throw new BSONError(this.tooDeep, { offset: at });
      this.at++;
      return first === '{' ? this.object(at, nesting) : this.array(at, nesting);
    }
    NUMBER.lastIndex = at;
    if (NUMBER.test(text)) {
      this.at = NUMBER.lastIndex;
      return { kind: 'number', at, text: text.slice(at, this.at) };
    }
    const word = WORDS.find((each) => text.startsWith(String(each), at));
    if (word === undefined) throw this.unexpected('a value');
    this.at += String(word).length;
    return word;
  }

  private array(at: number, nesting: number): JsonArray {
    const items: Json[] = [];
    while (!this.accept(']')) {
      if (items.length > 0 && !this.accept(',')) throw this.unexpected('"," or "]"');
      items.push(this.value(nesting + 1));
    }
    return { kind: 'array', at, items };
  }

  private object(at: number, nesting: number): JsonObject {
    const keys: string[] = [];
    const values: Json[] = [];
    while (!this.accept('}')) {
      if (keys.length > 0 && !this.accept(',')) throw this.unexpected('"," or "}"');
      if (this.peek() !== '"') throw this.unexpected('a key');
      keys.push(this.string());
      if (!this.accept(':')) throw this.unexpected('":"');
      values.push(this.value(nesting + 1));
    }
    // Most objects are type wrappers, and a list that has grown keeps room for sixteen more.
    return { kind: 'object', at, keys: keys.slice(), values: values.slice() };
  }

  private string(): string {
    const { text, at: start } = this;
    for (let hasEscape = false, from = start + 1; ; hasEscape = true, from = this.at + 2) {
      PLAIN_TEXT.lastIndex = from;
      this.at = PLAIN_TEXT.test(text) ? PLAIN_TEXT.lastIndex : text.length;
      if (text[this.at] === '\\') continue;
      if (text[this.at] !== '"') throw this.unexpected('the end of a string');
      this.at++;
      // A slice of 13 characters or more would keep the whole text alive.
      if (!hasEscape && this.at - start < 15) return text.slice(start + 1, this.at - 1);
      try {
        return JSON.parse(text.slice(start, this.at));
      } catch {
        throw new BSONError('Invalid JSON: a string has a bad escape', { offset: start });
      }
    }
  }
}
