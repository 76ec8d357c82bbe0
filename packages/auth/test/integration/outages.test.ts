import { startMariaDb, startPostgres, startProxy, startRedis, startSentinel } from '@ids/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createApiKeys, createSessions, createThrottle, StoreError } from '../../src/index.ts';
import { createPasswordChecker } from '../../src/password/index.ts';
import { createRecoveryCodes, createTotp, totpCode } from '../../src/totp/index.ts';
import { outcome, SECRET } from '../helpers.ts';
import { CONNECT } from './connect.js';

const SERVERS = {
  redis: startRedis,
  ioredis: startRedis,
  postgres: startPostgres,
  'postgres.js, renaming columns': startPostgres,
  mysql2: startMariaDb,
};

test.each(Object.keys(SERVERS))(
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
  const { take } = createThrottle({ store, purpose: 'a', limit: 5, window: '1m' });
  expect([await take('a'), await take('a')]).toEqual([{ remaining: 4 }, { remaining: 3 }]);
  close();
  await server.stop();
});

test('through Sentinel, a failover loses nothing that a replica confirmed, and service resumes', async () => {
  const sentinel = await startSentinel();
  onTestFinished(sentinel.stop);
  const { store, close } = CONNECT['ioredis sentinel'](sentinel.port, { replicas: 1, timeout: '2s' });
  onTestFinished(close);
  const sessions = createSessions({ store });
  const [kept, ended] = [await sessions.create('ann'), await sessions.create('bob')];
  await sessions.destroy(ended.token);

  const failingOver = sentinel.failOver();
  await vi.waitFor(() => expect(sessions.validate(kept.token)).rejects.toThrow(StoreError), 10_000);
  await failingOver;
  const states = () => Promise.all([kept, ended].map(({ token }) => outcome(sessions.validate(token))));
  await sentinel.rejoin();
  expect(await vi.waitFor(states, 60_000)).toEqual(['ok', 'invalid_token']);
  expect(await outcome(sessions.validate((await sessions.create('cy')).token))).toBe('ok');
});
