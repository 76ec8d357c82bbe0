// Work under one key runs one at a time, within this process.
import { StoreError } from '../errors/store-error.ts';

interface Queue {
  waiting: (() => void)[];
  turns: number;
}

const queues = /* @__PURE__ */ new Map<string, Queue>();

function startNextTurn(key: string, queue: Queue): void {
  const start = queue.waiting.shift();
  queue.turns++;
  if (start) start();
  else if (queues.get(key) === queue) queues.delete(key);
}

/** Each waiter keeps its own timer, since on Workers a timer ends with the request that set it. */
function waitForTurn(key: string, queue: Queue, longestTurn: number): Promise<number> {
  return new Promise((resolve) => {
    let seen = queue.turns;
    const timer = setInterval(() => {
      if (queue.turns === seen) startNextTurn(key, queue);
      seen = queue.turns;
    }, longestTurn);
    queue.waiting.push(() => {
      clearInterval(timer);
      resolve(queue.turns);
    });
  });
}

/** @param longestTurn The milliseconds after which a turn is taken for lost, and the next one starts. */
export async function inTurn<Result>(
  key: string,
  longestTurn: number,
  work: () => Promise<Result>,
): Promise<Result> {
  const known = queues.get(key);
  const queue = known ?? { waiting: [], turns: 0 };
  queues.set(key, queue);
  const turn = known ? await waitForTurn(key, queue, longestTurn) : 0;
  try {
    return await work();
  } catch (error) {
    // In an outage, the others should fail together, and not one timeout after another.
    while (error instanceof StoreError && queue.waiting.length > 0) startNextTurn(key, queue);
    throw error;
  } finally {
    if (queue.turns === turn) startNextTurn(key, queue);
  }
}
