import { isRecord, timeoutOf, warnOfUnknown } from '@ids/internal';
import { guardStore } from '../guard.ts';
import { checkSchema, type Row, SQL_OPTIONS, type SqlStoreOptions, tablesOf } from '../sql.ts';
import { returningStore } from '../sql-returning.ts';
import type { Store } from '../store.ts';
import type { Value } from './connection.ts';
import { driverOf, type SqliteClient } from './drivers.ts';
import * as sql from './statements.ts';

const rewritten = /* @__PURE__ */ new Map<string, { text: string; order: number[] }>();

/** Drivers agree on `?` alone, and not on numbered parameters. */
function withPlainParameters(statement: string): { text: string; order: number[] } {
  const known = rewritten.get(statement) ?? {
    text: statement.replace(/\$\d/g, '?'),
    order: [...statement.matchAll(/\$(\d)/g)].map(([, number]) => Number(number) - 1),
  };
  rewritten.set(statement, known);
  return known;
}

/**
 * A store in SQLite, D1, Turso or a Durable Object. It makes the tables `ids_auth_entries` and `ids_auth_schema` on
 * first use, and gives a connection to a file a busy timeout if it has none.
 * @example sqliteStore(new Database('app.db'))
 */
export function sqliteStore(db: SqliteClient, options: SqlStoreOptions | undefined): Store;
/** With the default options. */
export function sqliteStore(db: SqliteClient): Store;
export function sqliteStore(db: SqliteClient, given?: SqlStoreOptions): Store {
  // `map` passes an index here.
  const options: SqlStoreOptions = isRecord(given) ? warnOfUnknown(given, 'sqliteStore', SQL_OPTIONS) : {};
  const driver = driverOf(db);

  async function run(statement: string, ...values: Value[]): Promise<Row[]> {
    const { text, order } = withPlainParameters(statement);
    const all = [Date.now(), ...values];
    return (
      await driver.run(
        text,
        order.map((at) => all[at]),
      )
    ).map((row) => Object.values(row));
  }

  const tables = tablesOf(db, options, {
    name: 'sqlite',
    read: run,
    async create() {
      // Even an INSERT that changes nothing takes the write lock, so a finished schema is only read.
      if ((await run(sql.IS_FINISHED)).length > 0) return;
      for (const statement of sql.VERSION_TABLE) await run(statement);
      checkSchema(await run('SELECT version FROM ids_auth_schema'));
      for (const statement of sql.ENTRIES_TABLE) await run(statement);
    },
    isMissingTable: (error) => /no such table: (main\.)?ids_auth/.test((error as Error)?.message),
    sweep: async () => (await run(sql.SWEEP)).length,
  });

  const { GET, ADD, REPLACE, DELETE, DELETE_KEYS, LIST, COUNT } = sql;
  return guardStore(
    returningStore({ GET, ADD, REPLACE, DELETE, DELETE_KEYS, LIST, COUNT }, run, tables),
    driver.isRemote || options.timeout ? timeoutOf(options) : undefined,
  );
}
