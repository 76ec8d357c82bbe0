import { runModule } from '@ids/testing';
import { expect, test, vi } from 'vitest';
import { checkOrigin, createSessions, memoryStore, StoreError } from '../src/index.ts';
import { storeContract } from '../src/testing.ts';
import { DAY, request, testClock } from './helpers.ts';
import { onAnyStore } from './on-any-store.ts';

onAnyStore(memoryStore);

test('it frees expired entries unasked, however long they last', async () => {
  vi.useFakeTimers();
  const store = memoryStore();
  await store.add('a', 'x', 90 * DAY);
  vi.advanceTimersByTime(90 * DAY - 1);
  expect(store.size).toBe(1);
  vi.advanceTimersByTime(1);
  expect(store.size).toBe(0);
  vi.useRealTimers();
});

test('it keeps no process alive, and the root loads no framework, driver or password code', () => {
  const loaded = runModule(`
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    await require('@ids/auth').memoryStore().add('a', 'x', 1e9);
    const files = Object.keys(require.cache);
    console.log(files.filter((file) => /node_modules/.test(file) || /argon2|ids_auth|PEXPIRE/.test(require('node:fs').readFileSync(file, 'utf8'))).join());`);
  expect(loaded).toMatch(/^[^,]+\/cookie\/dist\/index\.js$/);
});

test('the contract catches a store that is not atomic', async () => {
  const store = memoryStore();
  const careless = {
    ...store,
    delete: async (key) => (await store.get(key)) !== undefined && store.delete(key).then(() => true),
  };
  await expect(
    storeContract()
      .find(({ name }) => name.includes('racing'))
      .run(careless),
  ).rejects.toThrow('racing deletes gave 20');
});

test('validate only reads, until use is due to be written down', async () => {
  const [store, clock] = [memoryStore(), testClock()];
  const sessions = createSessions({ store, now: clock.now });
  const { token } = await sessions.create('ann');
  const [get, replace] = [vi.spyOn(store, 'get'), vi.spyOn(store, 'replace')];
  for (const step of [17_999, 1]) {
    clock.time += step;
    await sessions.validate(token);
  }
  expect([get.mock.calls.length, replace.mock.calls.length]).toEqual([2, 1]);
  for (const damaged of ['{', '{"v":2}']) {
    get.mockResolvedValue(damaged);
    await expect(sessions.validate(token)).rejects.toThrow(StoreError);
  }
});

test.each([
  [{}, true],
  [{ 'sec-fetch-site': 'same-origin', origin: 'null' }, true],
  [{ 'sec-fetch-site': 'none' }, true],
  [{ 'sec-fetch-site': 'same-site', origin: 'https://other.app.example' }, false],
  [{ 'sec-fetch-site': 'cross-site' }, false],
  [{ 'sec-fetch-site': 'cross-site', origin: 'https://friend.example' }, true],
  [{ origin: 'https://app.example' }, true],
  [{ origin: 'http://app.example' }, false],
  [{ origin: 'https://app.example:8443' }, false],
  [{ origin: 'https://friend.example.test' }, false],
  [{ origin: 'null' }, false],
])('checkOrigin of %j', (headers, passes) => {
  const check = () => checkOrigin(request(headers, 'POST'), ['https://Friend.example/']);
  if (passes) expect(check()).toBe(true);
  else expect(check).toThrow(expect.objectContaining({ code: 'csrf', status: 403 }));
});

test('an allowed origin must be one', () => {
  for (const allowed of ['*', 'null', 'example.com', 'https://example.com/app'])
    expect(() => checkOrigin(request(), allowed)).toThrow(TypeError);
});
