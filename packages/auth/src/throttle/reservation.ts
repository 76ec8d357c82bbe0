import type { Entry } from '../stores/keyspace.ts';
import { type Counter, type Counters, type GuessLimit, RESERVATION_MS, type Reading } from './counters.ts';

/** How a guess ended. An unchecked one never reached the comparison, and a clearing one also forgives earlier ones. */
export type GuessOutcome = 'wrong' | 'right' | 'clearing' | 'unchecked';

/** Failures of further subjects still count, but cannot be forgiven. This keeps the record small. */
const MAX_SUBJECTS = 500;

function withFailure(counter: Counter, subject: string | undefined): Counter {
  const { count, failures = {} } = counter;
  if (!subject || (!failures[subject] && Object.keys(failures).length >= MAX_SUBJECTS))
    return { ...counter, count: count + 1 };
  return { ...counter, count: count + 1, failures: { ...failures, [subject]: (failures[subject] ?? 0) + 1 } };
}

function forgiving(counter: Counter, subject: string | undefined): Counter {
  if (!subject || !counter.failures) return counter;
  const { [subject]: forgiven = 0, ...failures } = counter.failures;
  return { ...counter, count: counter.count - forgiven, failures };
}

/** One guess's reservation under one limit. Each method notes what it found in the three public fields. */
export class Reservation {
  /** Whether this guess may be in the store's counter. A write that failed may have landed. */
  isHeld = false;
  /** Whether wrong guesses and running ones together leave room for another. */
  hasRoom = false;
  /** The milliseconds for which wrong guesses alone fill the limit, or 0. */
  blockedFor = 0;
  private known: Entry<Counter> | undefined;

  constructor(
    private readonly counters: Counters,
    private readonly limit: GuessLimit,
    private readonly id: string,
  ) {}

  private leavesRoom({ count, running }: Counter): boolean {
    return count + Object.keys(running).length < this.limit.limit;
  }

  private update({ counter, now, entry }: Reading): void {
    this.hasRoom = this.leavesRoom(counter);
    this.blockedFor = counter.count < this.limit.limit ? 0 : counter.endsAt - now;
    this.known = entry;
  }

  async read(): Promise<void> {
    this.update(await this.counters.read(this.limit));
  }

  /** Takes the reservation if there is room. */
  async take(): Promise<void> {
    const enter = (counter: Counter, now: number): Counter | undefined =>
      this.leavesRoom(counter)
        ? { ...counter, running: { ...counter.running, [this.id]: now + RESERVATION_MS } }
        : undefined;
    this.isHeld = true;
    this.update(await this.counters.edit(this.limit, enter, this.hasRoom ? this.known : undefined));
    this.isHeld = this.hasRoom;
  }

  /** Every outcome makes the same write, so that a failing store cannot tell a right guess from a wrong one. */
  async release(outcome: GuessOutcome): Promise<void> {
    if (!this.isHeld) return;
    const release = ({ running: { [this.id]: _, ...running }, ...counts }: Counter): Counter => {
      const counter = { ...counts, running };
      if (outcome === 'unchecked' || counter.count >= this.limit.limit) return counter;
      if (outcome === 'wrong') return withFailure(counter, this.limit.subject);
      return outcome === 'clearing' ? { ...counter, count: 0 } : forgiving(counter, this.limit.subject);
    };
    this.update(await this.counters.edit(this.limit, release, this.known));
    this.isHeld = false;
  }
}
