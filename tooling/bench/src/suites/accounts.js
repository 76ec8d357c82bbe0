// The accounts handler beside better-auth, each on an SQLite file.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { createAccounts } from '@ids/auth/accounts';
import { nodeAuth } from '@ids/auth/node';
import { sqliteStore } from '@ids/auth/sqlite';
import { betterAuth } from 'better-auth';
import { getMigrations } from 'better-auth/db/migration';
import { fromNodeHeaders } from 'better-auth/node';
import Database from 'better-sqlite3';
import express from 'express';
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

/** Signs the users up, and gives the Cookie header of each. */
async function signUpAll(signUp) {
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
  return cookies;
}

/** Gives the call to time, which asks for the next user's JSON and checks it. */
async function warmReader(cookies, readJson) {
  const read = async (turn) => {
    if (!(await readJson({ cookie: cookies[turn % USERS] }))?.user) throw new Error('Nobody is signed in');
  };
  // A request runs through more code than the usual warm-up would compile.
  for (let turn = 0; turn < 3000; turn++) await read(turn);
  return read;
}

const sessionReader = ({ cookies, handle, path }) =>
  warmReader(cookies, async (headers) => (await handle(new Request(ORIGIN + path, { headers }))).json());

async function routeReader({ cookies, route }) {
  const server = express().get('/me', route).listen(0, '127.0.0.1').unref();
  server.on('connection', (socket) => socket.unref());
  await once(server, 'listening');
  const target = {
    host: '127.0.0.1',
    port: server.address().port,
    path: '/me',
    agent: new Agent({ keepAlive: true }),
  };
  return warmReader(cookies, async (headers) =>
    json((await once(get({ ...target, headers }), 'response'))[0]),
  );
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
  const cookies = await signUpAll(async (email) => {
    await new Promise((resolve) => handle(post('/auth/sign-up', { email }), resolve));
    return handle(
      post('/auth/sign-up/finish', { token: link.searchParams.get('token'), password: PASSWORD }),
    );
  });
  const route = [
    nodeAuth(handler.auth).required(),
    (request, response) => response.json({ user: request.auth.data }),
  ];
  return { cookies, handle, path: '/auth/session', route };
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
  const { handler, api } = betterAuth(options);
  const cookies = await signUpAll((email) =>
    handler(post('/api/auth/sign-up/email', { email, password: PASSWORD, name: 'User' })),
  );
  const route = async (request, response) =>
    response.json({ user: (await api.getSession({ headers: fromNodeHeaders(request.headers) }))?.user });
  return { cookies, handle: handler, path: '/api/auth/get-session', route };
}

export async function* accounts() {
  await import('../../../scripts/build-sqlite.js');
  const folder = mkdtempSync(join(tmpdir(), 'ids-bench-'));
  const open = (name) => new Database(join(folder, name)).exec('PRAGMA journal_mode = WAL');
  const [ourApp, theirApp] = [await oursOn(open('ours')), await theirsOn(open('theirs'))];
  const ours = await sessionReader(ourApp);
  yield { name: '`GET session`', ...(await compare(ours, { 'better-auth': await sessionReader(theirApp) })) };

  const [ourRoute, theirRoute] = [await routeReader(ourApp), await routeReader(theirApp)];
  yield { name: 'a guarded Express route', ...(await compare(ourRoute, { 'better-auth': theirRoute })) };

  const rounds = Array.from({ length: 11 }, () =>
    ['@ids/auth/accounts', 'better-auth'].map((name) => coldStart(name, '')),
  );
  const [own, other] = medianRound(rounds, ([a, b]) => b / a);
  yield { name: 'the import', ours: own * 1e6, peers: { 'better-auth': other * 1e6 }, ratio: other / own };

  const crowded = await sessionReader(await oursOn(open('crowded'), 100_000));
  yield { name: '`GET session` in a crowd', ...(await compare(crowded, { 'ours with 64 users': ours })) };
  rmSync(folder, { recursive: true });
}
