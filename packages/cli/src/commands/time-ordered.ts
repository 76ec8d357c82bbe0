import { createKsuid } from '@ids/ksuid';
import { objectId } from '@ids/objectid';
import {
  type ClockOptions,
  createSnowflake,
  createSonyflake,
  type SonyflakeFormat,
  tbsl,
} from '@ids/snowflake';
import { createUlid } from '@ids/ulid';
import { type Command, Option } from 'commander';
import { epochOption, generates, layoutOption, timeOption, wholeNumber, withExamples } from '../options.ts';

interface Options extends SonyflakeFormat {
  time?: number;
  monotonic?: boolean;
  worker: number;
  datacenter: number;
  machine: number;
}

/** With `--time` the clock stands still, and no id may leave that time. */
const clockAt = (time?: number): ClockOptions =>
  time === undefined ? {} : { now: () => time, maxDrift: '0ms' };

const monotonic = (): Option => new Option('-m, --monotonic', 'make each id greater than the last');
const field = (name: string, most: number): Option =>
  new Option(`--${name} <id>`, `from 0 to ${most}`).argParser(wholeNumber).default(0);

export function addTimeOrderedCommands(program: Command): void {
  function add(
    name: string,
    title: string,
    options: Option[],
    example: string,
    create: (options: Options) => () => string,
  ): void {
    const command = program.command(name).description(`print ${title}`);
    for (const option of [timeOption(), ...options]) command.addOption(option);
    withExamples(generates(command, create), `ids ${name} ${example}`);
  }

  add('ulid', 'ULIDs', [monotonic()], '--monotonic -n 5', ({ time, monotonic }) =>
    createUlid({ monotonic, ...clockAt(time) }),
  );
  add('ksuid', 'KSUIDs', [monotonic()], '--time 2025-03-04', ({ time, monotonic }) =>
    createKsuid({ monotonic, ...clockAt(time) }),
  );
  add(
    'objectid',
    'MongoDB ObjectIds',
    [],
    '--time 2025-03-04T12:00:00+01:00',
    ({ time }) =>
      () =>
        objectId(time),
  );
  add(
    'snowflake',
    'Snowflakes',
    [field('worker', 31), field('datacenter', 31), epochOption()],
    '--worker 3 --epoch twitter',
    ({ time, worker, datacenter, epoch }) =>
      createSnowflake({ workerId: worker, datacenterId: datacenter, epoch, ...clockAt(time) }).nextString,
  );
  add(
    'sonyflake',
    'Sonyflakes',
    [field('machine', 65535), layoutOption(), epochOption()],
    '--machine 513',
    ({ time, machine, layout, epoch }) =>
      createSonyflake({ machineId: machine, layout, epoch, ...clockAt(time) }).nextString,
  );
  add(
    'tbsl',
    'TBSL ids',
    [field('machine', 99)],
    '--machine 7',
    ({ time, machine }) =>
      () =>
        tbsl({ machineId: machine, time }),
  );
}
