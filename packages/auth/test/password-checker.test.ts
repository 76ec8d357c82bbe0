import { setImmediate, setTimeout } from 'node:timers/promises';
import { hashSync } from '@node-rs/argon2';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as platform from '#platform';
import { memoryStore, StoreError } from '../src/index.ts';
import { createPasswordChecker, hashPassword, needsRehash } from '../src/password/index.ts';
import { atOnce, DAY, MINUTE, outage, outcome, SECOND, testClock, watched } from './helpers.ts';

// These tests are about counting, so every hash takes the least memory.
const { argon2 } = platform;
const hashes = vi
  .spyOn(platform, 'argon2')
  .mockImplementation((password, salt, cost, ...rest) => argon2(password, salt, { ...cost, m: 8 }, ...rest));

const ANN = { id: 1, hash: hashSync('right', { memoryCost: 8 }) };
const HOME = '192.0.2.1';
const elsewhere = (at) => `198.51.100.${at}`;

function setUp(options) {
  const [clock, store] = [testClock(), watched(memoryStore())];
  const checker = createPasswordChecker({ store, now: clock.now, ...options });
  const findUser = vi.fn(async (account) => (account === 'ann' ? ANN : undefined));
  const check = (password, address = HOME, account = 'ann') =>
    checker.check({ account, password, address }, findUser);
  const attempt = (...args) => outcome(check(...args));
  async function fail(count, addressOf = () => HOME, accountOf = () => 'ann') {
    for (let at = 0; at < count; at++)
      expect(await attempt('wrong', addressOf(at), accountOf(at))).toBe('bad_credentials');
  }
  return { clock, store, checker, findUser, check, attempt, fail };
}

test('gives the user, and a new hash only when one is due', async () => {
  const { checker, check } = setUp({ hashing: { pepper: 'made-up' } });
  const { user, newHash } = await check('right');
  expect([user, needsRehash(newHash, { pepper: 'made-up' })]).toEqual([ANN, false]);
  expect(
    await checker.check({ account: 'ann', password: 'right', address: false }, () => ({ hash: newHash })),
  ).toEqual({ user: { hash: newHash } });
});

test.each(['ann', 'nobody'])(
  '%s gets five tries from an address in 15 minutes, each at the cost of a hash',
  async (account) => {
    const { clock, check, attempt } = setUp();
    hashes.mockClear();
    expect(await atOnce(100, () => check('wrong', HOME, account))).toEqual({
      bad_credentials: 5,
      throttled: 95,
    });
    expect(hashes).toHaveBeenCalledTimes(5);
    await expect(check('right', HOME, account)).rejects.toMatchObject({ status: 429, retryAfter: 900 });
    expect(await attempt('wrong', elsewhere(1), account)).toBe('bad_credentials');
    clock.time += 15 * MINUTE;
    expect(await attempt('wrong', HOME, account)).toBe('bad_credentials');
  },
);

test('an address gets 50 failures an hour, and its successes do not count or clear them', async () => {
  const { attempt, fail } = setUp();
  await fail(49, undefined, (at) => `user${at}`);
  for (let count = 0; count < 10; count++) expect(await attempt('right')).toBe('ok');
  await fail(1);
  expect([await attempt('any', HOME, 'bob'), await attempt('any', elsewhere(1), 'bob')]).toEqual([
    'throttled',
    'bad_credentials',
  ]);
});

test('a known address passes the address limit, for that account alone and under its other limits', async () => {
  const { checker, attempt, fail } = setUp({ limits: { address: { limit: 2 } } });
  await fail(2, undefined, (at) => `user${at}`);
  expect(await attempt('right')).toBe('throttled');
  await checker.reset('ann', { address: HOME });
  expect([await attempt('right'), await attempt('any', HOME, 'bob')]).toEqual(['ok', 'throttled']);
  await fail(5);
  expect(await attempt('right')).toBe('throttled');
});

test("strangers use up an account's 100 a day, and its owner still signs in from a known address", async () => {
  const { clock, check, attempt, fail } = setUp();
  await check('right');
  expect(await atOnce(150, (at) => check('wrong', elsewhere(at)))).toEqual({
    bad_credentials: 100,
    throttled: 50,
  });
  expect([await attempt('right', elsewhere(200)), await attempt('right')]).toEqual(['throttled', 'ok']);
  expect(await attempt('right', elsewhere(200))).toBe('throttled');
  clock.time += 30 * DAY;
  await fail(100, elsewhere);
  expect(await attempt('right')).toBe('throttled');
});

test('the last five addresses are known, and share one limit', async () => {
  const { check, attempt, fail } = setUp({ limits: { account: { limit: 2 } } });
  for (let at = 0; at < 6; at++) await check('right', elsewhere(at));
  await fail(2);
  expect([await attempt('right', elsewhere(0)), await attempt('right', elsewhere(1))]).toEqual([
    'throttled',
    'ok',
  ]);
  await fail(2, (at) => elsewhere(at + 1));
  expect(await attempt('right', elsewhere(5))).toBe('throttled');
});

test('a refused attempt counts against nothing, also when it lost a race', async () => {
  const { check, attempt, fail } = setUp({ limits: { account: { limit: 1 }, address: { limit: 3 } } });
  expect(await atOnce(3, () => check('wrong'))).toEqual({ bad_credentials: 1, throttled: 2 });
  for (let count = 0; count < 5; count++) expect(await attempt('wrong')).toBe('throttled');
  await fail(2, undefined, (at) => `user${at}`);
  expect(await attempt('wrong', HOME, 'another')).toBe('throttled');
});

test("a success clears its pair's count", async () => {
  const { check, attempt, fail } = setUp();
  await fail(4);
  await check('right');
  await fail(5);
  expect(await attempt('right')).toBe('throttled');
});

test("reset clears the account's counts and forgets its addresses", async () => {
  const { checker, check, attempt, fail } = setUp({ limits: { account: { limit: 5 } } });
  await check('right');
  await fail(5, () => elsewhere(1));
  await checker.reset(' ANN ');
  await fail(5, () => elsewhere(1));
  expect(await attempt('right')).toBe('throttled');
});

test.each([HOME, false])(
  'a sign-in from %s that a reset overtakes fails, and is not remembered',
  async (address) => {
    const { checker, attempt, fail } = setUp({ limits: { account: { limit: 1 } } });
    const overtaken = checker.check({ account: 'ann', password: 'right', address }, () =>
      checker.reset('ann').then(() => ANN),
    );
    await expect(overtaken).rejects.toMatchObject({ code: 'bad_credentials' });
    await fail(1, elsewhere);
    expect(await attempt('right')).toBe('throttled');
  },
);

test('the address that made a reset stays known', async () => {
  const { checker, attempt, fail } = setUp({ limits: { account: { limit: 1 } } });
  await checker.reset('ann', { address: HOME });
  await fail(1, elsewhere);
  expect([await attempt('right', elsewhere(2)), await attempt('right')]).toEqual(['throttled', 'ok']);
});

test('spellings of an account and of an address are counted as one', async () => {
  const { findUser, attempt, fail } = setUp();
  await fail(
    5,
    (at) => `2001:db8::${at}`,
    (at) => ['zoë', ' Zoë', 'ZOË\t', 'zoe\u0308', 'ZOE\u0308'][at],
  );
  expect(new Set(findUser.mock.calls.flat())).toEqual(new Set(['zoë']));
  expect(await attempt('wrong', '2001:db8::ffff:1', 'zoë')).toBe('throttled');
  expect(
    await setUp({ normalize: (text) => text.replace('@shop', '') }).attempt('right', HOME, 'ann@shop'),
  ).toBe('ok');
});

test("address: false applies the account's limits alone", async () => {
  const { attempt, fail } = setUp({ limits: { address: { limit: 1 } } });
  await fail(5, () => false);
  expect([await attempt('right', false), await attempt('wrong', false, 'bob')]).toEqual([
    'throttled',
    'bad_credentials',
  ]);
});

test('whatever a form can send is a plain refusal', async () => {
  const { findUser, attempt } = setUp();
  for (const junk of [null, 5, '', ' ', ['ann'], { $ne: null }, 'a\0', '\ud800', 'a'.repeat(1e6)])
    expect(await attempt('right', HOME, junk)).toBe('bad_credentials');
  expect(findUser).not.toHaveBeenCalled();
  for (const junk of [undefined, ['right'], { $ne: null }, 'a'.repeat(1e6)])
    expect(await attempt(junk)).toBe('bad_credentials');
});

test("an outage of the store or of the app's database is no refusal, and no failure", async () => {
  const { store, findUser, check, attempt } = setUp({ limits: { pair: { limit: 1 } } });
  findUser.mockImplementationOnce(outage);
  await expect(check('right')).rejects.toThrow('down');
  expect(await attempt('right')).toBe('ok');
  store.before = outage;
  await expect(check('right')).rejects.toThrow(StoreError);
});

test('past 1,000 unfinished checks, more are turned away before any work', async () => {
  const { store, checker } = setUp();
  let resolve;
  const promise = new Promise((done) => {
    resolve = done;
  });
  const check = (at) => checker.check({ account: `user${at}`, password: 5, address: false }, () => promise);
  const flood = atOnce(1000, check);
  const { length } = store.calls;
  const late = outcome(check(1000));
  expect(store.calls).toHaveLength(length);
  resolve();
  expect([await late, await flood]).toEqual(['throttled', { bad_credentials: 1000 }]);
});

test('mistakes throw', async () => {
  const { checker } = setUp();
  const good = { account: 'ann', password: 'right', address: HOME };
  for (const [attempt, findUser, reason] of [
    [{ ...good, address: undefined }, () => ANN, 'address must be'],
    [{ ...good, address: `${HOME}, ${HOME}` }, () => ANN, 'one IPv4'],
    [{ ...good, email: 'ann' }, () => ANN, 'email'],
    [good, ANN, 'findUser must be'],
    [good, () => ({ passwordHash: ANN.hash }), 'the field hash'],
    [good, () => [ANN], 'the field hash'],
  ])
    await expect(checker.check(attempt, findUser)).rejects.toThrow(reason);
  for (const options of [
    { limits: { acount: {} } },
    { limits: { pair: 5 } },
    { limits: { pair: { max: 5 } } },
    { hashing: { peper: 'a' } },
    { pepper: 'a' },
  ])
    expect(() => setUp(options)).toThrow(TypeError);
});

describe('checks that are still running', () => {
  // With no new hash to make, a success is as quick as a failure.
  const current = hashPassword('right');
  const signIn = (checker, account) =>
    checker.check({ account, password: 'right', address: HOME }, async () => ({ hash: await current }));

  /** Fills the pair's limit with checks that go on until `finish`. */
  async function stall(checker, password) {
    let finish;
    const found = new Promise((resolve) => {
      finish = () => resolve(ANN);
    });
    const findUser = vi.fn(() => found);
    const outcomes = atOnce(5, () => checker.check({ account: 'ann', password, address: HOME }, findUser));
    while (findUser.mock.calls.length < 5) await setImmediate();
    return () => finish() ?? outcomes;
  }

  test('turn away neither a whole office nor one busy account', async () => {
    const { checker } = setUp();
    expect(await atOnce(120, (at) => signIn(checker, `user${at}`))).toEqual({ ok: 120 });
    expect(await atOnce(12, () => signIn(checker, 'ann'))).toEqual({ ok: 12 });
  });

  test('are waited for only so long, and the refusal is a short one', async () => {
    const { checker, check } = setUp();
    const finish = await stall(checker, 'right');
    vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
    onTestFinished(() => vi.useRealTimers());
    const refusal = check('right').catch((error) => error);
    await vi.advanceTimersByTimeAsync(13_000);
    expect(await refusal).toMatchObject({ code: 'throttled', retryAfter: 1 });
    vi.useRealTimers();
    expect(await finish()).toEqual({ ok: 5 });
  });

  test.each(['right', 'wrong'])(
    'lose their places in time, and a %s one then gets no verdict past the limit',
    async (password) => {
      const { clock, checker, attempt, fail } = setUp();
      const finish = await stall(checker, password);
      clock.time += 10 * SECOND;
      await fail(5);
      expect([await finish(), await attempt('right')]).toEqual([{ throttled: 5 }, 'throttled']);
    },
  );

  test("do not use up other accounts' room by making many wait", async () => {
    const { checker, check } = setUp();
    const finish = await stall(checker, 'wrong');
    const crowd = atOnce(995, () => check('wrong'));
    await setTimeout(100);
    expect(await outcome(signIn(checker, 'bob'))).toBe('ok');
    expect([await finish(), await crowd]).toEqual([{ bad_credentials: 5 }, { throttled: 995 }]);
  });
});

describe('an outage', () => {
  const limits = { pair: { limit: 1 }, address: { limit: 1 }, account: { limit: 1 } };

  test.each(['before', 'after'])(
    'that begins %s any call of a right attempt leaves nothing counted',
    async (hook) => {
      for (let calls = 0, failed = true; failed; calls++) {
        const { store, check, attempt } = setUp({ limits });
        let left = calls;
        store[hook] = () => left-- <= 0 && outage();
        failed = await check('right').then(
          () => false,
          (error) => error instanceof StoreError || Promise.reject(error),
        );
        store[hook] = () => {};
        expect([calls, await attempt('right'), failed || calls > 8]).toEqual([calls, 'ok', true]);
      }
    },
  );

  test("of the app's database leaves nothing counted", async () => {
    const { findUser, check, attempt } = setUp({ limits });
    findUser.mockRejectedValueOnce(new StoreError());
    await expect(check('right')).rejects.toThrow(StoreError);
    expect(await attempt('right')).toBe('ok');
  });

  test('that begins after the comparison hides the verdict, and a wrong guess still counts', async () => {
    const { store, findUser, check, attempt } = setUp({ limits });
    for (const password of ['right', 'wrong']) {
      findUser.mockImplementationOnce(() => Object.assign(store, { before: outage }) && ANN);
      await expect(check(password)).rejects.toThrow(StoreError);
      store.before = () => {};
    }
    expect(await attempt('right')).toBe('throttled');
  });
});
