import { BSONError, EJSON, serialize } from '@ids/bson';
import { jsonDocuments } from '../input/json-documents.ts';
import { countLines, decodeText } from '../input/text.ts';
import { isArchive } from './archive.ts';
import { type Converter, DEFAULT_MAX_SIZE, type Options } from './converter.ts';

/** What follows a key's colon in the output of MongoDB's shells, and never in JSON. */
const SHELL_VALUE =
  /^(?:new )?(?:ObjectId|ISODate|Date|Number(?:Long|Int|Decimal)|Long|Int32|Double|Decimal128|UUID|BinData|Binary\.\w+|Timestamp|DBRef)\(|^[\w$]+: /;
const SHELL_ADVICE =
  "this is MongoDB's shell syntax, and not JSON; export with mongoexport, or print with EJSON.stringify() in mongosh";

/** Reads version 2, and version 1 from the first document that needs it, since `$regex` means something else there. */
function jsonReader({ maxDepth, legacy = false }: Options): (text: string) => object {
  let isLegacy = legacy;
  return function read(text) {
    try {
      return EJSON.parse(text, { lossless: true, maxDepth, legacy: isLegacy });
    } catch (error) {
      if (isLegacy || !(error instanceof BSONError) || !error.reason.includes('legacy')) throw error;
      isLegacy = true;
      return read(text);
    }
  };
}

export const fromJson: Converter = async function* (input, options, progress) {
  if (await isArchive(input))
    throw new Error('this is a mongodump archive, and not JSON; read it with to-json');
  const { maxSize = DEFAULT_MAX_SIZE, maxDepth } = options;
  const read = jsonReader(options);
  let number = 0;
  for await (const { text, line } of jsonDocuments(decodeText(input.rest(), true), maxSize)) {
    number++;
    try {
      yield serialize(read(text), { maxSize, maxDepth });
    } catch (error) {
      if (!(error instanceof BSONError)) throw error;
      const before = text.slice(0, error.offset ?? 0);
      // What is missing at a document's end belongs to its own last line.
      const place = line + countLines(before.length < text.length - 1 ? before : before.trimEnd());
      const isShell = error.reason.startsWith('Invalid JSON') && SHELL_VALUE.test(text.slice(before.length));
      const reason = isShell ? SHELL_ADVICE : error.path ? error.message : error.reason;
      throw new Error(`Document ${number}, line ${place}: ${reason}`);
    }
    progress.update(number);
  }
};
