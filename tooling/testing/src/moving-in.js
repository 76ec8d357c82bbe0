// The files of docs/auth/moving-in.md, as a reader would save them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Writes `database.js`, `accounts.js` and `move.js` into a folder, and gives the statements that add the columns.
 * @param database `'PostgreSQL'` or `'SQLite'`.
 */
export function saveMovingGuide(folder, database) {
  const page = readFileSync(new URL('../../../docs/auth/moving-in.md', import.meta.url), 'utf8');
  const blocks = [...page.matchAll(/^```(?:js|sql)\n([\s\S]*?)^```/gm)].map(([, code]) => code);
  const [statements, PostgreSQL, SQLite, accounts, move] = blocks;
  mkdirSync(folder, { recursive: true });
  for (const [name, code] of Object.entries({ database: { PostgreSQL, SQLite }[database], accounts, move }))
    writeFileSync(join(folder, `${name}.js`), code);
  return statements;
}

/** The environment that those files read, except the database and the origin. */
export const MOVING_SETTINGS = {
  APP_SECRET: 'made-up-secret-'.repeat(4),
  BETTER_AUTH_SECRET: 'made-up-secret-of-better-auth-0123456789',
  GOOGLE_CLIENT_ID: 'client',
  GOOGLE_CLIENT_SECRET: 'made-up-client_secret.1',
  MICROSOFT_CLIENT_ID: 'client',
  MICROSOFT_CLIENT_SECRET: 'made-up-client_secret.1',
};
