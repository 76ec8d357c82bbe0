import {
  createPostgresTable,
  type PostgresClient,
  retryingPostgres,
  sqlStateOf,
  timeoutOf,
  warnOfUnknown,
} from '@ids/internal';
import { pooledWord } from '@ids/random/pool';
import { guardStore } from '../guard.ts';
import {
  countBefore,
  newCount,
  type Row,
  SQL_OPTIONS,
  type SqlStoreOptions,
  tablesOf,
  toEntry,
} from '../sql.ts';
import { MARGIN, type Store } from '../store.ts';
import { driverOf, type PostgresSql } from './drivers.ts';
import * as sql from './statements.ts';

const UNDEFINED_TABLE = '42P01';

/**
 * A store for many machines. It makes the tables `ids_auth_entries` and `ids_auth_schema` on first use.
 * @example postgresStore(new pg.Pool().on('error', console.error))
 */
export function postgresStore(pool: PostgresClient | PostgresSql, options: SqlStoreOptions = {}): Store {
  const timeout = timeoutOf(warnOfUnknown(options, 'postgresStore', SQL_OPTIONS));
  const client = retryingPostgres(driverOf(pool), timeout, pooledWord);

  const run = async (statement: string, ...values: unknown[]): Promise<Row[]> =>
    (await client.query(statement, values)).rows.map((row) => Object.values(row as object));
  const changes = async (statement: string, ...values: unknown[]): Promise<boolean> =>
    (await run(statement, ...values)).length > 0;

  const { use, grow } = tablesOf(pool, options, {
    name: 'postgres',
    read: run,
    create: () => createPostgresTable(client, 'ids_auth_schema', sql.schemaSql),
    isMissingTable: (error) => sqlStateOf(error) === UNDEFINED_TABLE,
    sweep: async () => (await run(sql.SWEEP)).length,
  });

  return guardStore(
    {
      get: (key) => use(async () => (await run(sql.GET, key))[0]?.[0] as string | undefined),
      add: (key, value, ttl, group) => grow(() => changes(sql.ADD, key, value, ttl, group?.name ?? null)),
      replace: (key, expected, value, ttl) => use(() => changes(sql.REPLACE, key, value, ttl, expected)),
      delete: (key) => use(() => changes(sql.DELETE, key)),
      list: (group) => use(async () => (await run(sql.LIST, group)).map(toEntry)),
      async countAttempts(key, attempts) {
        const { amount, limit, now, endsAt } = attempts;
        const values = [key, `${newCount(attempts)}}`, endsAt - now + MARGIN, now, amount, limit];
        return countBefore(await grow(() => run(sql.COUNT, ...values)));
      },
    },
    timeout,
  );
}
