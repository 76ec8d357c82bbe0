import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startModule, startPgBouncer, startPostgres, startProxy, startRedis } from '@ids/testing';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import {
  createApiKeys,
  createAuth,
  createOneTimeTokens,
  createSessions,
  createThrottle,
  StoreError,
} from '../../src/index.ts';
import { createPasswordChecker, hashPassword } from '../../src/password/index.ts';
import { createRecoveryCodes, createTotp, totpCode } from '../../src/totp/index.ts';
import { credentialOf, outcome, request, SECRET, START, tally } from '../helpers.ts';
import { onAnyStore } from '../on-any-store.ts';
import { CONNECT } from './connect.js';

const folder = mkdtempSync(join(tmpdir(), 'ids-auth-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SERVERS = {
  sqlite: async () => ({ port: join(folder, 'store.db'), stop() {} }),
  redis: startRedis,
  ioredis: startRedis,
  'redis cluster': () => startRedis({ cluster: true }),
  'ioredis cluster': () => startRedis({ cluster: true }),
  postgres: startPostgres,
  'postgres, repeatable read': () => startPostgres({ isolation: 'repeatable read' }),
  'postgres, serializable': () => startPostgres({ isolation: 'serializable' }),
  pgbouncer: startPgBouncer,
};

const rowsOf = async (client, sql) =>
  client.prepare ? client.prepare(sql).all() : (await client.query(sql)).rows;

/** Every key, value and member in the store. */
async function dump(name, port) {
  const { client, close } = await CONNECT[name.includes('redis') ? 'redis' : name](port);
  const contentOf = async (key) => [
    key,
    (await client.type(key)) === 'zset' ? await client.zRange(key, 0, -1) : await client.get(key),
  ];
  const all = name.includes('redis')
    ? await Promise.all((await client.keys('*')).map(contentOf))
    : await rowsOf(client, 'SELECT * FROM ids_auth_entries');
  await close();
  return JSON.stringify(all);
}

async function startRacer(name, address) {
  const { child, nextLine } = startModule(
    `import { race } from './test/integration/racer.js'; await race(...${JSON.stringify([name, address, SECRET])});`,
  );
  expect(await nextLine()).toBe('ready');
  return {
    async run(...order) {
      child.stdin.write(`${JSON.stringify(order)}\n`);
      return JSON.parse(await nextLine());
    },
    stop: () => child.stdin.end() && once(child, 'exit'),
  };
}

describe.each(Object.keys(SERVERS))('%s', (name) => {
  let server, connection, store, racers;
  const fromBoth = async (...order) =>
    tally((await Promise.all(racers.map((racer) => racer.run(...order)))).flat());

  beforeAll(async () => {
    server = await SERVERS[name]();
    racers = await Promise.all([1, 2].map(() => startRacer(name, server.port)));
    connection = await CONNECT[name](server.port);
    ({ store } = connection);
  });
  afterAll(async () => {
    await Promise.all([connection.close(), ...racers.map((racer) => racer.stop())]);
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
      const [third, hash] = await Promise.all([startRacer(name, server.port), hashPassword('right')]);
      const guess = async (password, counts) => {
        const attempt = { account: 'ann', password, address: '192.0.2.1' };
        return tally(
          (
            await Promise.all(
              [...racers, third].map((racer, at) => racer.run(counts[at], 'guess', attempt, hash)),
            )
          ).flat(),
        );
      };
      const results = [await guess('right', [4, 4, 4]), await guess('wrong', [33, 33, 34])];
      await third.stop();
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
    const text = await dump(name, server.port);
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
    await vi.waitFor(async () => expect(await dump(name, server.port)).not.toContain('brief'), {
      timeout: 20_000,
      interval: 1000,
    });
  });

  onAnyStore(() => store);

  if (!name.includes('redis')) {
    test('a newer schema is refused, and left alone', async () => {
      await rowsOf(connection.client, 'UPDATE ids_auth_schema SET version = 2 RETURNING 1');
      const newer = await CONNECT[name](server.port);
      await expect(newer.store.get('a')).rejects.toThrow('schema version 2');
      await newer.close();
    });
  }
});

test.each(['redis', 'ioredis', 'postgres'])(
  '%s that stops answering gives StoreError, and then recovers',
  async (name) => {
    const server = await SERVERS[name]();
    const proxy = await startProxy(server.port);
    const { store, close } = await CONNECT[name](proxy.port, { timeout: '2s' });
    const sessions = createSessions({ store });
    const { token } = await sessions.create('ann');
    const [keys, totp] = [
      createApiKeys({ store, prefix: 'sk' }),
      createTotp({ secret: SECRET, store, issuer: 'a' }),
    ];
    const [{ key }, enrolled] = [await keys.issue('ann'), totp.enroll('ann', { label: 'ann' })];
    proxy.cut();
    const calls = [
      sessions.validate(token),
      keys.verify(key),
      createThrottle({ store, purpose: 'a', limit: 1, window: '1m' }).take('a'),
      createPasswordChecker({ store }).check({ account: 'a', password: 'a', address: false }, () => {}),
      totp.confirm('ann', enrolled.pending, totpCode(enrolled.key)),
      createRecoveryCodes({ store }).consume('ann', 'a'),
    ];
    await Promise.all(calls.map((call) => expect(call).rejects.toThrow(StoreError)));
    proxy.mend();
    expect((await sessions.validate(token)).identity).toBe('ann');
    await close();
    await expect(sessions.validate(token)).rejects.toThrow(StoreError);
    proxy.stop();
    await server.stop();
  },
);

test('a command that ioredis sends again after a lost reply applies once', async () => {
  const server = await startRedis();
  const { client, store, close } = CONNECT.ioredis(server.port);
  const send = client.eval.bind(client);
  client.eval = (...args) => send(...args).then(() => send(...args));
  const sessions = createSessions({ store });
  const { token } = await sessions.rotate((await sessions.create('ann', 0)).token);
  expect([(await sessions.update(token, (count) => count + 1)).data, await sessions.destroy(token)]).toEqual([
    1,
    true,
  ]);
  close();
  await server.stop();
});

test('a stored SQLite file still opens', async () => {
  const fixture = (file) => new URL(`../fixtures/${file}`, import.meta.url);
  const { sqlite } = JSON.parse(readFileSync(fixture('stored.json'), 'utf8'));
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
