// One user ends 5,000 other sessions, through the accounts handler. It starts its own servers.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { createAccounts } from '@ids/auth/accounts';
import { postgresStore } from '@ids/auth/postgres';
import { redisStore } from '@ids/auth/redis';
import { sqliteStore } from '@ids/auth/sqlite';
import { startPostgres, startRedis } from '@ids/testing';
import Database from 'better-sqlite3';
import pg from 'pg';
import { createClient } from 'redis';
import { median } from '../statistics.js';

const [ORIGIN, HOST] = ['http://localhost:3000', '127.0.0.1'];
const [SESSIONS, ROUNDS] = [5000, 3];

async function onFile(wrap) {
  await import('../../../scripts/build-sqlite.js');
  const folder = mkdtempSync(join(tmpdir(), 'ids-bench-'));
  const db = new Database(join(folder, 'store.db')).exec('PRAGMA journal_mode = WAL');
  return { store: wrap(sqliteStore(db)), close: () => db.close() && rmSync(folder, { recursive: true }) };
}

const STORES = {
  async PostgreSQL() {
    const { port, stop } = await startPostgres();
    const pool = new pg.Pool({ host: HOST, port, user: 'postgres' }).on('error', () => {});
    return { store: postgresStore(pool), close: () => pool.end().then(stop) };
  },
  async Redis() {
    const { port, stop } = await startRedis();
    const client = await createClient({ socket: { host: HOST, port } }).connect();
    return { store: redisStore(client), close: () => client.close().then(stop) };
  },
  'SQLite file': () => onFile((store) => store),
  'SQLite file, without `deleteKeys`': () => onFile((store) => ({ ...store })),
};

/** Signs a user up. Only the store is measured, so the users table is one variable. */
async function signedIn(store) {
  let user, link;
  function save(row) {
    user = row;
    return row;
  }
  const users = { byId: () => user, byEmail: () => user, create: save, update: (row) => Boolean(save(row)) };
  const sendMail = ({ url }) => {
    link ??= new URL(url);
  };
  const secret = 'made-up-secret-'.repeat(4);
  const accounts = createAccounts({ origin: ORIGIN, secret, store, users, sendMail });

  async function send(route, fields, token) {
    const later = [];
    const request = new Request(`${ORIGIN}/auth/${route}`, {
      method: fields ? 'POST' : 'GET',
      headers: {
        'content-type': 'application/json',
        origin: ORIGIN,
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: fields && JSON.stringify(fields),
    });
    const response = await accounts.handle(request, {
      address: false,
      waitUntil: (work) => later.push(work),
    });
    await Promise.all(later);
    if (!response.ok) throw new Error(`${route} answered ${response.status}: ${await response.text()}`);
    return response.json();
  }

  await send('sign-up', { email: 'ann@example.com' });
  const { token } = await send('sign-up/finish', {
    token: link.searchParams.get('token'),
    password: 'a made-up password',
    cookies: false,
  });
  return { login: () => accounts.auth.login(user.id), send: (route, fields) => send(route, fields, token) };
}

/** The time that `work` takes, and the longest gap between two ticks of a 1 ms timer meanwhile. */
async function timed(work) {
  const began = performance.now();
  let [last, stall] = [began, 0];
  const timer = setInterval(() => {
    const now = performance.now();
    stall = Math.max(stall, now - last);
    last = now;
  }, 1);
  await work();
  const ms = performance.now() - began;
  await pause(2);
  clearInterval(timer);
  return { ms, stall };
}

async function round({ login, send }) {
  const expectSessions = async (count) => {
    const { length } = (await send('sessions')).sessions;
    if (length !== count) throw new Error(`The user has ${length} sessions, not ${count}`);
  };
  for (let made = 0; made < SESSIONS; made += 20) await Promise.all(Array.from({ length: 20 }, login));
  await expectSessions(SESSIONS + 1);
  const result = await timed(() => send('sessions/end', { others: true }));
  await expectSessions(1);
  return result;
}

export async function* revocation(filter) {
  for (const [name, open] of Object.entries(STORES).filter(([each]) => filter.test(each))) {
    const { store, close } = await open();
    try {
      const user = await signedIn(store);
      const rounds = [];
      while (rounds.length < ROUNDS) rounds.push(await round(user));
      // The median of the totals, and the worst stall of any round.
      yield {
        name,
        ms: median(rounds.map(({ ms }) => ms)),
        stall: Math.max(...rounds.map(({ stall }) => stall)),
      };
    } finally {
      await close();
    }
  }
}
