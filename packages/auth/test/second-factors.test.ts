import { URI } from 'otpauth';
import { describe, expect, test } from 'vitest';
import { errorResponse, memoryStore, StoreError } from '../src/index.ts';
import { createRecoveryCodes, createTotp, totpCode } from '../src/totp/index.ts';
import { atOnce, DAY, MINUTE, outage, outcome, SECOND, SECRET, testClock, watched } from './helpers.ts';

const KEY = 'JBSWY3DPEHPK3PXP';

function setUp() {
  const [clock, store] = [testClock(), watched(memoryStore())];
  const create = (options) =>
    createTotp({ secret: SECRET, store, issuer: 'Zoë & Co', now: clock.now, ...options });
  const totp = create();
  const factor = totp.import('ann', KEY);
  const codeAt = (steps, key = KEY) => totpCode(key, { time: clock.time + steps * 30 * SECOND });
  const verify = (code) => outcome(totp.verify('ann', factor, code));
  return {
    clock,
    store,
    create,
    totp,
    factor,
    codeAt,
    verify,
    recovery: createRecoveryCodes({ store, now: clock.now }),
  };
}

describe('enrolling', () => {
  test('the URI has 160 bits, no padding and no plus, and another library reads it', async () => {
    const { clock, totp } = setUp();
    const { uri, key, pending } = totp.enroll('ann', { label: 'ann b+c@example.com' });
    expect(uri).toBe(
      `otpauth://totp/Zo%C3%AB%20%26%20Co:ann%20b%2Bc%40example.com?secret=${key}&issuer=Zo%C3%AB%20%26%20Co`,
    );
    expect(key).toMatch(/^[A-Z2-7]{32}$/);
    const factor = await totp.confirm('ann', pending, URI.parse(uri).generate({ timestamp: clock.time }));
    expect(Buffer.from(factor.split('.')[3], 'base64url').includes(key)).toBe(false);
  });

  test('pending works once, survives a wrong code, and uses up the code that confirms it', async () => {
    const { totp, codeAt } = setUp();
    const { key, pending } = totp.enroll('ann', { label: 'ann' });
    expect(await outcome(totp.confirm('ann', pending, codeAt(2, key)))).toBe('bad_code');
    const factor = await totp.confirm('ann', pending, codeAt(0, key));
    expect(await outcome(totp.confirm('ann', pending, codeAt(1, key)))).toBe('invalid_token');
    expect(await outcome(totp.verify('ann', factor, codeAt(0, key)))).toBe('bad_code');
    expect(await totp.verify('ann', factor, codeAt(1, key))).toEqual({});
  });

  test('pending lasts 15 minutes, for its identity, and neither it nor a factor passes for the other', async () => {
    const { clock, totp, factor, codeAt } = setUp();
    const { key, pending } = totp.enroll('ann', { label: 'ann' });
    expect(await outcome(totp.confirm('bob', pending, codeAt(0, key)))).toBe('invalid_token');
    expect(await outcome(totp.confirm('ann', factor, codeAt(0)))).toBe('invalid_token');
    await expect(totp.verify('ann', pending, codeAt(0, key))).rejects.toThrow(TypeError);
    clock.time += 15 * MINUTE;
    expect(await outcome(totp.confirm('ann', pending, codeAt(0, key)))).toBe('expired');
  });

  test.each([
    ['jbsw y3dp ehpk 3pxp', {}],
    [Buffer.from('48656c6c6f21deadbeef', 'hex'), {}],
    [`otpauth://totp/Old:ann?secret=${KEY}&issuer=Old`, {}],
    [
      `otpauth://totp/ann?algorithm=sha256&digits=8&period=60&secret=${KEY}`,
      { algorithm: 'SHA256', digits: 8, period: '1m' },
    ],
  ])('%s is imported', async (given, options) => {
    const { clock, totp } = setUp();
    expect(
      await totp.verify('ann', totp.import('ann', given), totpCode(KEY, { time: clock.time, ...options })),
    ).toEqual({});
  });

  test.each([
    `otpauth://hotp/ann?secret=${KEY}`,
    'otpauth://totp/ann?issuer=a',
    `otpauth://totp/a?secret=${KEY}&digits=x`,
    KEY.slice(1),
    '',
    undefined,
  ])('%s is not', (given) => {
    expect(() => setUp().totp.import('ann', given)).toThrow(/must|expected/);
  });
});

describe('verifying', () => {
  test('a code is good one step either way, and never after a later one', async () => {
    const { codeAt, verify } = setUp();
    const results = [];
    for (const step of [-2, 2, -1, -1, 1, 0]) results.push(await verify(codeAt(step)));
    expect(results).toEqual(['bad_code', 'bad_code', 'ok', 'bad_code', 'ok', 'bad_code']);
  });

  test('of several uses of a code at once, one wins', async () => {
    const { totp, factor, codeAt } = setUp();
    expect(await atOnce(5, () => totp.verify('ann', factor, codeAt(0)))).toEqual({ ok: 1, bad_code: 4 });
  });

  test('a code may have spaces or be a number, and anything else is wrong', async () => {
    const { codeAt, verify } = setUp();
    for (const junk of [undefined, '', [codeAt(0)], { toString: () => codeAt(0) }])
      expect(await verify(junk)).toBe('bad_code');
    expect([await verify(codeAt(0).replace(/.../, ' $& ')), await verify(Number(codeAt(1)))]).toEqual([
      'ok',
      'ok',
    ]);
  });

  test("a factor that cannot be opened is the app's error", async () => {
    const { create, totp, factor, codeAt } = setUp();
    for (const [verifier, identity, given] of [
      [totp, 'bob', factor],
      [totp, 'ann', null],
      [totp, 'ann', KEY],
      [totp, 'ann', factor.slice(0, -1)],
      [create({ secret: `${SECRET}2` }), 'ann', factor],
    ]) {
      const error = await verifier.verify(identity, given, codeAt(0)).catch((thrown) => thrown);
      expect([error.name, errorResponse(error)]).toEqual(['TypeError', undefined]);
    }
  });

  test('a factor is sealed anew once the secret has rotated', async () => {
    const { create, factor, codeAt } = setUp();
    const rotated = create({ secret: { current: 'b', keys: { a: SECRET, b: `${SECRET}2` } } });
    const { newFactor } = await rotated.verify('ann', factor, codeAt(0));
    const later = create({ secret: { current: 'b', keys: { b: `${SECRET}2` } } });
    expect(await outcome(later.verify('ann', newFactor, codeAt(0)))).toBe('bad_code');
    expect(await later.verify('ann', newFactor, codeAt(1))).toEqual({});
  });
});

describe('recovery codes', () => {
  test('ten of 120 bits, each good once however it is typed, for its identity', async () => {
    const { recovery } = setUp();
    const codes = await recovery.issue('ann');
    expect([...new Set(codes)]).toEqual(
      Array(10).fill(expect.stringMatching(/^([\dA-Z]{4}-){5}[\dA-Z]{4}$/)),
    );
    expect(await outcome(recovery.consume('bob', codes[0]))).toBe('bad_code');
    const spellings = [
      codes[0].toLowerCase(),
      codes[1].replaceAll('-', ' '),
      ` ${codes[2].replaceAll('-', '–')}\n`,
      codes[3].replaceAll('0', 'O').replaceAll('1', 'l'),
    ];
    for (const [at, typed] of spellings.entries())
      expect(await recovery.consume('ann', typed)).toEqual({ remaining: 9 - at });
    expect(await atOnce(5, () => recovery.consume('ann', codes[4]))).toEqual({ ok: 1, bad_code: 4 });
    expect([await recovery.remaining('ann'), await recovery.remaining('bob')]).toEqual([5, 0]);
  });

  test('a new set ends the old', async () => {
    const { recovery } = setUp();
    const [[old], [fresh]] = [await recovery.issue('ann'), await recovery.issue('ann')];
    expect([
      await outcome(recovery.consume('ann', old)),
      await outcome(recovery.consume('ann', fresh)),
    ]).toEqual(['bad_code', 'ok']);
  });
});

describe.each(['verify', 'confirm', 'consume'])('%s', (method) => {
  async function setUpCheck() {
    const { clock, store, totp, factor, recovery, codeAt } = setUp();
    const codes = await recovery.issue('ann');
    const check = {
      verify: (isRight) => totp.verify('ann', factor, isRight ? codeAt(0) : 'wrong'),
      confirm(isRight) {
        const { key, pending } = totp.enroll('ann', { label: 'ann' });
        return totp.confirm('ann', pending, isRight ? codeAt(0, key) : 'wrong');
      },
      consume: (isRight) => recovery.consume('ann', isRight ? codes.at(-1) : 'wrong'),
    }[method];
    return { clock, store, check };
  }

  test('allows 5 failures in 15 minutes, and 20 a day', async () => {
    const { clock, check } = await setUpCheck();
    for (let round = 0; round < 4; round++) {
      expect(await atOnce(50, () => check(false))).toEqual({ bad_code: 5, throttled: 45 });
      clock.time += 15 * MINUTE;
    }
    // A recovery code cannot be guessed, so no limit blocks a right one.
    const isBlocked = method !== 'consume';
    await expect(check(isBlocked)).rejects.toMatchObject({ code: 'throttled', retryAfter: 23 * 3600 });
    if (isBlocked) clock.time += DAY;
    expect(await outcome(check(true))).toBe('ok');
  });

  test('lets nobody by in an outage', async () => {
    const { store, check } = await setUpCheck();
    store.before = outage;
    for (const isRight of [true, false]) await expect(check(isRight)).rejects.toThrow(StoreError);
  });
});

describe.each(['totp', 'recovery'])('the counts of %s', (name) => {
  async function setUpPurposes() {
    const parts = setUp();
    const { totp, factor, recovery, codeAt } = parts;
    const right = name === 'totp' ? codeAt(0) : (await recovery.issue('ann'))[0];
    const check = (code, purpose) =>
      name === 'totp'
        ? totp.verify('ann', factor, code, { purpose })
        : recovery.consume('ann', code, { purpose });
    return {
      right,
      check,
      reset: parts[name].reset,
      spend: (purpose) => atOnce(6, () => check('wrong', purpose)),
    };
  }
  const SPENT = { bad_code: 5, throttled: 1 };

  test('are kept by purpose, and a used code is used for all', async () => {
    const { right, check, spend } = await setUpPurposes();
    expect([await spend(), await spend('sign-in')]).toEqual([SPENT, SPENT]);
    const results = [];
    for (const [code, purpose] of [['wrong'], [right, 'reset'], [right, 'other']])
      results.push(await outcome(check(code, purpose)));
    expect(results).toEqual(['throttled', 'ok', 'bad_code']);
  });

  test('are all cleared by reset, for one identity, and a used code stays used', async () => {
    const { right, check, reset, spend } = await setUpPurposes();
    await check(right);
    for (let round = 0; round < 5; round++) {
      expect([await spend(), await spend('reset')]).toEqual([SPENT, SPENT]);
      await reset('bob');
      expect(await outcome(check(right, 'reset'))).toBe('throttled');
      await reset('ann');
    }
    expect(await outcome(check(right))).toBe('bad_code');
  });

  test('refuse mistakes', async () => {
    const { right, check, reset } = await setUpPurposes();
    await expect(check(right, 5)).rejects.toThrow('purpose must be');
    await expect(check(right, '')).rejects.toThrow('purpose must have');
    await expect(reset()).rejects.toThrow('identity must be');
  });
});

test('a colon in a label is replaced, since apps take it for the end of the issuer', () => {
  const totp = createTotp({ secret: SECRET, store: memoryStore(), issuer: 'Example' });
  expect(totp.enroll('ann', { label: 'team:ann' }).uri).toMatch('otpauth://totp/Example:team%20ann?');
});
