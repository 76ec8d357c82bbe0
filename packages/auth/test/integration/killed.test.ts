import { join } from 'node:path';
import { startModule, startPostgres, startRedis } from '@ids/testing';
import { testFolder } from '@ids/testing/folder';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createAuth, createSessions, StoreError } from '../../src/index.ts';
import { outcome, SECRET } from '../helpers.ts';
import { CONNECT } from './connect.js';
import { writeUntilFailure } from './traffic.js';

const WRITES_BEFORE_KILL = 100;
const PATIENTLY = { timeout: 30_000 };

async function expectAllKept(sessions, acknowledged) {
  expect(acknowledged.length).toBeGreaterThanOrEqual(WRITES_BEFORE_KILL);
  for (const [token, expected] of acknowledged)
    expect(await outcome(sessions.validate(token))).toBe(expected);
  expect(await outcome(sessions.validate((await sessions.create('cy')).token))).toBe('ok');
}

test.each([
  ['redis', () => startRedis({ durable: true })],
  ['ioredis', () => startRedis({ durable: true })],
  ['postgres', startPostgres],
])(
  '%s, killed in mid-traffic, lets nobody in and comes back with every acknowledged write',
  async (name, start) => {
    const server = await start();
    onTestFinished(() => server.stop());
    const { store, close } = await CONNECT[name](server.port, { timeout: '2s' });
    onTestFinished(close);
    const sessions = createSessions({ store });
    const auth = createAuth({ secret: SECRET, store });
    const [kept, revoked] = await Promise.all(
      ['dee', 'eve'].map((who) => auth.login(who, { cookies: false })),
    );
    await auth.revokeAll('eve');

    const acknowledged = [];
    const writers = Array.from({ length: 4 }, () =>
      writeUntilFailure(sessions, (result) => acknowledged.push(result)).catch((error) => error),
    );
    await vi.waitUntil(() => acknowledged.length >= WRITES_BEFORE_KILL, PATIENTLY);
    await server.kill();
    for (const error of await Promise.all(writers)) expect(error).toBeInstanceOf(StoreError);
    await expect(auth.authenticateToken(kept.token)).rejects.toThrow(StoreError);
    await expect(sessions.validate(acknowledged[0][0])).rejects.toThrow(StoreError);

    await server.restart();
    await vi.waitFor(() => auth.authenticateToken(kept.token), PATIENTLY);
    expect(await outcome(auth.authenticateToken(revoked.token))).toBe('revoked');
    await expectAllKept(sessions, acknowledged);
  },
);

test('a Redis that comes back empty has signed everyone out, and undone no revocation', async () => {
  const server = await startRedis();
  onTestFinished(() => server.stop());
  const { store, close } = await CONNECT.redis(server.port);
  onTestFinished(close);
  const auth = createAuth({ secret: SECRET, store });
  const logins = await Promise.all(['dee', 'eve'].map((who) => auth.login(who, { cookies: false })));
  await auth.revokeAll('eve');
  await server.kill();
  await server.restart();
  const { token } = await vi.waitFor(() => auth.login('eve', { cookies: false }), PATIENTLY);
  expect(await outcome(auth.authenticateToken(token))).toBe('ok');
  for (const login of logins) expect(await outcome(auth.authenticateToken(login.token))).toBe('revoked');
});

test.each(['DELETE', 'WAL'])(
  'SQLite in journal mode %s keeps every acknowledged write of a killed process',
  async (mode) => {
    const path = join(testFolder(), 'store.db');
    const { child, nextLine } = startModule(`
    import { createSessions } from '@ids/auth';
    import { CONNECT } from './test/integration/connect.js';
    import { writeUntilFailure } from './test/integration/traffic.js';
    const { client, store } = CONNECT.sqlite(${JSON.stringify(path)});
    client.pragma('journal_mode = ${mode}');
    await writeUntilFailure(createSessions({ store }), (result) => console.log(JSON.stringify(result)));`);
    onTestFinished(() => child.kill('SIGKILL'));

    const acknowledged = [];
    for (let line = await nextLine(); line; line = await nextLine()) {
      if (acknowledged.push(JSON.parse(line)) === WRITES_BEFORE_KILL) child.kill('SIGKILL');
    }
    const { store, close } = CONNECT.sqlite(path);
    onTestFinished(close);
    await expectAllKept(createSessions({ store }), acknowledged);
  },
);
