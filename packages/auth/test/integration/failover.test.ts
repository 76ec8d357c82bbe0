import { startRedisCluster } from '@ids/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CONNECT } from './connect.js';
import { endAll, endings } from './endings.ts';

const PATIENTLY = { timeout: 60_000, interval: 200 };
/** Enough to reach every shard. */
const EACH = 24;

test('with replicas, nothing that was acknowledged comes back after a failover to a lagging replica', async () => {
  const cluster = await startRedisCluster();
  onTestFinished(cluster.stop);
  const cases = [];
  for (const [name, replicas] of [
    ['ioredis cluster', 1],
    ['redis 6 cluster', 1],
    ['ioredis cluster', 0],
  ]) {
    const { store, close } = await CONNECT[name](cluster.ports, {
      replicas,
      timeout: '3s',
      prefix: `${cases.length}:`,
    });
    onTestFinished(close);
    cases.push({ replicas, all: await endings(store, EACH), store });
  }

  cluster.lag();
  for (const each of cases) each.acknowledged = await endAll(each.all);
  await cluster.failOver();

  for (const { replicas, all, acknowledged } of cases) {
    const statesOf = (some) => vi.waitFor(() => Promise.all(some.map(({ state }) => state())), PATIENTLY);
    const cameBack = (await statesOf(acknowledged)).includes('ok');
    // The store without replicas shows that this failover does lose writes.
    expect({ cameBack, hadFailures: acknowledged.length < all.length }).toEqual({
      cameBack: !replicas,
      hadFailures: replicas > 0,
    });
    expect(acknowledged.length).toBeGreaterThan(EACH);
  }

  await cluster.rejoin();
  for (const { store } of cases) {
    const all = await vi.waitFor(() => endings(store, EACH), PATIENTLY);
    expect(await endAll(all)).toHaveLength(all.length);
  }
}, 300_000);
