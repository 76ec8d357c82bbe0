// One process may hold several releases and builds, each with its own copy of this code. They share
// their state under global symbols, so that one reset reaches them all.

/** How many words are left in a Node build's pool, and how many resets it has seen. */
export type Cursor = { left: number; resets: number };
export type Cursors = Record<symbol, Set<Cursor> | undefined>;
type Counts = Record<symbol, number | undefined>;

const RESETS = /* @__PURE__ */ Symbol.for('ids.resets');

/** How often `resetRandom` has run. A generator that keeps a random value draws a new one when this changes. */
export const resetCount = (): number => (globalThis as Counts)[RESETS] ?? 0;

/**
 * Drops the pooled bytes, and every random value that the id packages keep for the process. Call it after a
 * machine is cloned or restored, or the copies would make the same ids. Node's startup snapshots need no call.
 */
export function resetRandom(): void {
  (globalThis as Counts)[RESETS] = resetCount() + 1;
  for (const cursor of (globalThis as Cursors)[Symbol.for('ids.random')] ?? []) {
    cursor.left = 0;
    cursor.resets++;
  }
}
