// A slot's record has an owner, an expiry by the server's clock, and a mark: the last millisecond that any holder
// was allowed to put in an id. Each holder starts past the mark, so no clock can make two of them meet.

import {
  checkFunction,
  checkInteger,
  checkReleasedOptions,
  checkString,
  clockOf,
  type Duration,
  drawBytes,
  formatUuidBytes,
  MAX_TIME_48,
  parseDuration,
  pause,
  timeoutOf,
  toMillis,
  warnOnce,
  within,
} from '@ids/internal';
import { fillFresh } from '@ids/random/pool';
import { LeaseError } from './errors.ts';
import { tickOf } from './layout.ts';
import { OTHER_GENERATORS_OPTIONS } from './options.ts';
import { type ClockOptions, createSequence, type FlakeGenerator, maxDriftOf } from './sequence.ts';
import { type SnowflakeFormat, slotFields, snowflakeLayout } from './snowflake.ts';

/** The options of `leaseSnowflake`. */
export interface LeaseOptions extends SnowflakeFormat, ClockOptions {
  /** Generators whose ids must differ share a name. Defaults to `'default'`. */
  name?: string;
  /** Leases one of this datacenter's 32 worker ids. Defaults to any of the 1,024 pairs. */
  datacenterId?: number;
  /** How long a lease lasts; it is renewed every third of that. Defaults to `'30s'`. */
  ttl?: Duration;
  /** How long to wait for the server before throwing `LeaseError`. Defaults to `'5s'`. */
  timeout?: Duration;
  /** Called once if another process has taken the worker id. The generator is then of no more use. */
  onLost?: (error: LeaseError) => void;
}

/** A Snowflake generator that throws `LeaseError` whenever its lease is not certain. */
export interface LeasedSnowflake extends FlakeGenerator {
  readonly workerId: number;
  readonly datacenterId: number;
  /**
   * Stops issuing, and hands the worker id back.
   * @throws LeaseError when the server cannot be told. The lease then runs out by itself.
   */
  release(): Promise<void>;
}

export interface Claim {
  name: string;
  owner: string;
  ttl: number;
  mark: number;
}

/** Each method is one atomic step on the server. */
export interface LeaseStore {
  /**
   * Takes the lowest expired slot whose mark is at most `latestMark`, and gives the mark that it had. When the
   * server has lost its records, it gives the milliseconds until no earlier holder can be left.
   */
  claim(
    claim: Claim,
    slots: [first: number, last: number],
    latestMark: number,
  ): Promise<{ slot: number; mark: number } | { wait: number } | undefined>;
  /** Extends the lease and raises its latest time, if the owner is the same. */
  renew(claim: Claim, slot: number): Promise<boolean>;
  /** Frees the worker id and records its latest time, if the owner is the same. */
  release(claim: Claim, slot: number): Promise<void>;
}

/** We stop before the server would let the lease go, since two clocks never run at quite the same rate. */
const TRUSTED_SHARE = 0.9;

function slotsOf({ datacenterId }: LeaseOptions): [number, number] {
  if (datacenterId === undefined) return [0, 1023];
  const first = checkInteger(datacenterId, 'datacenterId', 0, 31) * 32;
  return [first, first + 31];
}

export const LEASE_OPTIONS = [
  'name',
  'datacenterId',
  'ttl',
  'timeout',
  'onLost',
  'epoch',
  'unsigned',
  'maxDrift',
  'now',
];

export const checkLeaseOptions = <Options>(options: Options, known = LEASE_OPTIONS): Options =>
  checkReleasedOptions(options, 'leaseSnowflake', known, { random: OTHER_GENERATORS_OPTIONS.random });

/** The same store, failing with `LeaseError` alone, and in time. */
function guarded(store: LeaseStore, timeout: number): LeaseStore {
  const attempt = <Result>(work: Promise<Result>): Promise<Result> =>
    within(timeout, work, () => new Error(`No answer in ${timeout} ms`)).catch((cause) => {
      throw new LeaseError('The server of the leases is unavailable', { cause });
    });
  return {
    claim: (...args) => attempt(store.claim(...args)),
    renew: (...args) => attempt(store.renew(...args)),
    release: (...args) => attempt(store.release(...args)),
  };
}

export async function lease(server: LeaseStore, options: LeaseOptions): Promise<LeasedSnowflake> {
  const store = guarded(server, timeoutOf(options));
  const layout = snowflakeLayout(options);
  const now = clockOf(options);
  const maxDrift = maxDriftOf(options);
  const slots = slotsOf(options);
  const name = checkString(options.name ?? 'default', 'name');
  const ttl = parseDuration(options.ttl ?? '30s', 'ttl', 100);
  const onLost = checkFunction(options.onLost ?? (() => {}), 'onLost');
  const owner = formatUuidBytes(drawBytes(fillFresh, 16));

  // A lease is timed from before its request is sent, so a slow answer can only shorten it.
  const newTerm = () => ({
    mark: toMillis(now(), 0, MAX_TIME_48) + ttl,
    deadline: performance.now() + ttl * TRUSTED_SHARE,
  });
  let term = newTerm();
  const claim = () => store.claim({ name, owner, ttl, mark: term.mark }, slots, term.mark - ttl + maxDrift);
  let held = await claim();
  while (held && 'wait' in held) {
    warnOnce(
      `The server has lost the leases of "${name}", so leaseSnowflake waits until earlier holders have stopped`,
    );
    await pause(Math.min(held.wait + 1, 1000));
    term = newTerm();
    held = await claim();
  }
  if (!held) {
    throw new LeaseError(
      `All ${slots[1] - slots[0] + 1} worker ids of "${name}" are leased, or were last used ahead of this clock`,
    );
  }
  const { slot } = held;
  let lastUsed = held.mark;
  let ended: LeaseError | undefined;
  let failure: unknown;

  async function renew(): Promise<void> {
    try {
      const next = newTerm();
      if (await store.renew({ name, owner, ttl, mark: next.mark }, slot)) {
        if (next.deadline > term.deadline) term = next;
        failure = undefined;
        return;
      }
    } catch (error) {
      // The next turn tries again. Until one works, the term runs down.
      failure = error;
      return;
    }
    if (!ended) onLost(end('The worker id has passed to another process'));
  }
  const timer = setInterval(renew, Math.min(ttl / 3, 3_600_000));
  try {
    timer.unref();
  } catch {
    // Where the host lacks this, or only throws, the timer keeps the process alive until the lease is released.
  }

  function end(reason: string): LeaseError {
    clearInterval(timer);
    ended ??= new LeaseError(reason);
    return ended;
  }

  function check(tick: number): void {
    if (ended) throw ended;
    if (layout.epoch + tick > term.mark || performance.now() > term.deadline) {
      throw new LeaseError('The lease has not been renewed in time', { cause: failure });
    }
    lastUsed = layout.epoch + tick;
  }

  return {
    ...createSequence(layout, slotFields(slot), options, { after: tickOf(layout, held.mark), check }),
    workerId: slot & 31,
    datacenterId: slot >> 5,
    async release() {
      end('The lease has been released');
      await store.release({ name, owner, ttl, mark: lastUsed }, slot);
    },
  };
}
