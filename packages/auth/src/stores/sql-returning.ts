// The store's methods for PostgreSQL and SQLite, where a write says what it changed through RETURNING.
import { newCount, type Row, type Tables, toEntry } from './sql.ts';
import { MARGIN, type Store } from './store.ts';

type Statements = Record<'GET' | 'ADD' | 'REPLACE' | 'DELETE' | 'DELETE_KEYS' | 'LIST' | 'COUNT', string>;
type Run = (statement: string, ...values: (string | number | null)[]) => Promise<Row[]>;

/** A statement can return only the row that it leaves, so that row notes the count that it found. */
function countBefore(rows: Row[]): { count: number; endsAt: number } | undefined {
  if (rows.length === 0) return;
  const { before = 0, endsAt } = JSON.parse(rows[0][0] as string);
  return { count: before, endsAt };
}

export function returningStore(sql: Statements, run: Run, { use, grow }: Tables): Store {
  const changes = async (...call: Parameters<Run>): Promise<boolean> => (await run(...call)).length > 0;
  return {
    get: (key) => use(async () => (await run(sql.GET, key))[0]?.[0] as string | undefined),
    add: (key, value, ttl, group) => grow(() => changes(sql.ADD, key, value, ttl, group?.name ?? null)),
    replace: (key, expected, value, ttl) => use(() => changes(sql.REPLACE, key, value, ttl, expected)),
    delete: (key) => use(() => changes(sql.DELETE, key)),
    list: (group) => use(async () => (await run(sql.LIST, group)).map(toEntry)),
    async deleteKeys(keys) {
      // As one JSON parameter, since D1 allows few parameters and drivers disagree about arrays.
      await use(() => run(sql.DELETE_KEYS, JSON.stringify(keys)));
    },
    async countAttempts(key, attempts) {
      const { amount, limit, now, endsAt } = attempts;
      const values = [key, `${newCount(attempts)}}`, endsAt - now + MARGIN, now, amount, limit];
      return countBefore(await grow(() => run(sql.COUNT, ...values)));
    },
  };
}
