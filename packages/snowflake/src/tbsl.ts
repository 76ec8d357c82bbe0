// A TBSL is 15 hex digits of `microseconds * 100 + machineId`, then 5 more. Clocks here count milliseconds, so the
// microseconds and those 5 digits serve as one counter, which starts each millisecond at a random position.
import {
  backfillCounter,
  checkInteger,
  checkOptions,
  checkReleasedOptions,
  clockOf,
  drawBytes,
  type GeneratorOptions,
  invalidText,
  type RandomSource,
  readWord,
  sourceOf,
  systemClock,
  type Time,
  toMillis,
} from '@ids/internal';
import { fillPooled, resetCount } from '@ids/random/pool';
import { OTHER_GENERATORS_OPTIONS } from './options.ts';

/** A string that is the 20 upper-case hex digits of a TBSL. */
export type Tbsl = string & { readonly __brand?: 'Tbsl' };

/** The options of {@link tbsl}. */
export interface TbslOptions {
  /** From 0 to 99. Defaults to 0. Only different ones rule out a collision between processes. */
  machineId?: number;
  /** A time to encode. It does not affect the order of ids that are made for the present. */
  time?: Time;
}

/** The fields of a TBSL. */
export interface TbslParts {
  time: Date;
  /** Past `time`, from 0 to 999. */
  microseconds: number;
  machineId: number;
  /** The last 20 bits. */
  sequence: number;
}

const PER_MICROSECOND = 2 ** 20;
/** The 60 bits end in 2335, inside this millisecond. */
const LAST_MILLIS = 11_529_215_046_068;
const positionsIn = (millis: number): number => (millis === LAST_MILLIS ? 469 : 1000) * PER_MICROSECOND;

const checkMachine = (machineId = 0): number => checkInteger(machineId, 'machineId', 0, 99);

function format(millis: number, position: number, machineId: number): Tbsl {
  const head = BigInt(millis) * 100_000n + BigInt((position >> 20) * 100 + machineId);
  return ((head << 20n) | BigInt(position % PER_MICROSECOND))
    .toString(16)
    .padStart(20, '0')
    .toUpperCase() as Tbsl;
}

function generator(now: () => number, source: RandomSource): (machineId: number, time?: Time) => Tbsl {
  const draw = (): number => readWord(drawBytes(source, 4), 0) >>> 0;
  const live = { millis: -1, position: 0, resets: 0 };
  const backfill = backfillCounter(PER_MICROSECOND, resetCount);

  return (machineId, time) => {
    const millis = toMillis(time === undefined ? now() : time, 0, LAST_MILLIS);
    if (time !== undefined) {
      const { place, lap } = backfill(draw());
      return format(millis, (lap * PER_MICROSECOND + place) % positionsIn(millis), machineId);
    }
    if (
      millis > live.millis ||
      live.position + 1 === positionsIn(live.millis) ||
      live.resets !== resetCount()
    ) {
      const next = toMillis(Math.max(millis, live.millis + 1), 0, LAST_MILLIS);
      // The last microsecond is kept clear, so that a million ids always fit.
      Object.assign(live, {
        millis: next,
        position: draw() % (positionsIn(next) - PER_MICROSECOND),
        resets: resetCount(),
      });
    } else {
      live.position++;
    }
    return format(live.millis, live.position, machineId);
  };
}

const shared = /* @__PURE__ */ generator(systemClock, fillPooled);

/**
 * A new TBSL, greater than the last with the same `machineId`.
 * @example tbsl({ machineId: 7 }) // '2681B4C9E0F1A2B0C3D4'
 */
export function tbsl(options: TbslOptions = {}): Tbsl {
  // `ulid` and `ksuid` take a time here, so a Date must not pass for empty options.
  if ('getTime' in checkOptions(options, 'tbsl', ['machineId', 'time']))
    throw new TypeError('tbsl takes a Date as { time }');
  return shared(checkMachine(options.machineId), options.time);
}

/** A {@link tbsl} with its own sequence, clock and source. */
export function createTbsl(options: GeneratorOptions & { machineId?: number } = {}): (time?: Time) => Tbsl {
  checkReleasedOptions(options, 'createTbsl', ['machineId', 'now', 'random'], OTHER_GENERATORS_OPTIONS);
  const next = generator(clockOf(options), sourceOf(options, fillPooled));
  const machineId = checkMachine(options.machineId);
  return (time) => next(machineId, time);
}

/** Whether the value is 20 upper-case hex digits. */
export function isTbsl(value: unknown): value is Tbsl {
  return typeof value === 'string' && /^[\dA-F]{20}$/.test(value);
}

/**
 * The fields of a TBSL.
 * @throws TypeError unless {@link isTbsl} accepts it.
 */
export function parseTbsl(id: string): TbslParts {
  if (!isTbsl(id)) throw invalidText('TBSL', '20 upper-case hex digits', id);
  const head = BigInt(`0x${id.slice(0, 15)}`);
  return {
    time: new Date(Number(head / 100_000n)),
    microseconds: Number((head / 100n) % 1000n),
    machineId: Number(head % 100n),
    sequence: Number.parseInt(id.slice(15), 16),
  };
}
