import { NIL } from '@ids/uuid';
import { type Command, Option } from 'commander';
import { asUsage, UsageError } from '../errors.ts';
import { FORMS, readAnyForm } from '../forms.ts';
import { eachItem, listArguments, withoutBraces } from '../input/lists.ts';
import { withExamples } from '../options.ts';

interface Options {
  to: string;
  from?: string;
  prefix?: string;
  file?: string;
}

function convert(args: string[], { to, from, prefix, file }: Options): Promise<void> {
  if (prefix !== undefined && to !== 'typeid') throw new UsageError('--prefix is for --to typeid');
  const read = from ? FORMS[from].read : readAnyForm;
  const write = (uuid: string): string => FORMS[to].write(uuid, prefix ?? '');
  // A bad prefix is one mistake in the command, and not one on every line.
  asUsage(() => write(NIL));
  return eachItem(args, file, (item) => `${write(read(withoutBraces(item)))}\n`);
}

export function addConvert(program: Command): void {
  const forms = Object.keys(FORMS);
  const command = listArguments(program.command('convert'))
    .description('write 128-bit ids in another form')
    .addOption(new Option('--to <form>', 'the form to write').choices(forms).makeOptionMandatory())
    .addOption(new Option('--from <form>', 'needed for microsoft, mysql and unpadded base64').choices(forms))
    .option('--prefix <prefix>', 'for --to typeid')
    .action(convert);
  withExamples(
    command,
    'ids convert --to ulid 017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
    'ids convert --to typeid --prefix user --file users.txt',
    'ids convert --from mysql --to uuid 0x1026BABA6CCD780C95645B8C656024DB',
  );
}
