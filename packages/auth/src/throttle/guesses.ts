// Only a wrong guess counts. While it is checked, a guess holds a place under each limit, so that guesses at once
// cannot outrun the limits. A place lapses, so an outage or a crash leaves nothing counted. A guess whose place has
// lapsed gets its verdict only if the limits are still not full, so no delay buys more verdicts than they allow.
import { asError, pause } from '@ids/internal';
import { randomInt } from '@ids/random';
import { createToken } from '@ids/token';
import { AccessError } from '../errors/access-error.ts';
import { StoreError } from '../errors/store-error.ts';
import type { Keyspace } from '../stores/keyspace.ts';
import { throttled } from './limit.ts';
import { Place } from './place.ts';
import { createTallies, type GuessLimit, noteUnreported, PLACE_MS, type Tallies } from './tallies.ts';

/** It outlasts a place, so that a process which died turns nobody away. */
const LONGEST_WAIT_MS = PLACE_MS + 2000;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [20, 640];
const MAX_WAITING = 1000;

const isWrongGuess = (error: unknown): boolean =>
  error instanceof AccessError && (error.code === 'bad_credentials' || error.code === 'bad_code');

function refuseIfBlocked(places: Place[]): void {
  const millis = Math.max(...places.map(({ blockedFor }) => blockedFor));
  if (millis > 0) throw throttled(millis);
}

/** Runs checks of passwords or codes under limits on the wrong ones. */
export class Guesses {
  /** How many guesses are waiting for a place. */
  waiting = 0;
  private readonly tallies: Tallies;
  /** The latest check that failed because a database was unavailable. */
  private lastOutage: StoreError | undefined;

  constructor(keyspace: Keyspace, now: () => number) {
    this.tallies = createTallies(keyspace, now);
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
    const places = limits.map((limit) => new Place(this.tallies, limit, id));
    let result: Result;
    try {
      await this.admit(places);
      result = await check();
    } catch (error) {
      if (error instanceof StoreError) this.lastOutage = error;
      if (isWrongGuess(error)) await this.report(id, places, true);
      else await this.withdraw(id, places, error);
      throw asError(error);
    }
    await Promise.all([this.report(id, places, false), onRight?.()]);
    return result;
  }

  private async admit(places: Place[]): Promise<void> {
    await Promise.all(places.map((place) => place.look()));
    refuseIfBlocked(places);
    if (places.every(({ hasRoom }) => hasRoom)) await Promise.all(places.map((place) => place.take()));
    refuseIfBlocked(places);
    const firstMissing = places.findIndex(({ isHeld }) => !isHeld);
    if (firstMissing < 0) return;

    // From here places are taken in order, so that no two guesses wait for each other.
    const rest = places.slice(firstMissing);
    await Promise.all(rest.map((place) => place.leave('unchecked')));
    if (this.waiting >= MAX_WAITING) throw throttled(1000);
    const deadline = performance.now() + LONGEST_WAIT_MS;
    this.waiting++;
    try {
      for (const place of rest) await this.waitFor(place, deadline);
    } finally {
      this.waiting--;
    }
  }

  private async waitFor(place: Place, deadline: number): Promise<void> {
    const earlierOutage = this.lastOutage;
    for (let longest = FIRST_PAUSE_MS; ; longest = Math.min(longest * 2, LONGEST_PAUSE_MS)) {
      await place.take();
      if (place.isHeld) return;
      refuseIfBlocked([place]);
      // The checks ahead are slow because a database hangs, so "too many attempts" would be untrue.
      if (this.lastOutage !== earlierOutage) throw this.lastOutage;
      if (performance.now() > deadline) throw throttled(1000);
      await pause(randomInt(longest / 2, longest));
    }
  }

  private async report(id: string, places: Place[], isWrong: boolean): Promise<void> {
    const writes = await Promise.allSettled(
      places.map((place, at) => place.leave(isWrong ? 'wrong' : at === 0 ? 'clearing' : 'right')),
    );
    const failure = writes.find((write) => write.status === 'rejected');
    if (!failure) return refuseIfBlocked(places);
    noteUnreported(id, isWrong);
    throw failure.reason;
  }

  private async withdraw(id: string, places: Place[], error: unknown): Promise<void> {
    if (!places.some(({ isHeld }) => isHeld)) return;
    noteUnreported(id, false);
    const leaving = Promise.allSettled(places.map((place) => place.leave('unchecked')));
    // In an outage, the caller has already waited for one timeout.
    if (!(error instanceof StoreError)) await leaving;
  }
}
