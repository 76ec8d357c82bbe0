import type { User, Users } from '@ids/auth/accounts';
import Database from 'better-sqlite3';

export interface Note {
  id: number;
  text: string;
}

export const db = new Database(process.env.DATABASE ?? 'notes.db').exec(`
  PRAGMA journal_mode = WAL;
  CREATE TABLE IF NOT EXISTS accounts (
    id TEXT PRIMARY KEY, email TEXT UNIQUE NOT NULL, hash TEXT, credentials TEXT, version INTEGER NOT NULL
  );
  CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY AUTOINCREMENT, owner TEXT NOT NULL, text TEXT NOT NULL)`);

// Not `get`: with RETURNING, it gives the row even when the commit fails.
const row = (sql: string, values: string | User) => db.prepare<[unknown], User>(sql).all(values).at(0);

export const users: Users = {
  byId: (id) => row('SELECT * FROM accounts WHERE id = ?', id),
  byEmail: (email) => row('SELECT * FROM accounts WHERE email = ?', email),
  create: (user) =>
    row(
      'INSERT OR IGNORE INTO accounts VALUES (:id, :email, :hash, :credentials, :version) RETURNING *',
      user,
    ),
  update: (user) =>
    row(
      `UPDATE OR IGNORE accounts SET email = :email, hash = :hash, credentials = :credentials, version = :version
       WHERE id = :id AND version = :version - 1 RETURNING *`,
      user,
    ) !== undefined,
};

export const notes = {
  of: (owner: string) =>
    db.prepare<string, Note>('SELECT id, text FROM notes WHERE owner = ? ORDER BY id DESC').all(owner),
  add: (owner: string, text: string) =>
    db.prepare('INSERT INTO notes (owner, text) VALUES (?, ?)').run(owner, text),
  remove: (owner: string, id: string) =>
    db.prepare('DELETE FROM notes WHERE owner = ? AND id = ?').run(owner, id),
};
