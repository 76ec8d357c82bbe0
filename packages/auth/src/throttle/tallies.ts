// A tally is the count of wrong guesses under one limit, and a place for each guess that is being checked.
import type { Entry, Keyspace } from '../stores/keyspace.ts';
import { batched } from './batches.ts';
import { type CheckedLimit, type Count, openCount } from './limit.ts';

export interface Tally extends Count {
  /** By the id of a guess, when its place lapses. */
  running: Record<string, number>;
  /** How many of `count` each subject has, for a limit that forgives. */
  failures?: Record<string, number>;
}

/** One limit on guesses, and the key of its tally. */
export interface GuessLimit extends CheckedLimit {
  key: string;
  /** Whom the guess is about, under a limit that many share. A right guess forgives that subject's wrong ones. */
  subject?: string;
}

/** Gives the changed tally, or nothing to leave it as it is. It may run more than once. */
type Edit = (tally: Tally, now: number) => Tally | undefined;

/** How long a place is kept for a guess, whose process may have died. */
export const PLACE_MS = 10_000;

const MAX_UNREPORTED = 10_000;

/** Whether each guess was wrong, for those that ended here while the store could not be told. */
const unreported = /* @__PURE__ */ new Map<string, boolean>();

export function noteUnreported(id: string, wasWrong: boolean): void {
  unreported.set(id, wasWrong);
  if (unreported.size > MAX_UNREPORTED) unreported.delete(unreported.keys().next().value as string);
}

function upToDate(stored: Partial<Tally> | undefined, millis: number, now: number): Tally {
  const tally: Tally = { ...openCount(stored as Count | undefined, millis, now), running: {} };
  if (tally.count > 0) tally.failures = stored?.failures;
  for (const [id, lapsesAt] of Object.entries(stored?.running ?? {})) {
    const wasWrong = unreported.get(id);
    if (wasWrong && now < lapsesAt - PLACE_MS + millis) tally.count++;
    else if (wasWrong === undefined && now < lapsesAt) tally.running[id] = lapsesAt;
  }
  return tally;
}

/** A tally as an edit found it, and the entry that a later edit may start from. */
export interface Reading {
  tally: Tally;
  now: number;
  entry?: Entry<Tally>;
}

export interface Tallies {
  read(limit: GuessLimit): Promise<Reading>;
  /** Applies the edit atomically, in one write with all that wait on the key. */
  edit(limit: GuessLimit, edit: Edit, known?: Entry<Tally>): Promise<Reading>;
}

export function createTallies(keyspace: Keyspace, clock: () => number): Tallies {
  const applyAll = batched<{ millis: number; edit: Edit; known?: Entry<Tally> }, Reading>(
    async (key, items) => {
      let readings: Reading[] = [];
      const change = (stored: Tally | undefined): [Tally, number] | undefined => {
        const now = clock();
        const first = upToDate(stored, items[0].millis, now);
        let tally = first;
        readings = items.map(({ edit }) => {
          const found = tally;
          tally = edit(found, now) ?? found;
          return { tally: found, now };
        });
        if (tally === first) return;
        const isIdle = Object.keys(tally.running).length === 0;
        return [tally, Math.max(isIdle && tally.count === 0 ? 0 : tally.endsAt - now, isIdle ? 0 : PLACE_MS)];
      };
      // An old reading is checked only by a write, which one of a crowd may not make.
      const entry = await keyspace.change(key, change, items.length === 1 ? items[0].known : undefined);
      return readings.map((reading) => ({ ...reading, entry }));
    },
  );

  return {
    async read({ key, millis }) {
      const entry = await keyspace.read<Tally>(key);
      const now = clock();
      return { tally: upToDate(entry.record, millis, now), now, entry };
    },
    edit: ({ key, millis }, edit, known) => applyAll(key, { millis, edit, known }),
  };
}
