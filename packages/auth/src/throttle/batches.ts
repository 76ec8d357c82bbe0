import { withLock } from '../stores/lock.ts';

interface Batch<Item, Result> {
  items: Item[];
  results?: Promise<Result[]>;
}

/** A batch that takes longer is not waited for, so that one lost reply blocks nobody for long. */
const LONGEST_BATCH_MS = 1000;

const NOTHING_TO_DO = /* @__PURE__ */ Promise.resolve(undefined);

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
    const index = batch.items.push(item) - 1;
    // Any member can start the batch, since on Workers the first one's request may have ended.
    const started = withLock<Result[] | undefined>(`batch ${key}`, LONGEST_BATCH_MS, () => {
      if (batch.results) return NOTHING_TO_DO;
      gathering.delete(key);
      batch.results = run(key, batch.items);
      return batch.results;
    });
    // A free lock has started the batch already, so others can join only one that waits.
    if (!batch.results) gathering.set(key, batch);
    return ((await started) ?? (await (batch.results as Promise<Result[]>)))[index];
  };
}
