// When many calls change one entry, one wins each round, so retrying all at once takes quadratic work. Those that
// have lost once wait for a lock instead. The lock only saves work: the store's conditional write keeps the data right.
import { StoreError } from '../errors/store-error.ts';
import { withLock } from './lock.ts';

/** Each lost race means that another writer got through, so this many are a fault and not a crowd. */
const MAX_ATTEMPTS = 1000;

/** A lock that is held longer passes on, since its holder may be waiting for one of those behind it. */
const MAX_LOCK_MS = 1000;

/** Repeats a read and a conditional write until no other writer comes between, which `attempt` shows by giving a result. */
export async function retryOnConflict<Result>(
  key: string,
  attempt: () => Promise<Result | undefined>,
): Promise<Result> {
  return (
    (await attempt()) ??
    withLock(key, MAX_LOCK_MS, async () => {
      for (let left = MAX_ATTEMPTS; left > 0; left--) {
        const result = await attempt();
        if (result !== undefined) return result;
      }
      throw new StoreError('Too many requests are changing one entry');
    })
  );
}
