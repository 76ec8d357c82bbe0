import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import {
  startMariaDb,
  startMySql,
  startPgBouncer,
  startPostgres,
  startRedis,
  startSentinel,
} from '@ids/testing';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { createApiKeys, createAuth, createOneTimeTokens, createSessions } from '../../src/index.ts';
import { hashPassword } from '../../src/password/index.ts';
import { createRecoveryCodes, createTotp, totpCode } from '../../src/totp/index.ts';
import { countEach, credentialOf, outcome, SECRET } from '../helpers.ts';
import { onAnyStore } from '../on-any-store.ts';
import { CONNECT } from './connect.js';
import { dialectOf } from './dialects.js';
import { startNeon, startUpstash } from './gateways.js';
import { startHosts } from './hosts.ts';
import { onAnyUsersTable } from './on-any-users-table.ts';
import { startReplicaSet } from './replica-set.js';

const folder = mkdtempSync(join(tmpdir(), 'ids-auth-'));
afterAll(() => rmSync(folder, { recursive: true }));

const file = (name) => async () => ({ port: join(folder, `${name}.db`), stop() {} });
const none = async () => ({ stop() {} });

const SERVERS = {
  sqlite: file('better'),
  'node:sqlite': file('node'),
  'bun:sqlite': file('bun'),
  libsql: file('libsql'),
  D1: none,
  'Durable Object': none,
  redis: startRedis,
  ioredis: startRedis,
  'Bun.redis': startRedis,
  'redis cluster': () => startRedis({ cluster: true }),
  'ioredis cluster': () => startRedis({ cluster: true }),
  'ioredis sentinel': startSentinel,
  upstash: startUpstash,
  mongodb: () => startReplicaSet('--setParameter=ttlMonitorSleepSecs=1'),
  neon: startNeon,
  postgres: startPostgres,
  'postgres, repeatable read': () => startPostgres({ isolation: 'repeatable read' }),
  'postgres, serializable': () => startPostgres({ isolation: 'serializable' }),
  pgbouncer: startPgBouncer,
  'postgres.js, renaming columns': () => startPostgres({ isolation: 'serializable' }),
  'postgres.js, pgbouncer': startPgBouncer,
  'Bun.sql': () => startPostgres({ isolation: 'serializable' }),
  'Bun.sql, pgbouncer': startPgBouncer,
  pglite: none,
  'mysql2 on MySQL 8': startMySql,
  mysql2: startMariaDb,
  'mysql2, with unusual settings': () =>
    startMariaDb(
      '--sql-mode=ANSI,NO_BACKSLASH_ESCAPES,SIMULTANEOUS_ASSIGNMENT,STRICT_ALL_TABLES',
      '--default-time-zone=+09:00',
      '--transaction-isolation=READ-COMMITTED',
    ),
};

/** Every key, value and member in a Redis. */
async function dumpRedis({ port, primaryPort = port }) {
  const { client, close } = await CONNECT.redis(primaryPort);
  const contentOf = async (key) => [
    key,
    (await client.type(key)) === 'zset' ? await client.zRange(key, 0, -1) : await client.get(key),
  ];
  const all = await Promise.all((await client.keys('*')).map(contentOf));
  await close();
  return all;
}

describe.each(Object.keys(SERVERS))('%s', (name) => {
  let server, store, racers;
  const fromBoth = async (...order) =>
    countEach((await Promise.all(racers.slice(0, 2).map((racer) => racer.run(...order)))).flat());
  const dump = async () =>
    JSON.stringify(
      await (/redis|upstash/.test(name)
        ? dumpRedis(server)
        : racers[2].rows('SELECT * FROM ids_auth_entries')),
    );

  beforeAll(async () => {
    server = await SERVERS[name]();
    racers = await startHosts(name, server.port);
    ({ store } = racers[2]);
  });
  afterAll(async () => {
    await Promise.all(racers.map((racer) => racer.stop()));
    await server.stop();
  });

  describe('from two processes', () => {
    test('both can be the first to use the store', async () => {
      expect(await fromBoth(5, 'create')).toEqual({ ok: 10 });
    });

    test('one of 100 uses of a nonce, a one-time token or a rotation wins', async () => {
      const { token, nonce } = await createSessions({ store, nonce: true }).create('ann');
      expect(await fromBoth(50, 'validate', token, nonce)).toEqual({ ok: 1, bad_nonce: 99 });
      expect(await fromBoth(50, 'rotate', token, { grace: '1m' })).toEqual({ ok: 1, invalid_token: 99 });
      expect(
        await fromBoth(
          50,
          'consume',
          await createOneTimeTokens({ store, purpose: 'race', ttl: '1m' }).issue(1),
        ),
      ).toEqual({ ok: 1, invalid_token: 99 });
    });

    test('exactly the limit gets through a throttle', async () => {
      expect(await fromBoth(50, 'take', 'ann')).toEqual({ ok: 37, throttled: 63 });
    });

    test('with a third, 12 right passwords at once all pass, and of 100 wrong ones five are hashed', async () => {
      const hash = await hashPassword('right');
      const guess = async (password, counts) => {
        const attempt = { account: 'ann', password, address: '192.0.2.1' };
        return countEach(
          (
            await Promise.all(racers.map((racer, at) => racer.run(counts[at], 'guess', attempt, hash)))
          ).flat(),
        );
      };
      const results = [await guess('right', [4, 4, 4]), await guess('wrong', [33, 33, 34])];
      expect(results).toEqual([{ ok: 12 }, { 'bad_credentials, hashed': 5, throttled: 95 }]);
    });

    test('an enrolment, a code and a recovery code each work once', async () => {
      const totp = createTotp({ secret: SECRET, store, issuer: 'race' });
      const { key, pending } = totp.enroll('ann', { label: 'ann' });
      expect(await fromBoth(2, 'confirm', 'ann', pending, totpCode(key))).toEqual({
        ok: 1,
        invalid_token: 3,
      });
      const [recoveryCode] = await createRecoveryCodes({ store }).issue('ann');
      for (const order of [
        ['verifyCode', 'bob', totp.import('bob', key), totpCode(key)],
        ['recover', 'ann', recoveryCode],
      ])
        expect(await fromBoth(25, ...order)).toEqual({
          ok: 1,
          bad_code: expect.any(Number),
          throttled: expect.any(Number),
        });
    });

    test.each(['verifyKey', 'rotateKey'])('%s racing a revocation leaves no live key', async (action) => {
      const keys = createApiKeys({ store, prefix: 'race' });
      for (let round = 0; round < 20; round++) {
        const { key, id } = await keys.issue('leaver');
        const args = action === 'verifyKey' ? [key] : ['leaver', id, { grace: '1h' }];
        await Promise.all([
          pause(Math.max(0, 5 - round)).then(() => racers[0].run(3, action, ...args)),
          pause(Math.max(0, round - 5)).then(() => racers[1].run(1, 'revokeKey', 'leaver', id)),
        ]);
        expect([await outcome(keys.verify(key)), await keys.list('leaver')]).toEqual(['invalid_token', []]);
      }
    });

    test('both can end more sessions than fit in one batch', async () => {
      const sessions = createSessions({ store });
      const { token } = await sessions.create('bystander');
      expect(await fromBoth(55, 'create', 'crowd')).toEqual({ ok: 110 });
      expect(await fromBoth(1, 'destroyAll', 'crowd')).toEqual({ ok: 2 });
      expect([await sessions.list('crowd'), await outcome(sessions.validate(token))]).toEqual([[], 'ok']);
    });

    test('20 parallel updates all apply', async () => {
      const sessions = createSessions({ store });
      const { token } = await sessions.create('ann', 0);
      expect(await fromBoth(10, 'increment', token)).toEqual({ ok: 20 });
      expect((await sessions.validate(token)).data).toBe(20);
    });

    test('an update racing a logout never revives the session', async () => {
      const sessions = createSessions({ store });
      for (let round = 0; round < 20; round++) {
        const { token } = await sessions.create('leaver', 0);
        await Promise.all([
          racers[0].run(10, 'increment', token),
          pause(round).then(() => racers[1].run(1, 'destroy', token)),
        ]);
        expect([await outcome(sessions.validate(token)), await sessions.list('leaver')]).toEqual([
          'invalid_token',
          [],
        ]);
      }
    });
  });

  test('a dump holds nothing that authenticates', async () => {
    const sessions = createSessions({ store });
    const resets = createOneTimeTokens({ store, purpose: 'reset', ttl: '1m' });
    const auths = [createAuth({ secret: SECRET, store }), createAuth({ sessions })];
    const logins = await Promise.all(auths.map((auth) => auth.login('ann', { data: 'marker' })));
    const { token } = await sessions.create('ann');
    const secrets = [
      token,
      (await sessions.rotate(token, { grace: '1m' })).token,
      await resets.issue(1),
      (await createApiKeys({ store, prefix: 'sk' }).issue('ann')).key,
      ...(await createRecoveryCodes({ store }).issue('ann')).flatMap((code) => [
        code,
        code.replaceAll('-', ''),
      ]),
      ...logins.flatMap((login) => [credentialOf(login), login.csrfToken]),
    ];
    const text = await dump();
    expect(text).toContain('marker');
    expect(secrets.flatMap((secret) => secret.split('.')).filter((part) => text.includes(part))).toEqual([]);
    for (const word of new Set(text.match(/[\w.-]{16,}/g))) {
      for (const use of [sessions.validate, resets.consume, auths[0].authenticateToken])
        expect(await outcome(use(word))).toBe('invalid_token');
    }
  });

  test('expired entries go away by themselves', async () => {
    await Promise.all(
      Array.from({ length: 150 }, (_, at) => store.add(`brief${at}`, 'x', 50, { name: 'brief', ttl: 50 })),
    );
    await pause(1100);
    for (const key of ['a', 'b', 'c']) await store.add(key, 'x', 60_000);
    // Redis keeps the receipt of each write, under a longer key, for as long as its caller would wait.
    await vi.waitFor(async () => expect(await dump()).not.toMatch(/brief\d*}?"/), {
      timeout: 20_000,
      interval: 1000,
    });
  });

  onAnyStore(
    () => store,
    async ({ name: rule }) => expect(await racers[2].run(1, 'contract', rule)).toEqual(['ok']),
  );

  if (dialectOf(name)) onAnyUsersTable(dialectOf(name), () => racers);

  if (name === 'D1') {
    test('a session, which reads from replicas, is refused', async () => {
      expect(await (await fetch(racers[0].url)).text()).toMatch(
        /^TypeError: db must be the D1 binding itself/,
      );
    });
  }
});
