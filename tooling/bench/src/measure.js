import { medianRound } from './statistics.js';

const ROUNDS = 31;
const TURN_MS = 20;
const WARM_UP_MS = 150;

let copies = 0;

/**
 * Loads the timing loop anew. One loop for all would see many callees and inline none, which no program that
 * calls one function in a hot place would suffer.
 */
async function ownLoop(isAsync) {
  const loops = await import(new URL(`loop.js?copy=${copies++}`, import.meta.url));
  return isAsync ? loops.timeAsync : loops.time;
}

async function prepare(call, fixedCount) {
  // A number is a fixed time to compare with.
  if (typeof call === 'number') return () => call;
  const first = call(0);
  const loop = await ownLoop(first instanceof Promise);
  await first;
  let count = 1;
  for (let spent = 0; spent < WARM_UP_MS; ) {
    const elapsed = await loop(call, count);
    spent += elapsed;
    count = fixedCount ?? Math.max(1, Math.round(count * Math.min(4, TURN_MS / elapsed)));
  }
  return async () => ((await loop(call, count)) * 1e6) / count;
}

/**
 * Times ours and the peers in turns. `ratio` is the median, over the rounds, of the fastest peer's time in that
 * round divided by ours. Times are nanoseconds a call.
 * @param count The calls in each turn. By default, as many as fill its time.
 */
export async function compare(ours, peers, count) {
  const turns = [];
  for (const call of [ours, ...Object.values(peers)]) turns.push(await prepare(call, count));
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const times = [];
    // Who goes first moves on each round, so nobody always inherits the same garbage.
    for (let step = 0; step < turns.length; step++) {
      const at = (round + step) % turns.length;
      times[at] = await turns[at]();
    }
    rounds.push(times);
  }
  const ratioOf = ([own, ...others]) => Math.min(...others) / own;
  const times = medianRound(rounds, ratioOf);
  return {
    ours: times[0],
    peers: Object.fromEntries(Object.keys(peers).map((name, at) => [name, times[at + 1]])),
    ratio: ratioOf(times),
  };
}
