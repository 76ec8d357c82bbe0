// The script of docs/auth/moving-in.md, over better-auth's own tables. It starts its own servers.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { passkey } from '@better-auth/passkey';
import { MOVING_SETTINGS, saveMovingGuide, softAuthenticator, startPostgres } from '@ids/testing';
import { hashPassword, symmetricEncrypt } from 'better-auth/crypto';
import { getMigrations } from 'better-auth/db/migration';
import { admin, twoFactor } from 'better-auth/plugins';
import Database from 'better-sqlite3';
import pg from 'pg';

const ORIGIN = 'http://localhost:3000';
const SIZES = [10_000, 100_000];

const DATABASES = {
  async PostgreSQL() {
    const { port, stop } = await startPostgres();
    const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
    const client = new pg.Pool({ connectionString: url }).on('error', () => {});
    return { url, client, run: (sql) => client.query(sql), close: () => client.end().then(stop) };
  },
  async SQLite(folder) {
    await import('../../../scripts/build-sqlite.js');
    const url = join(folder, 'app.db');
    const client = new Database(url).exec('PRAGMA journal_mode = WAL');
    return { url, client, run: (sql) => client.exec(sql), close: () => client.close() };
  },
};

/** Everyone has a password. One in five has Google, one in ten 2FA, one in ten a passkey, and one in 100 a ban. */
async function addUsers({ client, run }, count) {
  const plugins = [twoFactor(), passkey(), admin()];
  await (await getMigrations({ database: client, plugins, telemetry: { enabled: false } })).runMigrations();
  const encrypt = (data) => symmetricEncrypt({ key: MOVING_SETTINGS.BETTER_AUTH_SECRET, data });
  const codes = await encrypt(JSON.stringify(Array.from({ length: 10 }, (_, at) => `made${at}-up123`)));
  const [hash, secret] = [await hashPassword('a made-up password'), await encrypt('made-up-'.repeat(4))];
  const insert = (table, columns, values, condition = 'true') =>
    run(`WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count})
      INSERT INTO "${table}" (${columns.replace(/\w+/g, '"$&"')}) SELECT ${values} FROM numbers WHERE ${condition}`);
  const [user, dates] = ["'user' || n", 'CURRENT_TIMESTAMP, CURRENT_TIMESTAMP'];
  const account = 'id, userId, accountId, providerId, password, createdAt, updatedAt';

  await insert(
    'user',
    'id, name, email, emailVerified, twoFactorEnabled, banned, createdAt, updatedAt',
    `${user}, 'Name', ${user} || '@example.com', false, n % 10 = 1, n % 100 = 2, ${dates}`,
  );
  await insert('account', account, `'a' || n, ${user}, ${user}, 'credential', '${hash}', ${dates}`);
  await insert('account', account, `'g' || n, ${user}, 'g' || n, 'google', NULL, ${dates}`, 'n % 5 = 0');
  await insert(
    'twoFactor',
    'id, userId, secret, backupCodes, verified',
    `'t' || n, ${user}, '${secret}', '${codes}', true`,
    'n % 10 = 1',
  );
  await insert(
    'passkey',
    'id, userId, credentialID, publicKey, counter, deviceType, backedUp',
    `'p' || n, ${user}, 'key' || (100000000 + n), '${softAuthenticator(ORIGIN).publicKey}', 0, 'multiDevice', true`,
    'n % 10 = 3',
  );
  await run('ANALYZE');
}

/** Reads the memory at each line of progress, since on SQLite no timer would get a turn. */
const WATCH_MEMORY = `let most = 0; const { log } = console;
  console.log = (line) => { most = Math.max(most, process.memoryUsage.rss()); log(line); };
  process.on('exit', () => log(most));`;

async function measure(name, count) {
  // Inside this package, so that the files find its dependencies.
  const folder = fileURLToPath(new URL(`../../moving-${process.pid}.tmp`, import.meta.url));
  const statements = saveMovingGuide(folder, name);
  const database = await DATABASES[name](folder);
  try {
    await addUsers(database, count);
    await database.run(statements);
    const began = performance.now();
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [`--import=data:text/javascript,${encodeURIComponent(WATCH_MEMORY)}`, 'move.js'],
      { cwd: folder, env: { ...MOVING_SETTINGS, ORIGIN, DATABASE_URL: database.url } },
    );
    const seconds = (performance.now() - began) / 1000;
    const [summary, bytes] = stdout.trim().split('\n').slice(-2);
    if (summary !== `${count} moved, 0 not moved`) throw new Error(`The script ended with: ${summary}`);
    return { name, users: count, seconds, megabytes: bytes / 1e6 };
  } finally {
    await database.close();
    rmSync(folder, { recursive: true });
  }
}

export async function* moving(filter) {
  for (const name of Object.keys(DATABASES))
    for (const count of SIZES) if (filter.test(`${name} ${count}`)) yield measure(name, count);
}
