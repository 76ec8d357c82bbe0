// Only a wrong guess counts. While it is checked, a guess holds a reservation under each limit, so that parallel
// guesses cannot exceed the limits. A reservation expires, so a crash or an unavailable store leaves nothing counted.
// A guess whose reservation has expired gets its result only if the limits are still not full, so slow checks give an
// attacker no extra guesses.
import { asError, pause } from '@ids/internal';
import { randomInt } from '@ids/random';
import { createToken } from '@ids/token';
import { AccessError } from '../errors/access-error.ts';
import { StoreError } from '../errors/store-error.ts';
import type { Keyspace } from '../stores/keyspace.ts';
import {
  type Counters,
  createCounters,
  type GuessLimit,
  noteUnreported,
  RESERVATION_MS,
} from './counters.ts';
import { throttled } from './limit.ts';
import { Reservation } from './reservation.ts';

/** Longer than a reservation, so that one left by a crashed process blocks nobody. */
const LONGEST_WAIT_MS = RESERVATION_MS + 2000;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [20, 640];
const MAX_WAITING = 1000;

const isWrongGuess = (error: unknown): boolean =>
  error instanceof AccessError && (error.code === 'bad_credentials' || error.code === 'bad_code');

function rejectIfBlocked(reservations: Reservation[]): void {
  const millis = Math.max(...reservations.map(({ blockedFor }) => blockedFor));
  if (millis > 0) throw throttled(millis);
}

/** Runs checks of passwords or codes under limits on the wrong ones. */
export class Guesses {
  /** How many guesses are waiting for a reservation. */
  waiting = 0;
  private readonly counters: Counters;
  /** The latest check that failed because a database was unavailable. */
  private lastStoreError: StoreError | undefined;

  constructor(keyspace: Keyspace, now: () => number) {
    this.counters = createCounters(keyspace, now);
  }

  /**
   * @param limits The tightest comes first. A success clears that one.
   * @param check Throws `bad_credentials` or `bad_code` for a wrong guess.
   * @param onRight Runs while a success is being written, which saves a round trip.
   */
  async attempt<Result>(
    limits: GuessLimit[],
    check: () => Promise<Result>,
    onRight?: () => Promise<void>,
  ): Promise<Result> {
    const id = createToken(16);
    const reservations = limits.map((limit) => new Reservation(this.counters, limit, id));
    let result: Result;
    try {
      await this.reserveAll(reservations);
      result = await check();
    } catch (error) {
      if (error instanceof StoreError) this.lastStoreError = error;
      if (isWrongGuess(error)) await this.report(id, reservations, true);
      else await this.withdraw(id, reservations, error);
      throw asError(error);
    }
    await Promise.all([this.report(id, reservations, false), onRight?.()]);
    return result;
  }

  private async reserveAll(reservations: Reservation[]): Promise<void> {
    await Promise.all(reservations.map((reservation) => reservation.read()));
    rejectIfBlocked(reservations);
    if (reservations.every(({ hasRoom }) => hasRoom))
      await Promise.all(reservations.map((reservation) => reservation.take()));
    rejectIfBlocked(reservations);
    const firstMissing = reservations.findIndex(({ isHeld }) => !isHeld);
    if (firstMissing < 0) return;

    // From here reservations are taken in order, so that no two guesses wait for each other.
    const rest = reservations.slice(firstMissing);
    await Promise.all(rest.map((reservation) => reservation.release('unchecked')));
    if (this.waiting >= MAX_WAITING) throw throttled(1000);
    const deadline = performance.now() + LONGEST_WAIT_MS;
    this.waiting++;
    try {
      for (const reservation of rest) await this.waitFor(reservation, deadline);
    } finally {
      this.waiting--;
    }
  }

  private async waitFor(reservation: Reservation, deadline: number): Promise<void> {
    const earlierError = this.lastStoreError;
    for (let longest = FIRST_PAUSE_MS; ; longest = Math.min(longest * 2, LONGEST_PAUSE_MS)) {
      await reservation.take();
      if (reservation.isHeld) return;
      rejectIfBlocked([reservation]);
      // The checks ahead are slow because a database hangs, so "too many attempts" would be untrue.
      if (this.lastStoreError !== earlierError) throw this.lastStoreError;
      if (performance.now() > deadline) throw throttled(1000);
      await pause(randomInt(longest / 2, longest));
    }
  }

  private async report(id: string, reservations: Reservation[], isWrong: boolean): Promise<void> {
    const writes = await Promise.allSettled(
      reservations.map((reservation, at) =>
        reservation.release(isWrong ? 'wrong' : at === 0 ? 'clearing' : 'right'),
      ),
    );
    const failure = writes.find((write) => write.status === 'rejected');
    if (!failure) return rejectIfBlocked(reservations);
    noteUnreported(id, isWrong);
    throw failure.reason;
  }

  private async withdraw(id: string, reservations: Reservation[], error: unknown): Promise<void> {
    if (!reservations.some(({ isHeld }) => isHeld)) return;
    noteUnreported(id, false);
    const releasing = Promise.allSettled(reservations.map((reservation) => reservation.release('unchecked')));
    // When the store is unavailable, the caller has already waited for one timeout.
    if (!(error instanceof StoreError)) await releasing;
  }
}
