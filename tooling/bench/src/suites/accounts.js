// The accounts handler beside better-auth, each on an SQLite file.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createAccounts } from '@ids/auth/accounts';
import { sqliteStore } from '@ids/auth/sqlite';
import { betterAuth } from 'better-auth';
import { getMigrations } from 'better-auth/db/migration';
import Database from 'better-sqlite3';
import { compare } from '../measure.js';
import { medianRound } from '../statistics.js';
import { coldStart } from './footprint.js';

const [ORIGIN, SECRET, PASSWORD] = [
  'http://localhost:3000',
  'made-up-secret-'.repeat(4),
  'a made-up password',
];
const USERS = 64;

const post = (path, fields) =>
  new Request(ORIGIN + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: ORIGIN },
    body: JSON.stringify(fields),
  });

/** Signs the users up, and gives the call that reads one's session. */
async function sessionReader(handle, path, signUp) {
  const cookies = [];
  for (let at = 0; at < USERS; at++) {
    const { headers } = await signUp(`user-${at}@example.com`);
    cookies.push(
      headers
        .getSetCookie()
        .map((cookie) => cookie.split(';')[0])
        .join('; '),
    );
  }
  const read = async (turn) => {
    const response = await handle(new Request(ORIGIN + path, { headers: { cookie: cookies[turn % USERS] } }));
    if (!(await response.json())?.user) throw new Error('Nobody is signed in');
  };
  // A request runs through more code than the usual warm-up would compile.
  for (let turn = 0; turn < 3000; turn++) await read(turn);
  return read;
}

async function oursOn(db, crowd = 0) {
  db.exec(
    'CREATE TABLE users (id TEXT PRIMARY KEY, email TEXT UNIQUE, hash TEXT, credentials TEXT, version INTEGER)',
  );
  const [byId, byEmail, create] = [
    'SELECT * FROM users WHERE id = ?',
    'SELECT * FROM users WHERE email = ?',
    'INSERT INTO users VALUES (:id, :email, :hash, :credentials, :version) RETURNING *',
  ]
    .map((sql) => db.prepare(sql))
    .map((statement) => (values) => statement.get(values));
  const change = db.prepare('UPDATE users SET credentials = :credentials, version = :version WHERE id = :id');
  const users = { byId, byEmail, create, update: (user) => change.run(user).changes === 1 };
  let link;
  const sendMail = ({ url }) => {
    link = new URL(url);
  };
  const handler = createAccounts({ origin: ORIGIN, secret: SECRET, store: sqliteStore(db), users, sendMail });
  db.exec('BEGIN');
  for (let at = 0; at < crowd; at++) {
    create({ id: `${at}`, email: `${at}@example.com`, hash: null, credentials: null, version: 0 });
    await handler.auth.login(`${at}`);
  }
  db.exec('COMMIT');
  const handle = (request, waitUntil = false) => handler.handle(request, { address: false, waitUntil });
  return sessionReader(handle, '/auth/session', async (email) => {
    await new Promise((resolve) => handle(post('/auth/sign-up', { email }), resolve));
    return handle(
      post('/auth/sign-up/finish', { token: link.searchParams.get('token'), password: PASSWORD }),
    );
  });
}

async function theirsOn(database) {
  const options = {
    database,
    baseURL: ORIGIN,
    secret: SECRET,
    emailAndPassword: { enabled: true },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { disabled: true },
  };
  await (await getMigrations(options)).runMigrations();
  const { handler } = betterAuth(options);
  return sessionReader(handler, '/api/auth/get-session', (email) =>
    handler(post('/api/auth/sign-up/email', { email, password: PASSWORD, name: 'User' })),
  );
}

export async function* accounts() {
  await import('../../../scripts/build-sqlite.js');
  const folder = mkdtempSync(join(tmpdir(), 'ids-bench-'));
  const open = (name) => new Database(join(folder, name)).exec('PRAGMA journal_mode = WAL');
  const ours = await oursOn(open('ours'));
  yield {
    name: '`GET session`',
    ...(await compare(ours, { 'better-auth': await theirsOn(open('theirs')) })),
  };

  const rounds = Array.from({ length: 11 }, () =>
    ['@ids/auth/accounts', 'better-auth'].map((name) => coldStart(name, '')),
  );
  const [own, other] = medianRound(rounds, ([a, b]) => b / a);
  yield { name: 'the import', ours: own * 1e6, peers: { 'better-auth': other * 1e6 }, ratio: other / own };

  const crowded = await oursOn(open('crowded'), 100_000);
  yield { name: '`GET session` in a crowd', ...(await compare(crowded, { 'ours with 64 users': ours })) };
  rmSync(folder, { recursive: true });
}
