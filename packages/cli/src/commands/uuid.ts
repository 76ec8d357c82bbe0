import { v1, v3, v4, v5, v6, v7, v8Time } from '@ids/uuid';
import { Guid, type GuidFormat } from '@ids/uuid/guid';
import { shortUuid } from '@ids/uuid/short';
import { toTypeId } from '@ids/uuid/typeid';
import { type UuidV9Options, uuidv9 } from '@ids/uuid/v9';
import { Argument, type Command, Option } from 'commander';
import { UsageError } from '../errors.ts';
import { alphabetOption, generates, timeOption, withExamples } from '../options.ts';
import { translatorOf } from '../readings/short.ts';

type UuidOptions = Pick<UuidV9Options, 'prefix' | 'checksum'> & { time?: number };

const TIMED: Record<string, (options: { msecs?: number }) => string> = { v1, v6, v7, v8: v8Time };
const NAME_BASED = { v3, v5 };

function uuidGenerator(
  { time, prefix, checksum }: UuidOptions,
  [version = 'v4', name, namespace]: string[],
): () => string {
  if (version !== 'v9' && (prefix !== undefined || checksum))
    throw new UsageError('--prefix and --checksum are for v9');
  if (time !== undefined && /[345]/.test(version)) throw new UsageError(`${version} holds no time`);
  if (version === 'v3' || version === 'v5') {
    if (namespace === undefined) throw new UsageError(`${version} needs a name and a namespace`);
    return () => NAME_BASED[version](name, namespace);
  }
  if (name !== undefined) throw new UsageError(`${version} takes no name or namespace`);
  if (version === 'v4') return v4;
  if (version === 'v9') return () => uuidv9({ timestamp: time, prefix, checksum, version: true });
  return () => TIMED[version]({ msecs: time });
}

export function addUuidCommands(program: Command): void {
  const uuid = program
    .command('uuid')
    .description('print UUIDs')
    .addArgument(
      new Argument('[version]').choices(['v1', 'v3', 'v4', 'v5', 'v6', 'v7', 'v8', 'v9']).default('v4'),
    )
    .argument('[name]', 'for v3 and v5')
    .argument('[namespace]', 'for v3 and v5: a UUID, DNS, URL, OID or X500')
    .addOption(timeOption())
    .option('--prefix <hex>', 'for v9: up to 8 digits')
    .option('--checksum', 'for v9');
  withExamples(generates(uuid, uuidGenerator), 'ids uuid v7 -n 1000', 'ids uuid v5 www.example.com DNS');

  const guid = program
    .command('guid')
    .description("print random UUIDs in .NET's formats")
    .addOption(new Option('--format <format>').choices(['D', 'N', 'B', 'P']).default('D'));
  generates<{ format: GuidFormat }>(
    guid,
    ({ format }) =>
      () =>
        Guid.newGuid().toString(format),
  );
  withExamples(guid, 'ids guid --format B');

  const short = program.command('short').description('print short UUIDs').addOption(alphabetOption());
  generates<{ alphabet?: string }>(short, ({ alphabet }) =>
    alphabet === undefined ? shortUuid : translatorOf(alphabet).generate,
  );
  withExamples(short, 'ids short -n 5');

  const typeid = program
    .command('typeid')
    .description('print TypeIDs')
    .argument('[prefix]')
    .addOption(timeOption());
  generates<{ time?: number }>(
    typeid,
    ({ time }, [prefix = '']) =>
      () =>
        toTypeId(prefix, v7({ msecs: time })),
  );
  withExamples(typeid, 'ids typeid user');
}
