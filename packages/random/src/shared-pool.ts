import { getRandomValues } from '#platform';

type Cursor = { left: number; resets: number };
type Registry = Record<symbol, Set<Cursor> | undefined>;

const pool = /* @__PURE__ */ new Int32Array(16384);
const cursor: Cursor = { left: 0, resets: 0 };

/** 32 random bits from the pool, as a signed integer. Each is handed out once. For ids, not for secrets. */
export function pooledWord(): number {
  if (!cursor.left) {
    getRandomValues(pool);
    cursor.left = pool.length;
    // Every copy of this module in the process, ESM or CJS, lists its cursor, so that one reset reaches all.
    // biome-ignore lint/suspicious/noAssignInExpressions: the list is made by whichever copy comes first
    ((globalThis as Registry)[Symbol.for('ids.random')] ??= new Set()).add(cursor);
  }
  return pool[--cursor.left];
}

/** A `RandomSource` that draws from the pool. For ids, not for secrets. */
export function fillPooled(bytes: Uint8Array): void {
  for (let at = 0, word = 0; at < bytes.length; at++, word >>= 8) {
    if (at % 4 === 0) word = pooledWord();
    bytes[at] = word;
  }
}

/** How often `resetRandom` has run. A generator that keeps a random value draws a new one when this changes. */
export function resetCount(): number {
  return cursor.resets;
}

/**
 * Drops the pooled bytes, and every random value that the id packages keep for the process. Call it after a
 * snapshot is restored or a machine is cloned; the copies would otherwise go on to make the same ids.
 */
export function resetRandom(): void {
  for (const copy of new Set((globalThis as Registry)[Symbol.for('ids.random')]).add(cursor)) {
    copy.left = 0;
    copy.resets++;
  }
}
