import { SCHEMA_VERSION, SWEEP_BATCH, toScript } from '../sql.ts';

// Each is safe to run twice, so processes may race through them.
export const VERSION_TABLE = [
  'CREATE TABLE IF NOT EXISTS ids_auth_schema (id INTEGER PRIMARY KEY CHECK (id = 1), version INTEGER NOT NULL)',
  `INSERT OR IGNORE INTO ids_auth_schema VALUES (1, ${SCHEMA_VERSION})`,
];
export const ENTRIES_TABLE = [
  `CREATE TABLE IF NOT EXISTS ids_auth_entries (
    key TEXT PRIMARY KEY, value TEXT NOT NULL, expires_at INTEGER NOT NULL, group_name TEXT
  ) WITHOUT ROWID`,
  'CREATE INDEX IF NOT EXISTS ids_auth_entries_expiry ON ids_auth_entries (expires_at)',
  'CREATE INDEX IF NOT EXISTS ids_auth_entries_group ON ids_auth_entries (group_name) WHERE group_name IS NOT NULL',
];

/** The statements that make the store's tables, one a line, for a migration tool. */
export const schemaSql: string = /* @__PURE__ */ toScript(
  /* @__PURE__ */ VERSION_TABLE.concat(ENTRIES_TABLE),
);

export const IS_FINISHED = "SELECT 1 FROM sqlite_master WHERE name = 'ids_auth_entries_group'";

// In all of these, $1 is the present.
export const GET = 'SELECT value FROM ids_auth_entries WHERE key = $2 AND expires_at > $1';
export const LIST = 'SELECT key, value FROM ids_auth_entries WHERE group_name = $2 AND expires_at > $1';
export const DELETE = 'DELETE FROM ids_auth_entries WHERE key = $2 AND expires_at > $1 RETURNING 1';
export const DELETE_KEYS = 'DELETE FROM ids_auth_entries WHERE key IN (SELECT value FROM json_each($2))';
export const REPLACE = `
  UPDATE ids_auth_entries SET value = $3, expires_at = $1 + $4
  WHERE key = $2 AND value = $5 AND expires_at > $1 RETURNING 1`;
export const ADD = `
  INSERT INTO ids_auth_entries VALUES ($2, $3, $1 + $4, $5) ON CONFLICT (key) DO UPDATE
  SET value = excluded.value, expires_at = excluded.expires_at, group_name = excluded.group_name
  WHERE expires_at <= $1 RETURNING 1`;
export const SWEEP = `
  DELETE FROM ids_auth_entries
  WHERE key IN (SELECT key FROM ids_auth_entries WHERE expires_at <= $1 LIMIT ${SWEEP_BATCH}) RETURNING 1`;

const FOUND = "json_extract(value, '$.count')";
const IS_OPEN = "expires_at > $1 AND json_extract(value, '$.endsAt') > $5";
export const COUNT = `
  INSERT INTO ids_auth_entries VALUES ($2, $3, $1 + $4, NULL) ON CONFLICT (key) DO UPDATE SET
    value = iif(
      ${IS_OPEN},
      json_set(value, '$.count', CAST(max(${FOUND}, min(${FOUND} + $6, $7)) AS INTEGER), '$.before', ${FOUND}),
      excluded.value
    ),
    expires_at = iif(${IS_OPEN}, expires_at, excluded.expires_at)
  WHERE value GLOB '{"v":1,"count":*' RETURNING value`;
