// A counter is the count of wrong guesses under one limit, and a reservation for each guess that is being checked.
import type { Entry, Keyspace } from '../stores/keyspace.ts';
import { batched } from './batches.ts';
import { type CheckedLimit, type Count, openCount } from './limit.ts';

export interface Counter extends Count {
  /** By the id of a guess, when its reservation expires. */
  running: Record<string, number>;
  /** How many of `count` each subject has, for a limit that forgives. */
  failures?: Record<string, number>;
}

/** One limit on guesses, and the key of its counter. */
export interface GuessLimit extends CheckedLimit {
  key: string;
  /** Whom the guess is about, under a limit that many share. A right guess forgives that subject's wrong ones. */
  subject?: string;
}

/** Gives the changed counter, or nothing to leave it as it is. It may run more than once. */
type Edit = (counter: Counter, now: number) => Counter | undefined;

/** How long a reservation is kept for a guess, whose process may have died. */
export const RESERVATION_MS = 10_000;

const MAX_UNREPORTED = 10_000;

/** Whether each guess was wrong, for those that ended here while the store could not be told. */
const unreported = /* @__PURE__ */ new Map<string, boolean>();

export function noteUnreported(id: string, wasWrong: boolean): void {
  unreported.set(id, wasWrong);
  if (unreported.size > MAX_UNREPORTED) unreported.delete(unreported.keys().next().value as string);
}

function upToDate(stored: Partial<Counter> | undefined, millis: number, now: number): Counter {
  const counter: Counter = { ...openCount(stored as Count | undefined, millis, now), running: {} };
  if (counter.count > 0) counter.failures = stored?.failures;
  for (const [id, expiresAt] of Object.entries(stored?.running ?? {})) {
    const wasWrong = unreported.get(id);
    if (wasWrong && now < expiresAt - RESERVATION_MS + millis) counter.count++;
    else if (wasWrong === undefined && now < expiresAt) counter.running[id] = expiresAt;
  }
  return counter;
}

/** A counter as an edit found it, and the entry that a later edit may start from. */
export interface Reading {
  counter: Counter;
  now: number;
  entry?: Entry<Counter>;
}

export interface Counters {
  read(limit: GuessLimit): Promise<Reading>;
  /** Applies the edit atomically, in one write with all that wait on the key. */
  edit(limit: GuessLimit, edit: Edit, known?: Entry<Counter>): Promise<Reading>;
}

export function createCounters(keyspace: Keyspace, clock: () => number): Counters {
  const applyAll = batched<{ millis: number; edit: Edit; known?: Entry<Counter> }, Reading>(
    async (key, items) => {
      let readings: Reading[] = [];
      const change = (stored: Counter | undefined): [Counter, number] | undefined => {
        const now = clock();
        const first = upToDate(stored, items[0].millis, now);
        let counter = first;
        readings = items.map(({ edit }) => {
          const found = counter;
          counter = edit(found, now) ?? found;
          return { counter: found, now };
        });
        if (counter === first) return;
        const isIdle = Object.keys(counter.running).length === 0;
        return [
          counter,
          Math.max(isIdle && counter.count === 0 ? 0 : counter.endsAt - now, isIdle ? 0 : RESERVATION_MS),
        ];
      };
      // Only a write shows that a reading is stale, and an edit in a batch may write nothing.
      const entry = await keyspace.change(key, change, items.length === 1 ? items[0].known : undefined);
      return readings.map((reading) => ({ ...reading, entry }));
    },
  );

  return {
    async read({ key, millis }) {
      const entry = await keyspace.read<Counter>(key);
      const now = clock();
      return { counter: upToDate(entry.record, millis, now), now, entry };
    },
    edit: ({ key, millis }, edit, known) => applyAll(key, { millis, edit, known }),
  };
}
