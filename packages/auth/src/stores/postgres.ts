import {
  createPostgresTable,
  type PostgresClient,
  retryingPostgres,
  timeoutOf,
  warnOfUnknown,
} from '@ids/internal';
import { pooledWord } from '@ids/random/pool';
import { guardStore, type RemoteStoreOptions } from './guard.ts';
import { checkSchema, SCHEMA_VERSION, SWEEP_BATCH, sweeper } from './sql.ts';
import type { Store } from './store.ts';

export type { PostgresClient, RemoteStoreOptions };

const TABLES = `
  CREATE TABLE IF NOT EXISTS ids_auth_entries (
    key text COLLATE "C" PRIMARY KEY, value text NOT NULL, expires_at timestamptz NOT NULL, group_name text COLLATE "C"
  );
  CREATE INDEX IF NOT EXISTS ids_auth_entries_expiry ON ids_auth_entries (expires_at);
  CREATE INDEX IF NOT EXISTS ids_auth_entries_group ON ids_auth_entries (group_name) WHERE group_name IS NOT NULL;
  CREATE TABLE IF NOT EXISTS ids_auth_schema (id integer PRIMARY KEY CHECK (id = 1), version integer NOT NULL);
  INSERT INTO ids_auth_schema VALUES (1, ${SCHEMA_VERSION}) ON CONFLICT DO NOTHING`;

const LIVE = 'expires_at > statement_timestamp()';
const EXPIRY = "statement_timestamp() + $3 * interval '1 millisecond'";

const GET = `SELECT value FROM ids_auth_entries WHERE key = $1 AND ${LIVE}`;
const LIST = `SELECT key, value FROM ids_auth_entries WHERE group_name = $1 AND ${LIVE}`;
const DELETE = `DELETE FROM ids_auth_entries WHERE key = $1 AND ${LIVE} RETURNING 1`;
const REPLACE = `
  UPDATE ids_auth_entries SET value = $2, expires_at = ${EXPIRY} WHERE key = $1 AND value = $4 AND ${LIVE} RETURNING 1`;
const ADD = `
  INSERT INTO ids_auth_entries AS stored VALUES ($1, $2, ${EXPIRY}, $4) ON CONFLICT (key) DO UPDATE
  SET value = excluded.value, expires_at = excluded.expires_at, group_name = excluded.group_name
  WHERE NOT stored.${LIVE} RETURNING 1`;
const SWEEP = `
  DELETE FROM ids_auth_entries WHERE key = ANY (ARRAY(
    SELECT key FROM ids_auth_entries WHERE NOT ${LIVE} ORDER BY expires_at LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED
  )) RETURNING 1`;

/**
 * A store for many machines. It makes the tables `ids_auth_entries` and `ids_auth_schema` on first use.
 * @example postgresStore(new pg.Pool().on('error', console.error))
 */
export function postgresStore(pool: PostgresClient, options: RemoteStoreOptions = {}): Store {
  const timeout = timeoutOf(warnOfUnknown(options, 'postgresStore', ['timeout']));
  const client = retryingPostgres(pool, timeout, pooledWord);
  let isReady = false;

  // Each early call prepares for itself, so that one stuck on a dead connection holds up no other.
  async function query<Row>(text: string, ...values: unknown[]): Promise<Row[]> {
    if (!isReady) {
      await createPostgresTable(client, 'ids_auth_schema', TABLES);
      const { rows } = await client.query('SELECT version FROM ids_auth_schema');
      checkSchema((rows[0] as { version: number } | undefined)?.version);
      isReady = true;
    }
    return (await client.query(text, values)).rows as Row[];
  }
  const changes = async (text: string, ...values: unknown[]): Promise<boolean> =>
    (await query(text, ...values)).length > 0;
  const sweep = sweeper(async () => (await query(SWEEP)).length);

  return guardStore(
    {
      get: async (key) => (await query<{ value: string }>(GET, key))[0]?.value,
      async add(key, value, ttl, group) {
        await sweep();
        return changes(ADD, key, value, ttl, group?.name ?? null);
      },
      replace: (key, expected, value, ttl) => changes(REPLACE, key, value, ttl, expected),
      delete: (key) => changes(DELETE, key),
      list: (group) => query(LIST, group),
    },
    timeout,
  );
}
