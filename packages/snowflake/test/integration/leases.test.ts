import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { LeaseError } from '@ids/snowflake';
import { startModule, startPgBouncer, startPostgres, startProxy, startRedis } from '@ids/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect } from './connect.js';

const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 50 });

describe.each([
  ['redis', startRedis],
  ['ioredis', startRedis],
  ['pg', startPostgres],
  ['pg, serializable', () => startPostgres({ isolation: 'serializable' })],
  ['pgbouncer', startPgBouncer],
])('%s', (kind, start) => {
  let server;
  let client;
  beforeAll(async () => {
    server = await start();
    client = await connect(kind, server.port);
  });
  afterAll(async () => {
    await client?.close();
    await server?.stop();
  });

  async function lease(options, through = client) {
    const leased = await through.lease(options);
    onTestFinished(leased.release);
    return leased;
  }

  /** A holder in another process, which answers each line with an id or an error's name. */
  async function startHolder(options) {
    const { child, nextLine } = startModule(`
      import { connect } from './test/integration/connect.js';
      const leased = await (await connect('${kind}', ${server.port})).lease(${JSON.stringify(options)});
      process.stdin.on('data', () => { try { console.log(leased.nextString()); } catch (error) { console.log(error.name); } });
      console.log(leased.workerId);`);
    onTestFinished(() => child.kill('SIGKILL'));
    expect(await nextLine()).toBe('0');
    return { child, ask: () => child.stdin.write('\n') && nextLine() };
  }

  /** Waits until worker id 0 can be had. */
  const takeOver = (name) =>
    eventually(async () => {
      const leased = await lease({ name });
      if (leased.workerId !== 0) await leased.release();
      expect(leased.workerId).toBe(0);
      return leased;
    });

  test('a lease works where a timer has an unref that only throws', async () => {
    const start = setInterval;
    const timers = vi.spyOn(globalThis, 'setInterval').mockImplementation((...args) =>
      Object.assign(start(...args), {
        unref() {
          throw new Error('not implemented');
        },
      }),
    );
    onTestFinished(() => timers.mockRestore());
    expect((await lease({ name: 'unref' })).nextString()).toMatch(/^\d+$/);
  });

  test('32 claimants at once get 32 ids, the 33rd a clear error, and a released id is free', async () => {
    const options = { name: "it's {full}", datacenterId: 3 };
    const leases = await Promise.all(Array.from({ length: 32 }, () => lease(options)));
    expect(new Set(leases.map(({ workerId }) => workerId)).size).toBe(32);
    expect(new Set(leases.map(({ next }) => (next() >> 12n) & 1023n)).size).toBe(32);
    await expect(lease(options)).rejects.toThrow(`All 32 worker ids of "it's {full}" are leased`);
    await leases[7].release();
    expect(leases[7].next).toThrow(LeaseError);
    expect(await lease(options)).toMatchObject({ workerId: leases[7].workerId, datacenterId: 3 });
  });

  test('a lease is renewed', async () => {
    const first = await lease({ name: 'renewed', ttl: '1500ms' });
    await sleep(2500);
    expect(first.next()).toBeGreaterThan(0n);
    expect((await lease({ name: 'renewed' })).workerId).toBe(1);
  });

  test('the next holder starts past ids that were issued ahead of its clock', async () => {
    const time = Date.now();
    const first = await lease({ name: 'ahead', now: () => time + 500 });
    const last = first.next();
    await first.release();
    expect((await lease({ name: 'ahead', now: () => time - 5000 })).workerId).toBe(1);
    const second = await lease({ name: 'ahead', now: () => time });
    expect(second.workerId).toBe(0);
    expect(second.next()).toBeGreaterThan(last);
  });

  test("a killed holder's id is freed", async () => {
    const { child, ask } = await startHolder({ name: 'killed', ttl: '1500ms' });
    const last = BigInt(await ask());
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect((await takeOver('killed')).next()).toBeGreaterThan(last);
  });

  test('a holder that was paused past its lease throws', async () => {
    const { child, ask } = await startHolder({ name: 'paused', ttl: '1500ms' });
    child.kill('SIGSTOP');
    await takeOver('paused');
    const answer = ask();
    child.kill('SIGCONT');
    expect(await answer).toBe('LeaseError');
    await sleep(700);
    expect(await ask()).toBe('LeaseError');
  });

  test('a holder that is cut off throws, goes on if nobody took its id, and is told if someone did', async () => {
    const proxy = await startProxy(server.port);
    const distant = await connect(kind, proxy.port);
    onTestFinished(() => distant.close().then(proxy.stop));
    const onLost = vi.fn();
    // A frozen clock shows that the lease does not depend on it.
    const time = Date.now();
    const leased = await lease({ name: 'cut', ttl: '900ms', now: () => time, onLost }, distant);

    proxy.cut();
    await eventually(() => expect(leased.next).toThrow('not been renewed'));
    proxy.mend();
    await eventually(leased.next);

    proxy.cut();
    await takeOver('cut');
    expect(leased.next).toThrow(LeaseError);
    proxy.mend();
    await eventually(() => expect(onLost).toHaveBeenCalledOnce());
    expect(leased.next).toThrow('another process');
  });
});
