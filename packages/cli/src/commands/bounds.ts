import { ksuidBounds } from '@ids/ksuid';
import { objectIdBounds } from '@ids/objectid';
import { type Bounds, type SonyflakeFormat, snowflakeBounds, sonyflakeBounds } from '@ids/snowflake';
import { ulidBounds } from '@ids/ulid';
import { uuidBounds } from '@ids/uuid';
import { toTypeId } from '@ids/uuid/typeid';
import { Argument, type Command } from 'commander';
import { asUsage, UsageError } from '../errors.ts';
import { epochOption, layoutOption, parseDate, withExamples } from '../options.ts';
import { table, write } from '../output.ts';

type Options = SonyflakeFormat & { prefix?: string; json?: boolean };

const KINDS: Record<string, (from: number, to: number, options: Options) => Bounds<string | bigint>> = {
  uuid: uuidBounds,
  typeid(from, to, { prefix = '' }) {
    const { min, max } = uuidBounds(from, to);
    return { min: toTypeId(prefix, min), max: toTypeId(prefix, max) };
  },
  ulid: ulidBounds,
  ksuid: ksuidBounds,
  objectid: objectIdBounds,
  snowflake: snowflakeBounds,
  sonyflake: sonyflakeBounds,
};

const OPTION_KINDS = { epoch: ['snowflake', 'sonyflake'], layout: ['sonyflake'], prefix: ['typeid'] };

/** A date with no time means the whole day, or the last day of a range would be missing from it. */
const endOf = (text: string): number => parseDate(text) + (/^[+\d]+-\d\d-\d\d$/.test(text) ? 86_399_999 : 0);

function describe(kind: string, fromText: string, toText: string, options: Options): string {
  for (const [name, kinds] of Object.entries(OPTION_KINDS)) {
    if (name in options && !kinds.includes(kind))
      throw new UsageError(`--${name} is for ${kinds.join(' and ')}`);
  }
  const [from, to] = [parseDate(fromText), endOf(toText)];
  const bounds = KINDS[kind](from, to, options);
  const range = { min: String(bounds.min), max: String(bounds.max) };
  return options.json
    ? `${JSON.stringify({ ...range, from: new Date(from), to: new Date(to) })}\n`
    : table(Object.entries(range));
}

export function addBounds(program: Command): void {
  const bounds = program
    .command('bounds')
    .description('print the lowest and highest id of a span of time, both included')
    .addArgument(new Argument('<kind>', 'uuid means version 7').choices(Object.keys(KINDS)))
    .argument('<from>', 'ISO 8601, UTC unless it says otherwise, or now')
    .argument('[to]', 'defaults to <from>; a date with no time includes its whole day')
    .addOption(epochOption())
    .addOption(layoutOption())
    .option('--prefix <prefix>', 'for TypeID')
    .option('--json', 'print one JSON object')
    .action((kind: string, from: string, to: string | undefined, options: Options) =>
      write(asUsage(() => describe(kind, from, to ?? from, options))),
    );
  withExamples(
    bounds,
    'ids bounds objectid 2025-03-01 2025-03-31',
    'ids bounds snowflake 2025-03-04T12:00Z now --epoch discord',
  );
}
