import { wrongKind } from '../checks/check.ts';
import { retrying } from './retry.ts';

/** A `Pool` of the `pg` package, or a connected `Client` that is in no transaction. */
export interface PostgresClient {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** A serialization failure and a deadlock. The statement was undone, so it may run again. */
const RETRYABLE = ['40001', '40P01'];

/** Bun keeps it in `errno`. */
export function sqlStateOf(error: unknown): unknown {
  const { code, errno } = Object(error);
  return typeof errno === 'string' ? errno : code;
}

const wasUndone = (error: unknown): boolean => RETRYABLE.includes(sqlStateOf(error) as string);

/** The client, retrying for up to `timeout` what an isolation level above read committed refuses. */
export function retryingPostgres(
  client: PostgresClient,
  timeout: number,
  randomWord: () => number,
): PostgresClient {
  if (typeof client?.query !== 'function') throw wrongKind('client', 'a pg Pool or Client', client);
  return {
    query: (text, values) => retrying(() => client.query(text, values), wasUndone, timeout, randomWord),
  };
}

/** Runs `statements`, which may run twice, unless `table` is there. A role that cannot create tables still works. */
export async function createPostgresTable(
  client: PostgresClient,
  table: string,
  statements: string,
): Promise<void> {
  const { rows } = await client.query('SELECT 1 WHERE to_regclass($1) IS NULL', [table]);
  // IF NOT EXISTS alone fails in a race. Statements sent together are one transaction, which holds the lock.
  if (rows.length > 0)
    await client.query(`SELECT pg_advisory_xact_lock(hashtext('ids tables')); ${statements}`);
}
