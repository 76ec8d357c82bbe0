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
import { type Row, SQL_OPTIONS, type SqlStoreOptions, tablesOf } from '../sql.ts';
import { returningStore } from '../sql-returning.ts';
import type { Store } from '../store.ts';
import { driverOf, type NeonSql, type PostgresSql } from './drivers.ts';
import * as sql from './statements.ts';

const UNDEFINED_TABLE = '42P01';

/**
 * A store for many machines. It makes the tables `ids_auth_entries` and `ids_auth_schema` on first use.
 * @example postgresStore(new pg.Pool().on('error', console.error))
 */
export function postgresStore(
  pool: PostgresClient | PostgresSql | NeonSql,
  options: SqlStoreOptions = {},
): Store {
  const timeout = timeoutOf(warnOfUnknown(options, 'postgresStore', SQL_OPTIONS));
  const client = retryingPostgres(driverOf(pool), timeout, pooledWord);

  const run = async (statement: string, ...values: unknown[]): Promise<Row[]> =>
    (await client.query(statement, values)).rows.map((row) => Object.values(row as object));

  const tables = tablesOf(pool, options, {
    name: 'postgres',
    read: run,
    create: () => createPostgresTable(client, 'ids_auth_schema', sql.schemaSql),
    isMissingTable: (error) => sqlStateOf(error) === UNDEFINED_TABLE,
    sweep: async () => (await run(sql.SWEEP)).length,
  });

  const { GET, ADD, REPLACE, DELETE, DELETE_KEYS, LIST, COUNT } = sql;
  return guardStore(
    returningStore({ GET, ADD, REPLACE, DELETE, DELETE_KEYS, LIST, COUNT }, run, tables),
    timeout,
  );
}
