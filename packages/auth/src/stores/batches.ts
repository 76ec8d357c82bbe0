// A driver such as better-sqlite3 blocks, and awaiting it lets no other request run. So long work pauses on a timer.
import { pause } from '@ids/internal';

/** The milliseconds of blocking after which the event loop gets a turn. */
const SLICE_MS = 10;

/**
 * Runs `work` on one batch after another, and stops at the first failure. Batches start at the `smallest` size, and
 * grow up to the `largest` as long as they do not block for long.
 */
export async function inBatches<Item>(
  items: Item[],
  [smallest, largest]: [smallest: number, largest: number],
  work: (batch: Item[]) => unknown,
): Promise<void> {
  let [size, stalled] = [smallest, 0];
  for (let at = 0; at < items.length; ) {
    const batch = items.slice(at, at + size);
    at += size;
    const blocked = await blockingTimeOf(() => work(batch));
    size = Math.max(smallest, Math.min(largest, size * 4, Math.floor((size * SLICE_MS) / blocked)));
    stalled += blocked;
    if (stalled < SLICE_MS || at >= items.length) continue;
    await pause(0);
    stalled = 0;
  }
}

/** The milliseconds that `work` took, or 0 if a timer could run meanwhile, as when it waits for a server. */
async function blockingTimeOf(work: () => unknown): Promise<number> {
  let hasTimerRun = false;
  const timer = setTimeout(() => {
    hasTimerRun = true;
  }, 0);
  const began = performance.now();
  try {
    await work();
  } finally {
    clearTimeout(timer);
  }
  return hasTimerRun ? 0 : performance.now() - began;
}
