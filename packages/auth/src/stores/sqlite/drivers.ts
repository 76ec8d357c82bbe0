import { wrongKind } from '@ids/internal';
import { type Driver, isZero, READ_BUSY_TIMEOUT, SET_BUSY_TIMEOUT, type Value } from './connection.ts';
import { committed, type LibsqlClient, type LibsqlDatabase, libsql } from './libsql.ts';

/** An open database of `better-sqlite3`, `node:sqlite` or `bun:sqlite`. */
export interface SqliteDatabase {
  exec(sql: string): unknown;
  prepare(sql: string): unknown;
}

/** One of those, a D1 binding, a client of `@libsql/client`, or a Durable Object's `ctx.storage.sql`. */
export type SqliteClient =
  | SqliteDatabase
  | { execute(statement: never): Promise<unknown>; executeMultiple(sql: string): Promise<unknown> }
  | { exec(sql: string): unknown; readonly databaseSize: number };

interface Statement {
  /** better-sqlite3 alone has this, and rejects `all` when it is false. */
  reader?: boolean;
  run(...values: Value[]): unknown;
  all(...values: Value[]): object[];
}

function inProcess(db: SqliteDatabase): Driver {
  const isLibsql = 'sync' in db;
  const statements = new Map<string, Statement>();
  function run(sql: string, values: Value[]): object[] {
    const statement = statements.get(sql) ?? (db.prepare(sql) as Statement);
    statements.set(sql, statement);
    if (statement.reader !== false) return statement.all(...values);
    statement.run(...values);
    return [];
  }
  return {
    isRemote: false,
    async run(sql, values) {
      if (statements.size === 0 && isZero(run(READ_BUSY_TIMEOUT, []))) db.exec(SET_BUSY_TIMEOUT);
      return isLibsql
        ? committed(db as unknown as LibsqlDatabase, sql, () => run(sql, values))
        : run(sql, values);
    },
  };
}

interface D1 {
  prepare(sql: string): { bind(...values: Value[]): { all(): Promise<{ results: object[] }> } };
}

const d1 = (db: D1): Driver => ({
  isRemote: true,
  run: async (sql, values) =>
    (
      await db
        .prepare(sql)
        .bind(...values)
        .all()
    ).results,
});

interface DurableSql {
  exec(sql: string, ...values: Value[]): { toArray(): object[] };
}

const durableObject = (storage: DurableSql): Driver => ({
  isRemote: false,
  run: async (sql, values) => storage.exec(sql, ...values).toArray(),
});

export function driverOf(db: SqliteClient): Driver {
  const has = (...names: string[]): boolean =>
    names.every(
      (name) => typeof (db as unknown as Record<string, unknown> | undefined)?.[name] === 'function',
    );
  if (has('getBookmark'))
    throw new TypeError(
      'db must be the D1 binding itself. A session reads from replicas, where an ended login lives on',
    );
  if (has('execute', 'executeMultiple')) return libsql(db as unknown as LibsqlClient);
  if (has('prepare', 'batch', 'withSession') || has('prepare', 'batch', 'dump'))
    return d1(db as unknown as D1);
  // The packages sqlite3, sqlite and sql.js have these two methods as well, but not as we need them.
  if (has('prepare', 'exec') && !has('each')) return inProcess(db as SqliteDatabase);
  if (has('exec') && 'databaseSize' in db) return durableObject(db as DurableSql);
  throw wrongKind(
    'db',
    "a database of better-sqlite3, node:sqlite or bun:sqlite, a client of @libsql/client, a D1 binding, or a Durable Object's storage.sql",
    db,
  );
}
