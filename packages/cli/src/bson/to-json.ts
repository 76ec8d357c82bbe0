import { BSONError, deserialize, EJSON, serialize } from '@ids/bson';
import { nanoid } from '@ids/random';
import { escapeControls, report } from '../output.ts';
import type { Converter, Options, RawDocument } from './converter.ts';
import { dumpedDocuments } from './dump.ts';

const ADVICE = '; --allow-inexact converts it anyway';

const isInvalidText = (error: unknown): error is BSONError =>
  error instanceof BSONError && error.reason === 'Invalid UTF-8';

/** An object holds a key once. So a repeated key gets a random suffix, which is then taken out of the JSON. */
class RepeatedKeys {
  private first = '';
  private suffix = '';
  count = 0;

  constructor(private readonly documentOffset: number) {}

  readonly rename = (key: string, offset: number): string => {
    this.first ||= `the field ${JSON.stringify(key.slice(0, 100))} occurs twice, at offset ${this.documentOffset + offset}`;
    this.suffix ||= nanoid();
    return `${key}~${this.suffix}${this.count++}`;
  };

  restore(text: string): string {
    return this.count > 0 ? text.replace(new RegExp(`~${this.suffix}\\d+`, 'g'), '') : text;
  }

  get loss(): string {
    const others = this.count > 1 ? `, and ${this.count - 1} more repeat` : '';
    return `${this.first}${others}; JSON can show each value, but most of its readers keep only the last`;
  }
}

/** With `allowInexact`, what is not UTF-8 becomes U+FFFD, and `invalidAt` is the first such text's offset. */
function decode({ bytes, offset }: RawDocument, { maxSize, maxDepth, allowInexact }: Options) {
  function read(validation?: { utf8: boolean }) {
    const repeats = new RepeatedKeys(offset);
    const options = { lossless: true, maxSize, maxDepth, validation, renameRepeatedKey: repeats.rename };
    return { document: deserialize(bytes, options), repeats };
  }
  try {
    return { ...read(), invalidAt: undefined };
  } catch (error) {
    if (!allowInexact || !isInvalidText(error)) throw error;
    return { ...read({ utf8: false }), invalidAt: offset + (error.offset ?? 0) };
  }
}

/** One document as JSON, and the ways in which that falls short of its bytes. */
function documentToJson(raw: RawDocument, options: Options): [json: string, losses: string[]] {
  const losses: string[] = [];
  const { relaxed = false, maxDepth } = options;
  const { document, repeats, invalidAt } = decode(raw, options);
  function onInexact(message: string): void {
    // MongoDB's server and its tools each write a NaN with other bits, and treat them all as one value.
    if (!message.startsWith("JSON cannot hold a NaN's payload")) losses.push(repeats.restore(message));
  }
  const json = repeats.restore(EJSON.stringify(document, { relaxed, maxDepth, onInexact }));
  if (repeats.count > 0) losses.push(repeats.loss);
  if (invalidAt !== undefined)
    losses.push(`invalid UTF-8, first in the text at offset ${invalidAt}, became U+FFFD`);
  else if (
    repeats.count === 0 &&
    Buffer.compare(serialize(document, { maxSize: 2 ** 31 - 1, maxDepth }), raw.bytes) !== 0
  ) {
    losses.push('JSON cannot hold array keys or regular expression options that are out of order');
  }
  // The escapes mean the same in JSON.
  return [process.stdout.isTTY ? escapeControls(json) : json, losses];
}

export const toJson: Converter = async function* (input, options, progress) {
  let number = 0;
  for await (const raw of dumpedDocuments(input, options)) {
    number++;
    try {
      const [json, losses] = documentToJson(raw, options);
      for (const loss of losses) {
        const message = `Document ${number}, at offset ${raw.offset}: ${loss}`;
        if (!options.allowInexact) throw new Error(message + ADVICE);
        progress.clear();
        await report(message);
      }
      yield options.array ? `${number === 1 ? '[' : ','}\n${json}` : `${json}\n`;
    } catch (error) {
      if (!(error instanceof BSONError)) throw error;
      const place = raw.offset + (error.offset ?? 0);
      throw new Error(
        `Document ${number}: ${error.reason} at offset ${place}${isInvalidText(error) ? ADVICE : ''}`,
      );
    }
    progress.update(number);
  }
  if (options.array) yield number === 0 ? '[]\n' : '\n]\n';
};
