import type { User, Users } from '@ids/auth/accounts';
import Database from 'better-sqlite3';

interface Row extends User {
  name: string;
}

export const db = new Database(process.env.DATABASE ?? 'example.db').exec(`
  PRAGMA journal_mode = WAL;
  CREATE TABLE IF NOT EXISTS users (
    id TEXT PRIMARY KEY, email TEXT UNIQUE NOT NULL, hash TEXT, credentials TEXT, version INTEGER NOT NULL,
    name TEXT NOT NULL
  )`);

export const readName = (name: unknown): string =>
  typeof name === 'string' ? name.trim().slice(0, 100) : '';

export const setName = (id: string, name: string) =>
  db.prepare('UPDATE users SET name = ? WHERE id = ?').run(name, id);

export const users = {
  byId: (id) => db.prepare<string, Row>('SELECT * FROM users WHERE id = ?').get(id),
  byEmail: (email) => db.prepare<string, Row>('SELECT * FROM users WHERE email = ?').get(email),
  create: (user, { name }) =>
    db
      .prepare<Row, Row>(
        'INSERT INTO users VALUES (:id, :email, :hash, :credentials, :version, :name) ON CONFLICT DO NOTHING RETURNING *',
      )
      .get({ ...user, name: readName(name) || user.email }),
  update: (user) =>
    db
      .prepare(
        `UPDATE OR IGNORE users SET email = :email, hash = :hash, credentials = :credentials, version = :version
         WHERE id = :id AND version = :version - 1`,
      )
      .run(user).changes === 1,
  delete: (id, version) =>
    db.prepare('DELETE FROM users WHERE id = ? AND version = ?').run(id, version).changes === 1,
} satisfies Users<Row>;
