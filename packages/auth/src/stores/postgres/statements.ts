import { SCHEMA_VERSION, SWEEP_BATCH, toScript } from '../sql.ts';

/** The statements that make the store's tables, one a line, for a migration tool. */
export const schemaSql: string = /* @__PURE__ */ toScript([
  `CREATE TABLE IF NOT EXISTS ids_auth_entries (
    key text COLLATE "C" PRIMARY KEY, value text NOT NULL, expires_at timestamptz NOT NULL, group_name text COLLATE "C"
  )`,
  'CREATE INDEX IF NOT EXISTS ids_auth_entries_expiry ON ids_auth_entries (expires_at)',
  'CREATE INDEX IF NOT EXISTS ids_auth_entries_group ON ids_auth_entries (group_name) WHERE group_name IS NOT NULL',
  'CREATE TABLE IF NOT EXISTS ids_auth_schema (id integer PRIMARY KEY CHECK (id = 1), version integer NOT NULL)',
  `INSERT INTO ids_auth_schema VALUES (1, ${SCHEMA_VERSION}) ON CONFLICT DO NOTHING`,
]);

const LIVE = 'expires_at > statement_timestamp()';
const EXPIRY = "statement_timestamp() + $3::float8 * interval '1 millisecond'";

export const GET = `SELECT value FROM ids_auth_entries WHERE key = $1 AND ${LIVE}`;
export const LIST = `SELECT key, value FROM ids_auth_entries WHERE group_name = $1 AND ${LIVE}`;
export const DELETE = `DELETE FROM ids_auth_entries WHERE key = $1 AND ${LIVE} RETURNING 1`;
export const DELETE_KEYS =
  'DELETE FROM ids_auth_entries WHERE key = ANY (ARRAY(SELECT json_array_elements_text($1::text::json)))';
export const REPLACE = `
  UPDATE ids_auth_entries SET value = $2, expires_at = ${EXPIRY} WHERE key = $1 AND value = $4 AND ${LIVE} RETURNING 1`;
export const ADD = `
  INSERT INTO ids_auth_entries AS stored VALUES ($1, $2, ${EXPIRY}, $4) ON CONFLICT (key) DO UPDATE
  SET value = excluded.value, expires_at = excluded.expires_at, group_name = excluded.group_name
  WHERE NOT stored.${LIVE} RETURNING 1`;
export const SWEEP = `
  DELETE FROM ids_auth_entries WHERE key = ANY (ARRAY(
    SELECT key FROM ids_auth_entries WHERE NOT ${LIVE} ORDER BY expires_at LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED
  )) RETURNING 1`;

const FOUND = "(stored.value::json ->> 'count')::bigint";
const ENDS_AT = "(stored.value::json ->> 'endsAt')";
const IS_OPEN = `stored.${LIVE} AND ${ENDS_AT}::float8 > $4::float8`;
export const COUNT = `
  INSERT INTO ids_auth_entries AS stored VALUES ($1, $2, ${EXPIRY}, NULL) ON CONFLICT (key) DO UPDATE SET
    value = CASE WHEN ${IS_OPEN} THEN format(
      '{"v":1,"count":%s,"endsAt":%s,"before":%s}',
      greatest(${FOUND}, least(${FOUND} + $5::integer, $6::integer)), ${ENDS_AT}, ${FOUND}
    ) ELSE excluded.value END,
    expires_at = CASE WHEN ${IS_OPEN} THEN stored.expires_at ELSE excluded.expires_at END
  WHERE stored.value LIKE '{"v":1,"count":%' RETURNING value`;
