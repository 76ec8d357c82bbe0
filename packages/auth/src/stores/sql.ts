// What the two SQL stores share.
import { StoreError } from '../errors/store-error.ts';

export const SCHEMA_VERSION = 1;
export const SWEEP_BATCH = 100;
const SWEEP_INTERVAL = 1000;

export function checkSchema(version: unknown): void {
  if (Number(version) !== SCHEMA_VERSION) {
    throw new StoreError(
      `The ids_auth tables have schema version ${version}; this release reads ${SCHEMA_VERSION}`,
    );
  }
}

/**
 * Called before each new row, it clears a batch of expired ones: once a second, at once while there are more, and
 * for every half a batch of new rows. So rows go faster than they come, however many writers there are, with no timer.
 */
export function sweeper(deleteBatch: () => Promise<number>): () => Promise<void> {
  let last = 0;
  let added = 0;
  return async () => {
    if (++added < SWEEP_BATCH / 2 && Math.abs(Date.now() - last) < SWEEP_INTERVAL) return;
    last = Date.now();
    added = 0;
    if ((await deleteBatch()) === SWEEP_BATCH) last = 0;
  };
}
