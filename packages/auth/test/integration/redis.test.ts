import { readFileSync } from 'node:fs';
import { cutReplication, startRedis } from '@ids/testing';
import Redis from 'ioredis';
import { createClient, createClientPool, createCluster } from 'redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createSessions, StoreError } from '../../src/index.ts';
import { storeContract } from '../../src/stores/contract.ts';
import { redisStore } from '../../src/stores/redis/index.ts';
import { outcome } from '../helpers.ts';
import { CONNECT } from './connect.js';
import { startHost } from './hosts.ts';

async function startPair() {
  const primary = await startRedis();
  const replica = await startRedis({ replicaOf: primary });
  onTestFinished(() => Promise.all([replica.stop(), primary.stop()]));
  return [primary, replica];
}

async function sessionsOn(name, server, options) {
  const { store, close } = await CONNECT[name](server.port, options);
  onTestFinished(close);
  return createSessions({ store });
}

describe.each(['redis', 'ioredis'])('%s', (name) => {
  test('a client that is connected to a replica lets nobody in', async () => {
    const [primary, replica] = await startPair();
    const sessions = await sessionsOn(name, primary, { replicas: 1 });
    const { token } = await sessions.create('ann');
    const stale = await sessionsOn(name, replica);
    for (const read of [stale.validate(token), stale.list('ann')].map((each) => each.catch((error) => error)))
      expect((await read).cause.message).toContain('READONLY');
  });

  test('a write that no replica has is a StoreError, however often it is tried, while reads go on', async () => {
    const [primary, replica] = await startPair();
    const sessions = await sessionsOn(name, primary, { replicas: 1, timeout: '1s' });
    const [kept, ended] = [await sessions.create('ann'), await sessions.create('bob')];
    const [{ id }] = await sessions.list('bob');
    const mend = cutReplication(primary, replica);
    const retries = [
      () => sessions.destroy(ended.token),
      () => sessions.destroyById('bob', id),
      () => sessions.destroyAll('bob'),
    ];
    await expect(sessions.destroy(ended.token)).rejects.toThrow(StoreError);
    // This connection has written nothing else.
    await expect(
      (await sessionsOn(name, primary, { replicas: 1, timeout: '1s' })).destroy(ended.token),
    ).rejects.toThrow(StoreError);
    const failures = Promise.all(retries.map((retry) => retry().catch((error) => error)));
    expect(await outcome(sessions.validate(kept.token))).toBe('ok');
    expect(await failures).toEqual(Array(3).fill(expect.any(StoreError)));
    mend();
    for (const retry of retries) await vi.waitFor(retry, 20_000);
  });
});

test('a WAIT that is sent again on a new connection confirms nothing', async () => {
  const [primary, replica] = await startPair();
  const client = new Redis(primary.port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => client.disconnect());
  const call = client.call.bind(client);
  client.call = (...words) => {
    primary.cli('client', 'kill', 'type', 'normal');
    // As a server does that has seen no write on this connection.
    return call(...words).then(() => 1);
  };
  cutReplication(primary, replica);
  await expect(redisStore(client, { replicas: 1 }).delete('a')).rejects.toThrow(StoreError);
});

test('replicas is refused for a pool, whose WAIT could go to any connection', () => {
  expect(() => redisStore(createClientPool(), { replicas: 1 })).toThrow('not a pool');
});

describe("the manual's ACL, as it is printed,", () => {
  const rules = readFileSync('../../docs/auth/databases.md', 'utf8').match(/^ACL SETUSER .*/gm);
  const user = { username: 'app', password: 'password' };
  const socket = (port) => ({ host: '127.0.0.1', port });
  const CLIENTS = {
    redis: (port) => createClient({ socket: socket(port), database: 1, ...user }).connect(),
    ioredis: (port) => new Redis({ ...socket(port), db: 1, ...user }),
    'redis cluster': (port) =>
      createCluster({ rootNodes: [{ socket: socket(port) }], defaults: user }).connect(),
    'ioredis cluster': (port) => new Redis.Cluster([socket(port)], { redisOptions: user }),
  };

  /** Clients also try to give their name and to learn of maintenance, and go on when they may not. */
  async function expectEnough(server, runContract) {
    for (const rule of rules) expect(server.cli(...rule.split(' '))).toBe('OK');
    await runContract();
    expect(server.cli('acl', 'log').match(/(?<=^object\n)(?!client).*/gm)).toBeNull();
  }

  test.each(Object.keys(CLIENTS))('is enough for %s', async (name) => {
    const isCluster = name.includes('cluster');
    const [server] = isCluster ? [await startRedis({ cluster: true })] : await startPair();
    if (isCluster) onTestFinished(() => server.stop());
    await expectEnough(server, async () => {
      const client = await CLIENTS[name](server.port);
      const store = redisStore(client, { replicas: isCluster ? 0 : 1 });
      await Promise.all(storeContract().map(({ run }) => run(store)));
      await client[name.startsWith('io') ? 'disconnect' : 'destroy']();
    });
  });

  test('is enough for Bun.redis', async () => {
    const server = await startRedis();
    onTestFinished(() => server.stop());
    await expectEnough(server, async () => {
      const host = await startHost('Bun.redis', `redis://app:password@127.0.0.1:${server.port}/1`);
      const results = await Promise.all(storeContract().map(({ name }) => host.run(1, 'contract', name)));
      await host.stop();
      expect(new Set(results.flat())).toEqual(new Set(['ok']));
    });
  });
});
