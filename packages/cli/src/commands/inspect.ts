import { type Command, Option } from 'commander';
import { eachItem, type ListOptions, listArguments } from '../input/lists.ts';
import { alphabetOption, epochOption, fromOption, layoutOption, withExamples } from '../options.ts';
import { escapeControls, table } from '../output.ts';
import { KINDS, type Reading, type ReadOptions, readingsOf } from '../readings/readings.ts';

function asText(input: string, readings: Reading[]): string {
  const choice = readings.some(({ alphabet }) => alphabet) ? '--alphabet' : '--epoch';
  const heading = readings.length > 1 ? ` (${readings.length} readings; choose with --as or ${choice})` : '';
  const blocks = readings.map(({ kind, ...parts }) => {
    const rows = Object.entries(parts).map(([name, value]): [string, string] => [
      name,
      value instanceof Date ? value.toISOString() : String(value),
    ]);
    return `  ${kind}\n${table(rows, '    ')}`;
  });
  return `${escapeControls(input)}${heading}\n${blocks.join('').slice(0, -1)}`;
}

const asJson = (input: string, readings: Reading[]): string =>
  escapeControls(JSON.stringify({ input, readings }));

export function addInspect(program: Command): void {
  const inspect = listArguments(program.command('inspect'))
    .description('say what each id is, with its time and parts')
    .addOption(new Option('--as <kind>', 'read every id as this kind').choices(KINDS))
    .addOption(fromOption())
    .addOption(alphabetOption())
    .addOption(epochOption())
    .addOption(layoutOption())
    .option('--json', 'print one JSON object a line')
    .action(
      (args: string[], { json, file, column, ...options }: ReadOptions & ListOptions & { json?: boolean }) =>
        eachItem(
          args,
          { file, column },
          { handle: (item) => (json ? asJson : asText)(item, readingsOf(item, options)) },
        ),
    );
  withExamples(
    inspect,
    'ids inspect 017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
    'ids inspect 175928847299117063 --as snowflake --epoch discord',
    'ids inspect --json --column id users.csv',
  );
}
