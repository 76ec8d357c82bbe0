import { checkOptions, retrying, timeoutOf } from '@ids/internal';
import { pooledWord } from '@ids/random/pool';
import { guardStore } from '../guard.ts';
import { type Row, SQL_OPTIONS, type SqlStoreOptions, tablesOf, toEntry } from '../sql.ts';
import type { Attempts, Store, StoreGroup } from '../store.ts';
import {
  DEADLOCK,
  DUPLICATE_KEY,
  driverOf,
  hasErrno,
  type MysqlPool,
  NO_SUCH_TABLE,
  type Outcome,
} from './driver.ts';
import * as sql from './statements.ts';

/**
 * A store in MySQL 8 or MariaDB. It makes the tables `ids_auth_entries` and `ids_auth_schema` on first use.
 * @example mysqlStore(mysql.createPool(process.env.DATABASE_URL))
 */
export function mysqlStore(pool: MysqlPool, options: SqlStoreOptions = {}): Store {
  const timeout = timeoutOf(checkOptions(options, 'mysqlStore', SQL_OPTIONS));
  const query = driverOf(pool);
  // Racing inserts deadlock, and the loser's statement is undone.
  const run = (statement: string): Promise<Outcome> =>
    retrying(() => query(statement), hasErrno(DEADLOCK), timeout, pooledWord);
  const read = async (statement: string): Promise<Row[]> => (await run(statement)).rows;
  const changes = async (statement: string): Promise<boolean> => (await run(statement)).affectedRows > 0;
  const get = async (key: string) => (await read(sql.get(key)))[0]?.[0] as string | undefined;
  const unless = (errno: number) => (error: unknown) =>
    hasErrno(errno)(error) ? undefined : Promise.reject(error);

  const { use, grow } = tablesOf(pool, options, {
    name: 'mysql',
    read,
    async create() {
      // A user who may not create tables is rejected even with IF NOT EXISTS.
      const versions = await read('SELECT version FROM ids_auth_schema').catch(unless(NO_SUCH_TABLE));
      if (!versions?.length) for (const statement of sql.TABLES) await run(statement);
    },
    isMissingTable: hasErrno(NO_SUCH_TABLE),
    sweep: async () => (await run(sql.SWEEP)).affectedRows,
  });

  /** An upsert's count of rows can mean either "inserted" or "left alone", so this is a plain insert. */
  async function add(key: string, value: string, ttl: number, group?: StoreGroup): Promise<boolean> {
    while (!(await run(sql.insert(key, value, ttl, group?.name)).catch(unless(DUPLICATE_KEY)))) {
      if ((await get(key)) !== undefined) return false;
      await run(sql.removeExpired(key));
    }
    return true;
  }

  async function countAttempts(key: string, attempts: Attempts) {
    const count = (await run(sql.count(key, attempts))).insertId - 1;
    if (count < 0) return;
    if (count + attempts.amount <= attempts.limit) return { count };
    const value = await get(key);
    return { count, endsAt: value === undefined ? attempts.now : (JSON.parse(value).endsAt as number) };
  }

  return guardStore(
    {
      get: (key) => use(() => get(key)),
      add: (key, value, ttl, group) => grow(() => add(key, value, ttl, group)),
      replace: (key, expected, value, ttl) => use(() => changes(sql.replace(key, expected, value, ttl))),
      delete: (key) => use(() => changes(sql.remove(key))),
      list: (group) => use(async () => (await read(sql.list(group))).map(toEntry)),
      countAttempts: (key, attempts) => grow(() => countAttempts(key, attempts)),
      async deleteKeys(keys) {
        await use(() => run(sql.removeKeys(keys)));
      },
    },
    timeout,
  );
}
