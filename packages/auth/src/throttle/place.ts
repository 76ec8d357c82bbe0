import type { Entry } from '../stores/keyspace.ts';
import { type GuessLimit, PLACE_MS, type Reading, type Tallies, type Tally } from './tallies.ts';

/** How a guess ended. An unchecked one never reached the comparison, and a clearing one also forgives earlier ones. */
export type Ending = 'wrong' | 'right' | 'clearing' | 'unchecked';

/** Failures of further subjects still count, but cannot be forgiven. This keeps the record small. */
const MAX_SUBJECTS = 500;

function withFailure(tally: Tally, subject: string | undefined): Tally {
  const { count, failures = {} } = tally;
  if (!subject || (!failures[subject] && Object.keys(failures).length >= MAX_SUBJECTS))
    return { ...tally, count: count + 1 };
  return { ...tally, count: count + 1, failures: { ...failures, [subject]: (failures[subject] ?? 0) + 1 } };
}

function forgiving(tally: Tally, subject: string | undefined): Tally {
  if (!subject || !tally.failures) return tally;
  const { [subject]: forgiven = 0, ...failures } = tally.failures;
  return { ...tally, count: tally.count - forgiven, failures };
}

/** One guess's place under one limit. Each method notes what it found in the three public fields. */
export class Place {
  /** Whether this guess may be in the store's tally. A write that failed may have landed. */
  isHeld = false;
  /** Whether wrong guesses and running ones together leave room for another. */
  hasRoom = false;
  /** The milliseconds for which wrong guesses alone fill the limit, or 0. */
  blockedFor = 0;
  private known: Entry<Tally> | undefined;

  constructor(
    private readonly tallies: Tallies,
    private readonly limit: GuessLimit,
    private readonly id: string,
  ) {}

  private leavesRoom({ count, running }: Tally): boolean {
    return count + Object.keys(running).length < this.limit.limit;
  }

  private note({ tally, now, entry }: Reading): void {
    this.hasRoom = this.leavesRoom(tally);
    this.blockedFor = tally.count < this.limit.limit ? 0 : tally.endsAt - now;
    this.known = entry;
  }

  async look(): Promise<void> {
    this.note(await this.tallies.read(this.limit));
  }

  /** Takes the place if there is room. */
  async take(): Promise<void> {
    const enter = (tally: Tally, now: number): Tally | undefined =>
      this.leavesRoom(tally)
        ? { ...tally, running: { ...tally.running, [this.id]: now + PLACE_MS } }
        : undefined;
    this.isHeld = true;
    this.note(await this.tallies.edit(this.limit, enter, this.hasRoom ? this.known : undefined));
    this.isHeld = this.hasRoom;
  }

  /** Every ending makes the same write, so that a failing store cannot tell a right guess from a wrong one. */
  async leave(ending: Ending): Promise<void> {
    if (!this.isHeld) return;
    const leave = ({ running: { [this.id]: _, ...running }, ...counts }: Tally): Tally => {
      const tally = { ...counts, running };
      if (ending === 'unchecked' || tally.count >= this.limit.limit) return tally;
      if (ending === 'wrong') return withFailure(tally, this.limit.subject);
      return ending === 'clearing' ? { ...tally, count: 0 } : forgiving(tally, this.limit.subject);
    };
    this.note(await this.tallies.edit(this.limit, leave, this.known));
    this.isHeld = false;
  }
}
