import {
  checkByteLength,
  checkInteger,
  clockOf,
  drawBytes,
  type GeneratorOptions,
  readWord,
  sourceOf,
  type Time,
  toMillis,
  warnOfUnknown,
} from '@ids/internal';
import { fillPooled, resetCount } from '@ids/random/pool';
import { md5 } from '#platform';
import { COUNTER_VALUES, generator } from './generate.ts';
import { formatObjectId, LAST_MILLIS, type ObjectIdHex } from './text.ts';

/** The options of {@link createObjectId}. `machine` and `pid` go together, and choose the older layout. */
export interface ObjectIdOptions extends GeneratorOptions {
  /** A host name, of whose MD5 the first 3 bytes are used, or those bytes as a Uint8Array or a number. */
  machine?: string | Uint8Array | number;
  /** A process id. The layout holds its low 16 bits. */
  pid?: number;
}

function machineBits(machine: string | Uint8Array | number): number {
  if (typeof machine === 'number') return checkInteger(machine, 'machine', 0, 0xff_ffff);
  return (
    readWord(typeof machine === 'string' ? md5(machine) : checkByteLength(machine, 'machine', 3), 0) >>> 8
  );
}

/** The older layout: 4 bytes of seconds, 3 of the machine, 2 of the process and 3 of a counter. */
function machineGenerator(now: () => number, words: () => number, machine: number, pid: number) {
  let counter = 0;
  let resets = -1;
  let lastSecond = -1;
  let used = 0;
  return (time: Time = now()): ObjectIdHex => {
    const second = Math.floor(toMillis(time, 0, LAST_MILLIS) / 1000);
    if (second !== lastSecond) used = 0;
    if (used === COUNTER_VALUES) throw new RangeError('Every counter value of this second is used');
    if (resets !== resetCount()) [counter, resets] = [words(), resetCount()];
    lastSecond = second;
    used++;
    counter = (counter + 1) & 0xff_ffff;
    return formatObjectId(second, (machine << 8) | ((pid >> 8) & 255), (pid << 24) | counter);
  };
}

/**
 * An {@link objectId} with its own counter, clock and source. The older layout reveals the host and process, and
 * containers that share both can make the same ids.
 */
export function createObjectId(options: ObjectIdOptions = {}): (time?: Time) => ObjectIdHex {
  const now = clockOf(warnOfUnknown(options, 'createObjectId', ['machine', 'pid', 'now', 'random']));
  const source = sourceOf(options, fillPooled);
  const words = (): number => readWord(drawBytes(source, 4), 0);
  const { machine, pid } = options;
  if (machine === undefined && pid === undefined) return generator(now, words);
  if (machine === undefined || pid === undefined)
    throw new TypeError('machine and pid must be given together');
  return machineGenerator(now, words, machineBits(machine), checkInteger(pid, 'pid', 0, 2 ** 32 - 1));
}
