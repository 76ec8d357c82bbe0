// Lists this copy's pool where `resetRandom` finds it.
import { type Cursor, type Cursors, resetRandom as resetListed } from '../pool/resets.ts';

export const cursor: Cursor = { left: 0, resets: 0 };
let oldest: Cursor | undefined;

function listCursors(): Set<Cursor> {
  const key = Symbol.for('ids.random');
  const cursors = (globalThis as Cursors)[key] ?? new Set();
  (globalThis as Cursors)[key] = cursors.add(cursor);
  return cursors;
}

/** Runs before any random value is kept, since every process restored from a startup snapshot would share it. */
export function watchResets(): Cursor {
  if (oldest) return oldest;
  [oldest] = listCursors();
  const { startupSnapshot } = process.getBuiltinModule('node:v8');
  if (startupSnapshot?.isBuildingSnapshot()) {
    // The app's own callbacks may make ids at either end.
    startupSnapshot.addSerializeCallback(resetRandom);
    startupSnapshot.addDeserializeCallback(resetRandom);
  }
  return oldest;
}

export const resetCount = (): number => (oldest ?? watchResets()).resets;

/** Lists this copy first, so that a reset before its first draw is counted too. */
export function resetRandom(): void {
  listCursors();
  resetListed();
}
