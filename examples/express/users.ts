import { pathToFileURL } from 'node:url';
import type { User, Users } from '@ids/auth/accounts';
import { createClient, type InArgs, LibsqlError } from '@libsql/client';

interface Row extends User {
  name: string;
}

export const db = createClient({
  url: pathToFileURL(process.env.DATABASE ?? 'example.db').href,
  timeout: 5000,
});

await db.executeMultiple(`
  PRAGMA journal_mode = WAL;
  CREATE TABLE IF NOT EXISTS users (
    id TEXT PRIMARY KEY, email TEXT UNIQUE NOT NULL, hash TEXT, credentials TEXT, version INTEGER NOT NULL,
    name TEXT NOT NULL
  )`);

// After one statement fails with SQLITE_BUSY, `db.execute` reports success for writes that are never saved.
// A batch throws instead, and reconnecting repairs the client.
async function execute(sql: string, args: InArgs) {
  try {
    return (await db.batch([{ sql, args }]))[0];
  } catch (error) {
    if (error instanceof LibsqlError && error.code === 'SQLITE_BUSY') await db.reconnect();
    throw error;
  }
}

const row = async (sql: string, values: InArgs) =>
  (await execute(sql, values)).rows[0] as unknown as Row | undefined;
const changed = async (sql: string, values: InArgs) => (await execute(sql, values)).rowsAffected === 1;

export const readName = (name: unknown): string =>
  typeof name === 'string' ? name.trim().slice(0, 100) : '';

export const setName = (id: string, name: string) =>
  changed('UPDATE users SET name = ? WHERE id = ?', [name, id]);

export const users: Users<Row> = {
  byId: (id) => row('SELECT * FROM users WHERE id = ?', [id]),
  byEmail: (email) => row('SELECT * FROM users WHERE email = ?', [email]),
  create: (user, { name }) =>
    row(
      'INSERT INTO users VALUES (:id, :email, :hash, :credentials, :version, :name) ON CONFLICT DO NOTHING RETURNING *',
      { ...user, name: readName(name) || user.email },
    ),
  update: (user) =>
    changed(
      `UPDATE OR IGNORE users SET email = :email, hash = :hash, credentials = :credentials, version = :version
       WHERE id = :id AND version = :version - 1`,
      { ...user },
    ),
  delete: (id, version) => changed('DELETE FROM users WHERE id = ? AND version = ?', [id, version]),
};
