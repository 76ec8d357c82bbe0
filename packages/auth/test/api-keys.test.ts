import { createApiKey, isApiKey } from '@ids/token';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { authenticateBearer, createApiKeys, memoryStore, StoreError } from '../src/index.ts';
import {
  AWKWARD_IDENTITIES,
  DAY,
  MINUTE,
  outage,
  outcome,
  START,
  testClock,
  watched,
  withBearer,
} from './helpers.ts';

function setUp() {
  const [clock, inner] = [testClock(), memoryStore()];
  const store = watched(inner);
  const keys = createApiKeys({ store, prefix: 'sk', now: clock.now });
  const statesOf = (...issued) => Promise.all(issued.map(({ key }) => outcome(keys.verify(key))));
  return {
    clock,
    inner,
    store,
    keys,
    statesOf,
    other: createApiKeys({ store: inner, prefix: 'sk', now: clock.now }),
  };
}

test('a key stands for its owner, scopes and data until it expires', async () => {
  const { clock, keys, statesOf } = setUp();
  const issued = await keys.issue('ann', { name: 'CI', scopes: ['read'], ttl: '1d', data: { team: 'é' } });
  const { key, id, hint } = issued;
  const described = {
    id,
    owner: 'ann',
    name: 'CI',
    scopes: ['read'],
    data: { team: 'é' },
    expiresAt: new Date(START + DAY),
  };
  expect([isApiKey(key, 'sk'), await keys.list('ann')]).toEqual([
    true,
    [{ ...described, hint, createdAt: new Date(START) }],
  ]);
  expect(await authenticateBearer(withBearer({ token: key }), keys, { scopes: ['read'] })).toEqual(described);
  const endless = await keys.issue('ann');
  clock.time += DAY;
  expect(await statesOf(issued, endless)).toEqual(['expired', 'ok']);
  expect((await keys.list('ann')).map((each) => each.id)).toEqual([endless.id]);
});

test('a bad shape costs no read, a good key one, and its use is written once an hour', async () => {
  const { clock, store, keys } = setUp();
  const { key } = await keys.issue('ann');
  async function cost(sent) {
    store.calls.length = 0;
    return [await outcome(keys.verify(sent)), ...store.calls];
  }
  for (const bad of [undefined, [key], `${key} `, key.replace(/_./, '__'), createApiKey('pk').key])
    expect(await cost(bad)).toEqual(['invalid_token']);
  expect(await cost(createApiKey('sk').key)).toEqual(['invalid_token', 'get']);
  expect(await cost(key)).toEqual(['ok', 'get', 'replace']);
  clock.time += 59 * MINUTE;
  expect(await cost(key)).toEqual(['ok', 'get']);
  clock.time += MINUTE;
  await keys.verify(key);
  expect((await keys.list('ann'))[0].lastUsedAt).toEqual(new Date(clock.time));
});

test('noting a use never undoes a revocation, and its failure refuses no key', async () => {
  const { store, keys, other, statesOf } = setUp();
  const issued = await keys.issue('ann');
  store.before = (method) => method === 'replace' && outage();
  expect(await statesOf(issued)).toEqual(['ok']);
  store.before = (method) => method === 'replace' && other.revoke('ann', issued.id);
  await keys.verify(issued.key);
  expect(await statesOf(issued)).toEqual(['invalid_token']);
  store.before = outage;
  await expect(keys.verify(issued.key)).rejects.toThrow(StoreError);
});

test('a rotation keeps the id, scopes and expiry, and ends the old key after its grace', async () => {
  const { clock, keys, statesOf } = setUp();
  const first = await keys.issue('ann', { scopes: ['read'], ttl: '1d', data: 1 });
  const before = await keys.verify(first.key);
  const second = await keys.rotate('ann', first.id, { grace: '5m' });
  expect([await keys.verify(second.key), (await keys.list('ann')).map(({ hint }) => hint)]).toEqual([
    before,
    [second.hint],
  ]);
  clock.time += 5 * MINUTE - 1;
  expect(await statesOf(first, second)).toEqual(['ok', 'ok']);
  clock.time += 1;
  const third = await keys.rotate('ann', first.id, { grace: '2d' });
  expect((await keys.verify(second.key)).expiresAt).toEqual(before.expiresAt);
  const fourth = await keys.rotate('ann', first.id);
  expect(await statesOf(first, second, third, fourth)).toEqual([...Array(3).fill('invalid_token'), 'ok']);
});

test('revoking a key ends its predecessor, and only its owner can', async () => {
  const { keys, statesOf } = setUp();
  const [first, sibling] = [await keys.issue('ann'), await keys.issue('ann')];
  const second = await keys.rotate('ann', first.id, { grace: '1d' });
  expect([await keys.revoke('bob', first.id), await outcome(keys.rotate('bob', first.id))]).toEqual([
    false,
    'invalid_token',
  ]);
  expect([await keys.revoke('ann', second.id), await keys.revoke('ann', second.id)]).toEqual([true, false]);
  expect(await statesOf(first, second, sibling)).toEqual(['invalid_token', 'invalid_token', 'ok']);
});

test("revokeAll ends one owner's keys", async () => {
  const { keys, statesOf } = setUp();
  const owners = AWKWARD_IDENTITIES.filter(Boolean);
  const issued = await Promise.all(owners.map((owner) => keys.issue(owner)));
  await keys.revokeAll(owners[0]);
  expect(await statesOf(...issued)).toEqual(owners.map((_, at) => (at ? 'ok' : 'invalid_token')));
});

test('however rotations and a revocation interleave, no key is left, and alone one rotation wins', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.constantFrom(false, 'revoke', 'revokeAll'),
      fc.constantFrom('0s', '1h'),
      async (scheduler, revokes, grace) => {
        const inner = memoryStore();
        const step = () => scheduler.schedule(Promise.resolve());
        const store = watched(inner);
        // As on Redis, the members and their values are read in separate steps.
        store.list = async (group) => {
          await store.before();
          const members = await inner.list(group);
          const entries = await Promise.all(
            members.map(async ({ key }) => ({ key, value: await store.get(key) })),
          );
          return entries.filter(({ value }) => value);
        };
        const keys = createApiKeys({ store, prefix: 'sk' });
        const first = await keys.issue('ann');
        store.before = step;
        const rotate = () => keys.rotate('ann', first.id, { grace }).catch(() => first);
        const [a, b] = await scheduler.waitFor(
          Promise.all([
            rotate(),
            rotate(),
            revokes && (revokes === 'revoke' ? keys.revoke('ann', first.id) : keys.revokeAll('ann')),
          ]),
        );
        store.before = () => {};
        const states = await Promise.all([first, a, b].map(({ key }) => outcome(keys.verify(key))));
        expect([states.includes('ok'), (await keys.list('ann')).length]).toEqual(
          revokes ? [false, 0] : [true, 1],
        );
      },
    ),
  ));

test.each(['before', 'after'])(
  'a rotation that fails %s any call can be tried again, or revoked',
  async (hook) => {
    for (const next of ['rotate', 'revoke']) {
      for (let calls = 0, failed = true; failed; calls++) {
        const { clock, store, keys, statesOf } = setUp();
        const first = await keys.issue('ann', { ttl: '1d' });
        let left = calls;
        store[hook] = () => left-- <= 0 && outage();
        failed = (await keys.rotate('ann', first.id).catch((error) => error)) instanceof StoreError;
        store[hook] = () => {};
        clock.time += 5 * MINUTE;
        expect([failed || calls > 8, (await keys.list('ann')).length]).toEqual([true, 1]);
        const result = await keys[next]('ann', first.id);
        const listed = (await keys.list('ann')).map(({ hint, expiresAt }) => [hint, +expiresAt]);
        expect(await statesOf(first)).toEqual(['invalid_token']);
        if (next === 'revoke') expect([result, listed]).toEqual([true, []]);
        else expect([await statesOf(result), listed]).toEqual([['ok'], [[result.hint, START + DAY]]]);
      }
    }
  },
);

test("rotating and revoking a key read none of its owner's others, and leave nothing behind", async () => {
  const { inner, store, keys } = setUp();
  const [{ id }] = await Promise.all(Array.from({ length: 100 }, () => keys.issue('ann')));
  store.calls.length = 0;
  for (const grace of ['1h', '1h']) await keys.rotate('ann', id, { grace });
  expect([await keys.revoke('ann', id), store.calls.includes('list'), store.calls.length < 50]).toEqual([
    true,
    false,
    true,
  ]);
  await keys.revokeAll('ann');
  expect(inner.size).toBe(0);
});

test('mistakes throw, and store nothing', async () => {
  const { store, keys } = setUp();
  for (const prefix of [undefined, '', 'SK', 'sk-live'])
    expect(() => createApiKeys({ store, prefix })).toThrow('prefix');
  for (const options of [{ scope: ['a'] }, { scopes: 'a' }, { ttl: 60 }, { data: new Map() }, { name: 5 }])
    await expect(keys.issue('ann', options)).rejects.toThrow(TypeError);
  await expect(keys.issue('')).rejects.toThrow('owner must not be empty');
  await expect(keys.revoke('ann')).rejects.toThrow('id must be');
  await expect(keys.revokeAll('ann', 'id')).rejects.toThrow('does not take');
  await expect(keys.verify(createApiKey('sk').key, { scopes: ['admin'] })).rejects.toThrow('does not take');
  expect(store.calls).toEqual([]);
});
