import { startRedis, startRedisCluster } from '@ids/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { redisStore } from '../../src/stores/redis/index.ts';
import { CONNECT } from './connect.js';
import { startHost } from './hosts.ts';

const WARNING = expect.stringContaining('Set maxmemory-policy to noeviction');
const PATIENTLY = { timeout: 10_000 };

const scriptsRunBy = (server) =>
  Number(/cmdstat_eval:calls=(\d+)/.exec(server.cli('info', 'commandstats'))?.[1] ?? 0);

/** Each host is a new process, so it has warned of nothing yet. */
async function warningsOf(name, port, isChecked) {
  const { store, run, stop } = await startHost(name, port);
  onTestFinished(stop);
  for (const key of 'abc') expect(await store.get(key)).toBeUndefined();
  const warnings = async () => (await run('warnings')).value;
  await vi.waitFor(async () => expect(await isChecked(warnings)).toBe(true), PATIENTLY);
  await store.get('d');
  return warnings();
}
const hasWarned = async (warnings) => (await warnings()).length > 0;

describe('one server', () => {
  let server;
  beforeAll(async () => {
    server = await startRedis();
    // As on a managed server.
    server.cli('acl', 'setuser', 'admin', 'on', '>password', '+@all');
    server.cli('acl', 'setuser', 'default', '-config');
  });
  afterAll(() => server.stop());
  const configure = (...words) =>
    expect(server.cli('--user', 'admin', '--pass', 'password', '--no-auth-warning', ...words)).toBe('OK');

  test.each(['redis', 'ioredis', 'Bun.redis'])('%s warns once of a policy that evicts', async (name) => {
    configure('config', 'set', 'maxmemory-policy', 'volatile-lru');
    expect(await warningsOf(name, server.port, hasWarned)).toEqual([WARNING]);
  });

  test('noeviction gets no warning', async () => {
    configure('config', 'set', 'maxmemory-policy', 'noeviction');
    configure('config', 'resetstat');
    expect(await warningsOf('redis', server.port, () => scriptsRunBy(server) === 4)).toEqual([]);
  });

  test('a server that forbids INFO works, with no warning', async () => {
    configure('config', 'set', 'maxmemory-policy', 'allkeys-lru');
    configure('acl', 'setuser', 'default', '-info');
    onTestFinished(() => configure('acl', 'setuser', 'default', '+info'));
    expect(await warningsOf('redis', server.port, () => /^info$/m.test(server.cli('acl', 'log')))).toEqual(
      [],
    );
  });

  test('the check follows the first answer, holds up no call, and is repeated after an hour', async () => {
    const { client, close } = await CONNECT.redis(server.port);
    onTestFinished(close);
    const sent = [];
    const hanging = {
      eval(script, options) {
        sent.push(script.includes('INFO') ? 'check' : 'call');
        return script.includes('INFO') ? new Promise(() => {}) : client.eval(script, options);
      },
    };
    const stores = [redisStore(hanging), redisStore(hanging)];
    expect(sent).toEqual([]);
    for (const store of stores) expect(await store.delete('a')).toBe(false);
    expect(sent.splice(0)).toEqual(['call', 'check', 'call']);
    const later = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 3_600_000);
    onTestFinished(() => later.mockRestore());
    await stores[0].get('a');
    expect(sent).toEqual(['call', 'check']);
  });
});

test('a cluster client warns when only one shard evicts, whichever it is', async () => {
  const cluster = await startRedisCluster();
  onTestFinished(cluster.stop);
  const shards = await Promise.all(cluster.ports.slice(0, 3).map((port) => CONNECT.redis(port)));
  onTestFinished(() => Promise.all(shards.map(({ close }) => close())));
  for (const [evicting, name] of ['redis cluster', 'redis 6 cluster', 'ioredis cluster'].entries()) {
    for (const [at, { client }] of shards.entries())
      await client.configSet('maxmemory-policy', at === evicting ? 'allkeys-lru' : 'noeviction');
    expect(await warningsOf(name, cluster.ports[0], hasWarned)).toEqual([WARNING]);
  }
});
