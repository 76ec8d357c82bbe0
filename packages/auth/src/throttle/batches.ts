import { withLock } from '../stores/lock.ts';

interface Batch<Item, Result> {
  items: Item[];
  results?: Promise<Result[]>;
}

/** A batch that takes longer is not waited for, so that one lost reply blocks nobody for long. */
const LONGEST_BATCH_MS = 1000;

/**
 * Gathers the calls that wait on one key, so that many callers cost the store as little as one.
 * @param run Gives a result for each item, in order.
 */
export function batched<Item, Result>(
  run: (key: string, items: Item[]) => Promise<Result[]>,
): (key: string, item: Item) => Promise<Result> {
  const gathering = new Map<string, Batch<Item, Result>>();
  return async (key, item) => {
    const batch = gathering.get(key) ?? { items: [] };
    gathering.set(key, batch);
    const index = batch.items.push(item) - 1;
    // Any member can start the batch, since on Workers the first one's request may have ended.
    await withLock(`batch ${key}`, LONGEST_BATCH_MS, async () => {
      if (batch.results) return;
      gathering.delete(key);
      batch.results = run(key, batch.items);
      await batch.results;
    });
    return (await (batch.results as Promise<Result[]>))[index];
  };
}
