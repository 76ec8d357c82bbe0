import { createPostgresTable, type PostgresClient, retryingPostgres, timeoutOf } from '@ids/internal';
import { pooledWord } from '@ids/random/pool';
import { checkLeaseOptions, type LeasedSnowflake, type LeaseOptions, lease } from './lease.ts';

export type { LeasedSnowflake, LeaseOptions, PostgresClient };

const TABLE = 'ids_snowflake_leases';

const CREATE = `CREATE TABLE IF NOT EXISTS ${TABLE} (
  name text NOT NULL,
  slot integer NOT NULL,
  owner text,
  expires_at timestamptz NOT NULL DEFAULT '-infinity',
  mark bigint NOT NULL DEFAULT 0,
  PRIMARY KEY (name, slot)
)`;

const ADD_SLOTS = `INSERT INTO ${TABLE} (name, slot) SELECT $1, generate_series($2::integer, $3::integer) ON CONFLICT DO NOTHING`;

const EXTEND = `expires_at = clock_timestamp() + $3 * interval '1 ms', mark = greatest(lease.mark, $4)`;

const CLAIM = `WITH free AS (
  SELECT slot, mark FROM ${TABLE}
  WHERE name = $1 AND slot BETWEEN $5 AND $6 AND expires_at <= clock_timestamp() AND mark <= $7
  ORDER BY slot LIMIT 1 FOR UPDATE SKIP LOCKED
)
UPDATE ${TABLE} lease SET owner = $2, ${EXTEND} FROM free
WHERE lease.name = $1 AND lease.slot = free.slot RETURNING free.slot, free.mark`;

const RENEW = `UPDATE ${TABLE} lease SET ${EXTEND} WHERE name = $1 AND owner = $2 AND slot = $5 RETURNING slot`;

const RELEASE = `UPDATE ${TABLE} SET owner = NULL, expires_at = '-infinity', mark = $3 WHERE name = $1 AND owner = $2 AND slot = $4`;

/**
 * A Snowflake generator with a free worker id from PostgreSQL, which it renews until `release()`. The table
 * `ids_snowflake_leases` is made on first use.
 * @throws LeaseError when every worker id is taken, or the server is unavailable.
 */
export async function leaseSnowflake(
  client: PostgresClient,
  options: LeaseOptions = {},
): Promise<LeasedSnowflake> {
  const server = retryingPostgres(client, timeoutOf(checkLeaseOptions(options)), pooledWord);
  return lease(
    {
      async claim({ name, owner, ttl, mark }, slots, latestMark) {
        await createPostgresTable(server, TABLE, CREATE);
        await server.query(ADD_SLOTS, [name, ...slots]);
        const { rows } = await server.query(CLAIM, [name, owner, ttl, mark, ...slots, latestMark]);
        const row = rows[0] as { slot: number; mark: string } | undefined;
        return row && { slot: row.slot, mark: Number(row.mark) };
      },
      async renew({ name, owner, ttl, mark }, slot) {
        return (await server.query(RENEW, [name, owner, ttl, mark, slot])).rows.length > 0;
      },
      async release({ name, owner, mark }, slot) {
        await server.query(RELEASE, [name, owner, mark, slot]);
      },
    },
    options,
  );
}
