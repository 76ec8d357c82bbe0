import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startMariaDb, startPostgres } from '@ids/testing';
import { testFolder } from '@ids/testing/folder';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createAuth, createOneTimeTokens, createSessions } from '../../src/index.ts';
import * as mysql from '../../src/stores/mysql/index.ts';
import * as postgres from '../../src/stores/postgres/index.ts';
import { redisStore } from '../../src/stores/redis/index.ts';
import * as sqlite from '../../src/stores/sqlite/index.ts';
import { outcome, request, SECRET, START } from '../helpers.ts';
import { CONNECT, rowsOf } from './connect.js';

const onFile = async () => ({ port: join(testFolder(), 'store.db'), stop() {} });

describe.each([
  ['sqlite', sqlite, onFile, ['sqlite', 'libsql']],
  ['postgres', postgres, startPostgres, ['postgres', 'postgres.js, renaming columns']],
  ['mysql', mysql, startMariaDb, ['mysql2', 'mysql2, with unusual settings']],
])('%s', (subpath, { schemaSql }, start, drivers) => {
  test('tables can be left to a migration, serve several drivers, and are refused when newer', async () => {
    const server = await start();
    const connections = [];
    const connect = (driver, options) =>
      connections[connections.push(CONNECT[driver](server.port, options)) - 1];
    onTestFinished(() => Promise.all(connections.map(({ close }) => close())).then(server.stop));
    const [first, second] = drivers.map((driver) => connect(driver, { createTables: false }));
    const run = (sql) => rowsOf(first.client, sql);

    for (const { store } of [first, second, first])
      await expect(store.add('a', 'b', 60_000)).rejects.toThrow(
        `is missing; run schemaSql from @ids/auth/${subpath}`,
      );
    const statements = schemaSql.trim().split('\n');
    for (const statement of statements.filter((each) => !each.startsWith('INSERT'))) await run(statement);
    await expect(first.store.get('a')).rejects.toThrow('is empty; run all of schemaSql');
    for (const statement of statements) await run(statement);
    await first.store.add('a', 'é🔑', 60_000, { name: 'group', ttl: 60_000 });
    expect(await second.store.list('group')).toEqual([{ key: 'a', value: 'é🔑' }]);

    const { store } = connect(drivers[0]);
    await store.get('a');
    for (const table of ['entries', 'schema']) await run(`DROP TABLE ids_auth_${table}`);
    await expect(second.store.get('a')).rejects.toThrow('is missing');
    expect(await store.add('a', 'b', 60_000)).toBe(true);

    await run('UPDATE ids_auth_schema SET version = 2');
    for (const driver of drivers)
      await expect(connect(driver).store.get('a')).rejects.toThrow('schema version 2');
  });
});

test('a client of another kind is refused at once, with the kinds that would do', async () => {
  const clients = Object.fromEntries(
    ['sqlite', 'libsql', 'postgres', 'postgres.js, pgbouncer', 'mysql2', 'mysql2, with unusual settings'].map(
      (name) => {
        const { client, close } = CONNECT[name](
          name.includes('sql') && !name.includes('mysql') ? join(testFolder(), 'a.db') : 1,
        );
        onTestFinished(close);
        return [name, client];
      },
    ),
  );
  for (const [create, fitting, named] of [
    [sqlite.sqliteStore, /^(sqlite|libsql)/, 'better-sqlite3'],
    [postgres.postgresStore, /^postgres/, 'postgres.js'],
    [mysql.mysqlStore, /^mysql/, 'mysql2'],
    [redisStore, /^redis/, 'ioredis'],
  ]) {
    const others = Object.entries(clients).flatMap(([name, client]) => (fitting.test(name) ? [] : [client]));
    for (const client of [...others, undefined, 'a connection string', {}, Promise.resolve(clients.postgres)])
      expect(() => create(client)).toThrow(
        expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(named) }),
      );
  }
});

test('expired PostgreSQL rows stay bounded under 400 writers', async () => {
  const server = await startPostgres();
  const { client, store, close } = CONNECT.postgres(server.port, { timeout: '1m' });
  onTestFinished(() => close().then(server.stop));
  await store.get('makes the tables');
  let written = 0;
  await Promise.all(
    Array.from({ length: 400 }, async () => {
      while (written < 15_000) await store.add(`key${written++}`, 'x', 1);
    }),
  );
  const { rows } = await client.query('SELECT count(*)::integer AS count FROM ids_auth_entries');
  expect(rows[0].count).toBeLessThan(1500);
});

test('a new SQLite connection reads beside a long writer', async () => {
  const path = join(testFolder(), 'store.db');
  const writer = CONNECT.sqlite(path);
  writer.client.pragma('journal_mode = WAL');
  await writer.store.add('key', 'value', 60_000);
  writer.client.exec('BEGIN IMMEDIATE');
  const reader = CONNECT.sqlite(path);
  expect([await reader.store.get('key'), await reader.store.list('none')]).toEqual(['value', []]);
  reader.close();
  writer.close();
});

test('a stored SQLite file still opens', async () => {
  const fixture = (file) => new URL(`../fixtures/${file}`, import.meta.url);
  const { sqlite } = JSON.parse(readFileSync(fixture('stored.json'), 'utf8'));
  const folder = testFolder();
  copyFileSync(fixture('stored.sqlite'), join(folder, 'stored.sqlite'));
  vi.useFakeTimers({ now: START, toFake: ['Date'] });
  const { store, close } = CONNECT.sqlite(join(folder, 'stored.sqlite'));
  const sessions = createSessions({ store });
  const auth = createAuth({ secret: SECRET, store });
  const ann = { identity: 'ann', data: { role: 'admin' } };
  for (const token of sqlite.sessions) expect(await sessions.validate(token)).toMatchObject(ann);
  expect(await sessions.list('ann')).toHaveLength(2);
  expect(await createAuth({ sessions }).authenticate(request(sqlite.sessionLogin, 'POST'))).toMatchObject(
    ann,
  );
  expect(await auth.authenticateToken(sqlite.login)).toMatchObject(ann);
  expect(await outcome(auth.authenticateToken(sqlite.revoked))).toBe('revoked');
  expect(await createOneTimeTokens({ store, purpose: 'reset', ttl: '1h' }).consume(sqlite.oneTime)).toBe(
    'ann',
  );
  close();
  vi.useRealTimers();
});
