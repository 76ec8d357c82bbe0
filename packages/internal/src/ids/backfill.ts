/**
 * Numbers the ids that are made for a given time, where the format has too few random bits to keep them apart.
 * `place` counts up from a random start and wraps at `places`, and `lap` says how often it has gone round.
 */
export function backfillCounter(
  places: number,
  resetCount: () => number,
): (random: number) => { place: number; lap: number } {
  let start = 0;
  let count = 0;
  let seenResets = -1;
  return (random) => {
    if (seenResets !== resetCount()) {
      start = random;
      seenResets = resetCount();
      // Starting again at random could repeat a value that this round of the counter has used.
      count = Math.ceil(count / places) * places;
    }
    const turn = count++;
    return { place: (start + turn) % places, lap: Math.floor(turn / places) };
  };
}
