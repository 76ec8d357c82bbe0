// The app's own table. @ids/auth makes the others.
import { pathToFileURL } from 'node:url';
import { createClient, type InArgs, LibsqlError } from '@libsql/client';

export const db = createClient({
  url: pathToFileURL(process.env.DATABASE ?? 'example.sqlite').href,
  timeout: 5000,
});

await db.executeMultiple(`
  PRAGMA journal_mode = WAL;
  CREATE TABLE IF NOT EXISTS members (user_id TEXT NOT NULL, team TEXT NOT NULL, PRIMARY KEY (user_id, team))`);

// After one statement fails with SQLITE_BUSY, `db.execute` reports success for writes that are never saved.
// A batch throws instead, and reconnecting repairs the client.
async function query(sql: string, args: InArgs = []) {
  try {
    return (await db.batch([{ sql, args }]))[0].rows;
  } catch (error) {
    if (error instanceof LibsqlError && error.code === 'SQLITE_BUSY') await db.reconnect();
    throw error;
  }
}

/** It is safe to run twice, as `onInvitation` may. */
export const addMember = (userId: string, team: string) =>
  query('INSERT OR IGNORE INTO members VALUES (?, ?)', [userId, team]);

export const teamsOf = async (userId: string): Promise<string[]> =>
  (await query('SELECT team FROM members WHERE user_id = ? ORDER BY team', [userId])).map(({ team }) =>
    String(team),
  );

export const firstUserIds = async (): Promise<string[]> =>
  (await query('SELECT id FROM users ORDER BY email LIMIT 100')).map(({ id }) => String(id));
