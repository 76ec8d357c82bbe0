import { BSONError, deserialize, EJSON, readDocuments, serialize } from '@ids/bson';
import { peek } from '../input/source.ts';
import { escapeControls, report } from '../output.ts';
import type { Converter, Options } from './converter.ts';

const ARCHIVE_MARK = '6de29981';

const isInvalidText = (error: unknown): error is BSONError =>
  error instanceof BSONError && error.reason === 'Invalid UTF-8';

/** Says what the input may be instead, when not even its first size makes sense. */
async function* rawDocuments(
  input: AsyncGenerator<Buffer>,
  maxSize: number | undefined,
): AsyncGenerator<Uint8Array> {
  const { head, chunks } = await peek(input, ({ length }) => length >= 4);
  if (head.toString('hex', 0, 4) === ARCHIVE_MARK)
    throw new Error(
      'this is a mongodump archive, which holds many collections; dump again without --archive, or restore it with mongorestore --archive and then dump',
    );
  try {
    yield* readDocuments(chunks, { asBytes: true, maxSize });
  } catch (error) {
    const isFirst = error instanceof BSONError && error.offset === 0;
    throw isFirst ? new Error(`${error.message}; is this JSON, or gzip without .gz in its name?`) : error;
  }
}

/** With `allowInexact`, what is not UTF-8 becomes U+FFFD, and `invalidAt` is the first such text's offset. */
function decode(bytes: Uint8Array, { maxSize, maxDepth, allowInexact }: Options) {
  const options = { lossless: true, maxSize, maxDepth };
  try {
    return { document: deserialize(bytes, options) };
  } catch (error) {
    if (!allowInexact || !isInvalidText(error)) throw error;
    return {
      document: deserialize(bytes, { ...options, validation: { utf8: false } }),
      invalidAt: error.offset,
    };
  }
}

/** One document as JSON, and the ways in which that falls short of its bytes. */
function documentToJson(
  bytes: Uint8Array,
  offset: number,
  options: Options,
): [json: string, losses: string[]] {
  const losses: string[] = [];
  const { relaxed = false, maxDepth } = options;
  const { document, invalidAt } = decode(bytes, options);
  const json = EJSON.stringify(document, { relaxed, maxDepth, onInexact: (message) => losses.push(message) });
  if (invalidAt !== undefined)
    losses.push(`invalid UTF-8, first in the text at offset ${offset + invalidAt}, became U+FFFD`);
  else if (Buffer.compare(serialize(document, { maxSize: 2 ** 31 - 1, maxDepth }), bytes) !== 0) {
    losses.push('JSON cannot hold array keys or regular expression options that are out of order');
  }
  // The escapes mean the same in JSON.
  return [process.stdout.isTTY ? escapeControls(json) : json, losses];
}

export const toJson: Converter = async function* (input, options, progress) {
  let number = 0;
  let offset = 0;
  for await (const bytes of rawDocuments(input, options.maxSize)) {
    number++;
    try {
      const [json, losses] = documentToJson(bytes, offset, options);
      for (const loss of losses) {
        const message = `Document ${number}, at offset ${offset}: ${loss}`;
        if (!options.allowInexact) throw new Error(`${message}; --allow-inexact converts it anyway`);
        progress.clear();
        await report(message);
      }
      yield options.array ? `${number === 1 ? '[' : ','}\n${json}` : `${json}\n`;
    } catch (error) {
      const advice = isInvalidText(error) ? '; --allow-inexact converts it anyway' : '';
      throw error instanceof BSONError
        ? new Error(`Document ${number}: ${error.reason} at offset ${offset + (error.offset ?? 0)}${advice}`)
        : error;
    }
    offset += bytes.length;
    progress.update(number);
  }
  if (options.array) yield number === 0 ? '[]\n' : '\n]\n';
};
