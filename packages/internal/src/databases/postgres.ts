import { wrongKind } from '../checks/check.ts';
import { pause } from '../time/timeout.ts';

/** A `Pool` of the `pg` package, or a connected `Client` that is in no transaction. */
export interface PostgresClient {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** A serialization failure and a deadlock. The statement was undone, so it may run again. */
const RETRYABLE = ['40001', '40P01'];

/** The client, retrying for up to `timeout` what an isolation level above read committed refuses. */
export function retryingPostgres(
  client: PostgresClient,
  timeout: number,
  randomWord: () => number,
): PostgresClient {
  if (typeof client?.query !== 'function') throw wrongKind('client', 'a pg Pool or Client', client);
  return {
    async query(text, values) {
      const deadline = performance.now() + timeout;
      for (let attempt = 0; ; attempt++) {
        try {
          return await client.query(text, values);
        } catch (error) {
          if (!RETRYABLE.includes((error as { code: string })?.code) || performance.now() > deadline)
            throw error;
        }
        // A random wait, so that the same transactions do not collide again.
        if (attempt > 0) await pause((randomWord() >>> 0) % 2 ** Math.min(attempt, 6));
      }
    },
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
