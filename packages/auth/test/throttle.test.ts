import { expect, test } from 'vitest';
import { addressKey, createThrottle, errorResponse, memoryStore, StoreError } from '../src/index.ts';
import { AWKWARD_IDENTITIES, atOnce, MINUTE, outage, outcome, testClock, watched } from './helpers.ts';

function setUp(options) {
  const [clock, store] = [testClock(), watched(memoryStore())];
  const shared = { store, purpose: 'test', limit: 2, window: '1m', now: clock.now, ...options };
  return { clock, store, shared, ...createThrottle(shared) };
}

test('a window opens at the first attempt, and refusals do not lengthen it', async () => {
  const { clock, take } = setUp();
  expect(await take('a')).toEqual({ remaining: 1 });
  clock.time += 500;
  expect(await take('a')).toEqual({ remaining: 0 });
  const response = errorResponse(await take('a').catch((error) => error));
  expect([response.status, response.headers.get('retry-after'), await response.json()]).toEqual([
    429,
    '60',
    { error: 'throttled' },
  ]);
  clock.time += MINUTE - 501;
  await expect(take('a')).rejects.toMatchObject({ retryAfter: 1 });
  clock.time += 1;
  expect(await take('a')).toEqual({ remaining: 1 });
});

test('keys and purposes are counted apart, and reset clears one', async () => {
  const { shared, take, reset } = setUp({ limit: 1 });
  await Promise.all(AWKWARD_IDENTITIES.map(take));
  await createThrottle({ ...shared, purpose: 'other' }).take('');
  await reset('');
  expect([await outcome(take('')), await outcome(take('__proto__'))]).toEqual(['ok', 'throttled']);
});

test('of 100 at once, exactly the limit get through', async () => {
  const { take } = setUp({ limit: 5 });
  expect(await atOnce(100, () => take('a'))).toEqual({ ok: 5, throttled: 95 });
});

test('1,000 at once each get their own count, for a few calls to the store', async () => {
  const { store, take } = setUp({ limit: 900 });
  const results = await Promise.all(
    Array.from({ length: 1000 }, () =>
      take('a').then(
        ({ remaining }) => remaining,
        ({ code }) => code,
      ),
    ),
  );
  expect(results).toEqual(results.map((_, at) => (at < 900 ? 899 - at : 'throttled')));
  expect(store.calls).toEqual(['get', 'add', 'get', 'replace']);
});

test('a call that never returns holds up the others on its key only for a while', async () => {
  const { store, take } = setUp();
  store.before = () => store.calls.length === 1 && new Promise(() => {});
  take('a');
  expect(await take('a')).toEqual({ remaining: 1 });
});

test('a refusal costs one read, of a key that is a digest', async () => {
  const { store, take } = setUp({ limit: 1 });
  store.before = (_, key) => expect(key).toMatch(/^throttle:\w{16}:\w{64}$/);
  await take('ann@example.com');
  store.calls.length = 0;
  expect([await outcome(take('ann@example.com')), store.calls]).toEqual(['throttled', ['get']]);
});

test('an outage is neither a pass nor a refusal', async () => {
  const { store, take } = setUp();
  store.before = outage;
  await expect(take('a')).rejects.toThrow(StoreError);
});

test('mistakes throw', async () => {
  for (const options of [
    { window: 60 },
    { limit: 0 },
    { points: 5 },
    { purpose: undefined },
    { store: undefined },
  ])
    expect(() => setUp(options)).toThrow(Object.keys(options)[0]);
  for (const args of [[undefined], [5], ['a', 2]])
    await expect(setUp().take(...args)).rejects.toThrow(TypeError);
});

test.each([
  [
    '192.0.2.1',
    [
      '192.0.2.1',
      '192.0.2.1:443',
      '::ffff:192.0.2.1',
      '::FFFF:C000:201',
      '[::ffff:192.0.2.1]:80',
      '0:0:0:0:0:ffff:192.0.2.1',
      '64:ff9b::192.0.2.1',
      '[64:FF9B::C000:201]:443',
    ],
  ],
  [
    '2001:db8:0:1::/64',
    [
      '2001:db8:0:1::',
      '2001:DB8::1:a:b:c:d',
      '2001:0db8:0000:0001:ffff::1',
      '[2001:db8:0:1::5]:443',
      '2001:db8:0:1::5%eth0',
    ],
  ],
  ['64:ff9b:0:0::/64', ['64:ff9b::1:c000:201']],
  ['0:0:0:0::/64', ['::1', '::']],
])('%s is the key of each of its spellings', (key, spellings) => {
  expect(spellings.map(addressKey)).toEqual(spellings.map(() => key));
});

test.each([undefined, '', 'unknown', '192.0.2.256', '192.0.2.1, 192.0.2.2', '1::2::3', 'abc', ['192.0.2.1']])(
  '%j is no address',
  (text) => {
    expect(() => addressKey(text)).toThrow('one IPv4 or IPv6 address');
  },
);
