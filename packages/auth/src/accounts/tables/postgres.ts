import { createPostgresTable, type PostgresClient, retryingPostgres, sqlStateOf } from '@ids/internal';
import { pooledWord } from '@ids/random/pool';
import { driverOf, type NeonSql, type PostgresSql } from '../../stores/postgres/drivers.ts';
import type { User } from '../core/users/types.ts';
import { type Fields, type ReadyUsers, readTableOptions, type UsersTableOptions } from './options.ts';
import { doubleQuoted, type Shape, sqlUsers } from './sql.ts';

const [UNIQUE_VIOLATION, OUT_OF_RANGE] = ['23505', '22003'];
const RETRY_MS = 5000;

const COLUMNS = `
  SELECT attname::text AS name, format_type(atttypid, NULL) AS type FROM pg_attribute
  WHERE attrelid = to_regclass($1) AND attnum > 0 AND NOT attisdropped`;

/** Each whole unique index on the column, and whether it is on its lower case. */
const UNIQUE_INDEXES = `
  SELECT covers <> quote_ident($2) FROM pg_index, pg_get_indexdef(indexrelid, 1, true) AS covers
  WHERE indrelid = to_regclass($1) AND indisunique AND indisvalid AND indnkeyatts = 1 AND indpred IS NULL
    AND covers IN (quote_ident($2), 'lower(' || quote_ident($2) || ')', 'lower(' || quote_ident($2) || '::text)')`;

/**
 * A users table in PostgreSQL. It makes the table on first use, unless it is there.
 * @example createAccounts({ origin, secret, store: postgresStore(pool), users: postgresUsers(pool), sendMail })
 */
export function postgresUsers<Row extends User = User>(
  pool: PostgresClient | PostgresSql | NeonSql,
  options: UsersTableOptions = {},
): ReadyUsers<Row> {
  const settings = readTableOptions(options, 'postgresUsers');
  const client = retryingPostgres(driverOf(pool, { isForAppTable: true }), RETRY_MS, pooledWord);
  const table = doubleQuoted(settings.table);
  const rowsOf = async (sql: string, values: unknown[]) => (await client.query(sql, values)).rows as Fields[];
  const noRowsFor = (state: string) => (error: unknown) =>
    sqlStateOf(error) === state ? [] : Promise.reject(error);

  async function describe(): Promise<Shape> {
    const columns = (await rowsOf(COLUMNS, [table])).map((row) => Object.values(row) as [string, string]);
    const isLower = (await rowsOf(UNIQUE_INDEXES, [table, settings.columns.email])).map(
      (row) => Object.values(row)[0],
    );
    return {
      types: new Map(columns),
      uniqueEmail: isLower.includes(true) ? 'lower' : isLower.length > 0 ? 'plain' : undefined,
    };
  }

  return sqlUsers(
    {
      quote: doubleQuoted,
      parameter: (number) => `$${number}`,
      asText: (expression) => `${expression}::text`,
      definitions: {
        id: 'text PRIMARY KEY',
        generatedId: 'bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY',
        email: 'text NOT NULL',
        hash: 'text',
        credentials: 'text',
        version: 'integer NOT NULL DEFAULT 0',
      },
      read: (sql, values) => rowsOf(sql, values).catch(noRowsFor(OUT_OF_RANGE)),
      write: async (sql, values) =>
        (await rowsOf(`${sql} RETURNING 1`, values).catch(noRowsFor(UNIQUE_VIOLATION))).length > 0,
      createTable: (statement) => createPostgresTable(client, table, statement),
      describe,
    },
    settings,
  );
}
