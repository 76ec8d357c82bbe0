import { customAlphabet, nanoid, type RandomStringOptions, randomString } from '@ids/random';
import { createCuid2 } from '@ids/random/cuid2';
import { type Command, Option } from 'commander';
import { UsageError } from '../errors.ts';
import { generates, wholeNumber, withExamples } from '../options.ts';

const TYPES = ['hex', 'base64', 'url-safe', 'numeric', 'distinguishable', 'ascii-printable', 'alphanumeric'];

/** A command whose length is its argument or its `--length`. */
function sized<Options>(
  command: Command,
  fallback: number,
  create: (length: number, options: Options) => () => string,
): Command {
  command
    .argument('[length]', `the number of characters (default: ${fallback})`, wholeNumber)
    .option('-l, --length <length>', 'the same as the argument', wholeNumber);
  return generates<Options & { length?: number }>(command, (options, [argument]) => {
    if (argument !== undefined && options.length !== undefined) throw new UsageError('give the length once');
    return create(Number(argument ?? options.length ?? fallback), options);
  });
}

const alphabetOption = (): Option => new Option('-a, --alphabet <characters>', 'characters of your own');

export function addRandomCommands(program: Command): void {
  const nano = program.command('nanoid').description('print NanoIDs').addOption(alphabetOption());
  sized<{ alphabet?: string }>(nano, 21, (length, { alphabet }) =>
    alphabet === undefined ? () => nanoid(length) : customAlphabet(alphabet, length),
  );
  withExamples(nano, 'ids nanoid -n 5', 'ids nanoid 10 --alphabet 0123456789abcdef');

  const cuid = program.command('cuid2').description('print Cuid2 ids');
  withExamples(
    sized(cuid, 24, (length) => createCuid2({ length })),
    'ids cuid2 -n 5',
  );

  const random = program
    .command('random')
    .description('print random strings')
    .addOption(
      new Option('-t, --type <type>', 'a named alphabet; hex unless given')
        .choices(TYPES)
        .conflicts('alphabet'),
    )
    .addOption(alphabetOption());
  sized<RandomStringOptions>(
    random,
    32,
    (length, { type, alphabet }) =>
      () =>
        randomString({ length, type, alphabet }),
  );
  withExamples(random, 'ids random 6 --type numeric', 'ids random --length 20 --alphabet ACGT');
}
