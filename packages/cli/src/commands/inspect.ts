import { type Command, Option } from 'commander';
import { eachItem, listArguments } from '../input/lists.ts';
import { epochOption, layoutOption, withExamples } from '../options.ts';
import { escapeControls, table } from '../output.ts';
import { KINDS, type Reading, type ReadOptions, readingsOf } from '../readings.ts';

function asText(input: string, readings: Reading[]): string {
  const heading = readings.length > 1 ? ` (${readings.length} readings; choose with --as or --epoch)` : '';
  const blocks = readings.map(({ kind, ...parts }) => {
    const rows = Object.entries(parts).map(([name, value]): [string, string] => [
      name,
      value instanceof Date ? value.toISOString() : String(value),
    ]);
    return `  ${kind}\n${table(rows, '    ')}`;
  });
  return `${escapeControls(input)}${heading}\n${blocks.join('')}`;
}

const asJson = (input: string, readings: Reading[]): string =>
  `${escapeControls(JSON.stringify({ input, readings }))}\n`;

export function addInspect(program: Command): void {
  const inspect = listArguments(program.command('inspect'))
    .description('say what each id is, with its time and parts')
    .addOption(new Option('--as <kind>', 'read every id as this kind').choices(KINDS))
    .addOption(epochOption())
    .addOption(layoutOption())
    .option('--json', 'print one JSON object a line')
    .action((args: string[], options: ReadOptions & { json?: boolean; file?: string }) =>
      eachItem(args, options.file, (item) =>
        (options.json ? asJson : asText)(item, readingsOf(item, options)),
      ),
    );
  withExamples(
    inspect,
    'ids inspect 017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
    'ids inspect 175928847299117063 --as snowflake --epoch discord',
    'ids inspect --json < ids.txt',
  );
}
