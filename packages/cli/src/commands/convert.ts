import { NIL } from '@ids/uuid';
import { type Command, Option } from 'commander';
import { asUsage, UsageError } from '../errors.ts';
import { eachItem, type ListOptions, listArguments } from '../input/lists.ts';
import { alphabetOption, fromOption, withExamples } from '../options.ts';
import { FORMS, readUuid } from '../readings/forms.ts';
import { translatorOf } from '../readings/short.ts';

interface Options extends ListOptions {
  to: string;
  from?: string;
  prefix?: string;
  alphabet?: string;
}

function convert(args: string[], { to, from, prefix, alphabet, ...source }: Options): Promise<void> {
  if (prefix !== undefined && to !== 'typeid') throw new UsageError('--prefix is for --to typeid');
  if (alphabet !== undefined && to !== 'short' && (from ?? 'short') !== 'short')
    throw new UsageError('--alphabet is for short UUIDs, to read or to write');
  if (to === 'short' && source.column !== undefined && /[^\w.~+/=-]/.test(alphabet ?? ''))
    throw new UsageError('an --alphabet for a table can have only letters, digits and _ . ~ + / = -');
  const write = (uuid: string): string => FORMS[to].write(uuid, prefix ?? '', alphabet);
  // A bad prefix is one mistake in the command, and not one on every line.
  asUsage(() => write(NIL));
  // An alphabet that is not for writing says what the input is, even where that could pass for a ULID.
  const isShort = (item: string): boolean =>
    alphabet !== undefined && to !== 'short' && translatorOf(alphabet).validate(item);
  return eachItem(args, source, {
    handle: (item, note) => write(readUuid(item, isShort(item) ? 'short' : from, { alphabet, note })),
    rewritesTables: true,
  });
}

export function addConvert(program: Command): void {
  const forms = Object.keys(FORMS);
  const command = listArguments(program.command('convert'))
    .description('write 128-bit ids in another form')
    .addOption(new Option('--to <form>', 'the form to write').choices(forms).makeOptionMandatory())
    .addOption(fromOption())
    .addOption(alphabetOption())
    .option('--prefix <prefix>', 'for --to typeid')
    .action(convert);
  withExamples(
    command,
    'ids convert --to ulid 017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
    'ids convert --to typeid --prefix user --file users.txt',
    'ids convert --to ulid --column id users.csv > converted.csv',
    'ids convert --from mysql --to uuid 0x1026BABA6CCD780C95645B8C656024DB',
  );
}
