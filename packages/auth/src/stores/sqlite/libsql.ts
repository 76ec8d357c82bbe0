// On a file, libSQL leaves a statement unfinished when it fails with SQLITE_BUSY. From then on, that connection
// reads old data, and its writes succeed but are never committed. The app's own statements can cause this too.
import { warnOnce } from '@ids/internal';
import { type Driver, isZero, READ_BUSY_TIMEOUT, SET_BUSY_TIMEOUT, type Value } from './connection.ts';

interface Statement {
  sql: string;
  args: Value[];
}

export interface LibsqlClient {
  protocol: string;
  closed: boolean;
  execute(statement: Statement): Promise<{ rows: object[] }>;
  executeMultiple(sql: string): Promise<unknown>;
  batch(statements: Statement[], mode: 'deferred'): Promise<{ rows: object[] }[]>;
  /** Older clients lack this. Their calls keep failing until the statement is garbage collected. */
  reconnect?(): unknown;
}

/** Throws on a stuck connection, before it can take a lock that it would never give back. */
const BEFORE_READ = 'BEGIN; COMMIT';
/** Also waits until the file is free. */
const BEFORE_WRITE = 'BEGIN; COMMIT; BEGIN EXCLUSIVE; COMMIT';

const isRead = (sql: string): boolean => sql.startsWith('SELECT');
const isBusy = (error: unknown): boolean => /^SQLITE_BUSY/.test((error as { code: string })?.code);
const isStuck = (error: unknown): boolean => /SQL statements in progress/.test((error as Error)?.message);

function onFile(client: LibsqlClient): Driver['run'] {
  const execute = async (sql: string) => (await client.execute({ sql, args: [] })).rows;

  /** This is the only way to drop a connection. It also ends the app's open transactions, which then throw. */
  async function reconnect(): Promise<void> {
    if (!client.closed) await client.reconnect?.();
  }

  async function commit(sql: string, args: Value[]): Promise<object[]> {
    if (isZero(await execute(READ_BUSY_TIMEOUT))) await execute(SET_BUSY_TIMEOUT);
    // `executeMultiple` does finish its statements, so a lock that it meets leaves the connection sound.
    await client.executeMultiple(isRead(sql) ? BEFORE_READ : BEFORE_WRITE);
    try {
      // A batch ends with COMMIT, which throws on a stuck connection. It is also one synchronous step, unlike
      // `transaction()`, whose lock would block the app's statements while we await.
      return (await client.batch([{ sql, args }], 'deferred'))[0].rows;
    } catch (error) {
      if (isBusy(error) && !isStuck(error)) await reconnect();
      throw error;
    }
  }

  async function commitOrRecover(sql: string, args: Value[]): Promise<object[]> {
    try {
      return await commit(sql, args);
    } catch (error) {
      if (!isStuck(error)) throw error;
    }
    warnOnce(
      "a statement on the libSQL client failed with SQLITE_BUSY, and your app's later writes on that connection were not saved. sqliteStore is reconnecting the client. Send your own statements with batch(), and call reconnect() after SQLITE_BUSY",
    );
    await reconnect();
    // The failed attempt was rolled back.
    return commit(sql, args);
  }

  // It has a pool of connections, and lends the last one used. So one call at a time gets the one it checked.
  let previous: Promise<unknown> = Promise.resolve();
  return (sql, args) => {
    const result = previous.then(() => commitOrRecover(sql, args));
    previous = result.catch(() => {});
    return result;
  };
}

export function libsql(client: LibsqlClient): Driver {
  const runOnFile = onFile(client);
  return {
    isRemote: true,
    run: async (sql, args) =>
      client.protocol === 'file' ? runOnFile(sql, args) : (await client.execute({ sql, args })).rows,
  };
}

/** A `Database` of the `libsql` package, on which the client is built. It looks like one of better-sqlite3. */
export interface LibsqlDatabase {
  readonly open: boolean;
  readonly inTransaction: boolean;
  exec(sql: string): unknown;
}

/**
 * Runs a statement in a transaction whose locks `exec` takes, so that it cannot get stuck itself. This connection
 * cannot be reopened, so once the app has got it stuck, every call throws.
 */
export function committed<Result>(db: LibsqlDatabase, sql: string, run: () => Result): Result {
  // Reading `inTransaction` of a closed database ends the process.
  if (!db.open) throw new Error('The database is closed');
  if (db.inTransaction) return run();
  try {
    db.exec(
      `${BEFORE_READ}; ${isRead(sql) ? 'BEGIN; SELECT 1 FROM sqlite_master LIMIT 1' : 'BEGIN EXCLUSIVE'}`,
    );
    const result = run();
    db.exec('COMMIT');
    return result;
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}
