import { pathToFileURL } from 'node:url';
import type { User, Users } from '@ids/auth/accounts';
import { createClient, type InArgs } from '@libsql/client';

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

const row = async (sql: string, values: InArgs) =>
  (await db.execute(sql, values)).rows[0] as unknown as Row | undefined;
const changed = async (sql: string, values: InArgs) => (await db.execute(sql, values)).rowsAffected === 1;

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
