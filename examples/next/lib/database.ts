import Database from 'better-sqlite3';

export interface Note {
  id: number;
  text: string;
}

export const db = new Database(process.env.DATABASE ?? 'notes.db').exec(`
  PRAGMA journal_mode = WAL;
  CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY AUTOINCREMENT, owner TEXT NOT NULL, text TEXT NOT NULL)`);

export const notes = {
  of: (owner: string) =>
    db.prepare<string, Note>('SELECT id, text FROM notes WHERE owner = ? ORDER BY id DESC').all(owner),
  add: (owner: string, text: string) =>
    db.prepare('INSERT INTO notes (owner, text) VALUES (?, ?)').run(owner, text),
  remove: (owner: string, id: string) =>
    db.prepare('DELETE FROM notes WHERE owner = ? AND id = ?').run(owner, id),
};
