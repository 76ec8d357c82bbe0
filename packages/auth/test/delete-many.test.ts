import { afterEach, expect, test, vi } from 'vitest';
import { createApiKeys, createSessions, memoryStore, StoreError } from '../src/index.ts';
import { SessionRecords } from '../src/sessions/records.ts';
import { storeContract } from '../src/stores/contract.ts';
import { guardStore } from '../src/stores/guard.ts';

afterEach(() => vi.restoreAllMocks());

/** A store with `deleteKeys`, guarded as the SQL stores are. */
function bulkStore() {
  const memory = memoryStore();
  const sizes = [];
  async function deleteKeys(keys) {
    sizes.push(keys.length);
    for (const key of keys) await memory.delete(key);
  }
  return { store: guardStore({ ...memory, deleteKeys }), sizes };
}

async function crowd(store, count) {
  const sessions = createSessions({ store });
  for (let at = 0; at < count; at++) await sessions.create('ann', at);
  return { sessions, records: new SessionRecords({ store }) };
}

test('deleteWhere ends the picked sessions of one identity, 100 in a call', async () => {
  const { store, sizes } = bulkStore();
  const { sessions, records } = await crowd(store, 252);
  await sessions.create('bob', 5);
  const current = (await sessions.list('ann')).find(({ data }) => data === 7);
  await records.deleteWhere('ann', ({ id, record }) => id !== current.id && record.data !== 9);
  expect((await sessions.list('ann')).map(({ data }) => data).sort()).toEqual([7, 9]);
  expect(await sessions.list('bob')).toHaveLength(1);
  await records.deleteWhere('ann', () => false);
  expect(sizes).toEqual([100, 100, 50]);
});

test('a damaged record is reported, and keeps no other session alive', async () => {
  const store = memoryStore();
  const { records } = await crowd(store, 3);
  const group = records.keyspace.nameOf('ann');
  const [{ key, value }] = await store.list(group);
  await store.replace(key, value, '{"v":2}', 60_000);
  await expect(records.deleteWhere('ann', () => true)).rejects.toThrow(StoreError);
  expect(await store.list(group)).toEqual([{ key, value: '{"v":2}' }]);
});

test('destroyAll and revokeAll use deleteKeys, and report its failure', async () => {
  const { store, sizes } = bulkStore();
  const { sessions } = await crowd(store, 3);
  const failing = createSessions({ store: { ...store, deleteKeys: () => Promise.reject(new Error()) } });
  await expect(failing.destroyAll('ann')).rejects.toThrow(StoreError);
  await sessions.destroyAll('ann');
  const keys = createApiKeys({ store, prefix: 'sk' });
  await keys.issue('ann');
  await keys.revokeAll('ann');
  expect([sizes, await sessions.list('ann'), await keys.list('ann')]).toEqual([[3, 2], [], []]);
});

test('a wrapper that spreads a store sees every delete', async () => {
  const { store, sizes } = bulkStore();
  const wrapper = { ...store, delete: vi.fn(store.delete) };
  await (await crowd(wrapper, 3)).sessions.destroyAll('ann');
  expect([wrapper.delete.mock.calls.length, sizes]).toEqual([3, []]);
});

/** Slows a method by a made-up clock, and counts the most calls that ran with no turn of the event loop between. */
function blocking(method, millis) {
  const seen = { now: 0, inARow: 0, most: 0 };
  vi.spyOn(performance, 'now').mockImplementation(() => seen.now);
  async function call(...args) {
    await null;
    if (seen.inARow++ === 0) setTimeout(() => Object.assign(seen, { inARow: 0 }));
    seen.most = Math.max(seen.most, seen.inARow);
    seen.now += millis;
    return method(...args);
  }
  return { call, seen };
}

test.each(['delete', 'deleteKeys'])('a blocking %s leaves the event loop its turns', async (name) => {
  const { store } = bulkStore();
  const { call, seen } = blocking(store[name], 20);
  const { sessions } = await crowd({ ...store, [name]: call }, name === 'delete' ? 40 : 600);
  await sessions.destroyAll('ann');
  expect(await sessions.list('ann')).toEqual([]);
  expect(seen.most).toBe(name === 'delete' ? 2 : 1);
});

test('a slow server gets 32 deletes at once, and no more', async () => {
  const store = memoryStore();
  let [running, most] = [0, 0];
  async function slowly(key) {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, 15));
    running--;
    return store.delete(key);
  }
  await (await crowd({ ...store, delete: slowly }, 120)).sessions.destroyAll('ann');
  expect([most, store.size]).toEqual([32, 0]);
});

test('the contract catches a deleteKeys that leaves an entry, or removes another', async () => {
  const { run } = storeContract().find(({ name }) => name.startsWith('deleteKeys'));
  const { store } = bulkStore();
  await run(store);
  for (const change of [(keys) => keys.slice(2, -2), (keys) => keys.flatMap((key) => [key, `${key} `])])
    await expect(run({ ...store, deleteKeys: (keys) => store.deleteKeys(change(keys)) })).rejects.toThrow(
      'gave',
    );
});
