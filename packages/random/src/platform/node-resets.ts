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

/** Node's snapshot API, while a snapshot is being built. */
function snapshotInProgress(): typeof import('node:v8').startupSnapshot | undefined {
  try {
    const { startupSnapshot } = process.getBuiltinModule('node:v8');
    return startupSnapshot.isBuildingSnapshot() ? startupSnapshot : undefined;
  } catch {
    // A host without snapshots may lack this API, or have one that throws, as Bun 1.2 and 1.3 do.
  }
}

/** Runs before any random value is kept, since every process restored from a startup snapshot would share it. */
export function watchResets(): Cursor {
  if (oldest) return oldest;
  const snapshot = snapshotInProgress();
  // The app's own callbacks may make ids at either end. If these throw, so must every draw, or ids could repeat.
  snapshot?.addSerializeCallback(resetRandom);
  snapshot?.addDeserializeCallback(resetRandom);
  [oldest] = listCursors();
  return oldest;
}

export const resetCount = (): number => (oldest ?? watchResets()).resets;

/** Lists this copy first, so that a reset before its first draw is counted too. */
export function resetRandom(): void {
  listCursors();
  resetListed();
}
