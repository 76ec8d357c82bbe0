import { fstatSync, statSync } from 'node:fs';
import { serialize } from '@ids/bson';
import type { Command } from 'commander';
import type { Converter, Options } from '../bson/converter.ts';
import { openDump } from '../bson/dump.ts';
import { fromJson } from '../bson/from-json.ts';
import { toJson } from '../bson/to-json.ts';
import { writeAll } from '../destination.ts';
import { asUsage, UsageError } from '../errors.ts';
import { readBytes } from '../input/source.ts';
import { wholeNumber, withExamples } from '../options.ts';
import { Progress } from '../progress.ts';

async function* converted(
  path: string,
  convert: Converter,
  options: Options,
  progress: Progress,
): AsyncGenerator<string | Uint8Array> {
  const reader = await openDump(readBytes(path), path, options);
  yield* convert(reader, options, progress);
  // One collection may end before its archive does, and mongodump fails if its pipe is closed.
  if (path === '-' && options.collection !== undefined) for await (const _ of reader.rest());
}

function isSameFile(input: string, output: string): boolean {
  try {
    const [from, to] = [input, output].map((path, stream) =>
      path === '-' ? fstatSync(stream) : statSync(path),
    );
    return from.isFile() && from.dev === to.dev && from.ino === to.ino;
  } catch {
    // Reading and writing report a missing file better.
    return false;
  }
}

function addConverter(parent: Command, name: string, convert: Converter): Command {
  return parent
    .command(name)
    .argument('[input]', 'a file, perhaps gzipped, or - for standard input', '-')
    .argument('[output]', 'a file; standard output when there is none')
    .option('-o, --output <path>', 'the same as the second argument')
    .option('--max-size <bytes>', 'of one document (default: 64 MiB)', wholeNumber)
    .option('--max-depth <levels>', 'of one document (default: 200)', wholeNumber)
    .action(async (input: string, argument: string | undefined, options: Options) => {
      if (argument !== undefined && options.output !== undefined)
        throw new UsageError('give the output once');
      const output = (argument ?? options.output ?? '-').replace(/^\/dev\/(stdout|fd\/1)$/, '-');
      if (isSameFile(input, output)) throw new UsageError('the output would replace the input');
      const isOnTerminal = output === '-' && process.stdout.isTTY;
      if (isOnTerminal && convert === fromJson)
        throw new UsageError('BSON is not for a terminal; give an output file');
      if (output.endsWith('.gz')) throw new UsageError('the output is not compressed; pipe it through gzip');
      asUsage(() => serialize({}, { maxSize: options.maxSize, maxDepth: options.maxDepth }));
      const progress = new Progress('documents', !isOnTerminal);
      await writeAll(output, converted(input, convert, options, progress)).finally(() => progress.clear());
    });
}

export function addBson(program: Command): void {
  const bson = program.command('bson').description('convert between a mongodump file and Extended JSON');
  const to = addConverter(bson, 'to-json', toJson)
    .description('write canonical Extended JSON, one document a line')
    .option('--collection <db.name>', 'the collection to read from a mongodump --archive file')
    .option('--relaxed', 'plain numbers and dates, which lose the difference between int32 and int64')
    .option('--array', 'one JSON array')
    .option('--allow-inexact', 'warn, instead of failing, where JSON cannot hold a value exactly');
  withExamples(
    to,
    'ids bson to-json users.bson users.json',
    'ids bson to-json --relaxed users.bson.gz | head',
    'ids bson to-json --collection shop.users backup.archive users.json',
  );
  const from = addConverter(bson, 'from-json', fromJson)
    .description('read Extended JSON: one document a line, or an array')
    .option(
      '--legacy',
      'read { $regex, $options } as a regular expression, even with no other sign of an older export',
    );
  withExamples(from, 'ids bson from-json users.json users.bson');
}
