// Limits stop one client from harming others, and let ordinary crowds in.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  ANN,
  EVE,
  hashes,
  holdNext,
  NEW_PASSWORD,
  PASSWORD,
  repeat,
  startApp,
  THIEFS_PASSWORD,
  withOwner,
} from './accounts.ts';
import { countEach, MINUTE, outcome } from './helpers.ts';

const OFFICE = '198.51.100.1';
const many = async (count, call) =>
  countEach(await Promise.all(Array.from({ length: count }, (_, at) => call(at))));

/** Every hash waits until the function that this gives is called. */
function holdHashes() {
  const quick = hashes.getMockImplementation();
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  hashes.mockClear().mockImplementation((...call) => released.then(() => quick(...call)));
  onTestFinished(() => release());
  return () => {
    hashes.mockImplementation(quick);
    release();
  };
}

describe('a route that hashes a new password', () => {
  test.each([
    ['reset', 10, (owner) => owner.link('reset', ANN)],
    ['sign-up/finish', 10, (owner) => owner.link('sign_up', EVE)],
    ['password', 30, () => undefined],
  ])('%s, posted 300 times, hashes at most %i times', async (path, most, tokenOf) => {
    const { owner } = await withOwner();
    const token = await tokenOf(owner);
    hashes.mockClear();
    const results = await many(300, () => owner.copy().try(path, { token, password: NEW_PASSWORD }));
    expect([results.signed_in, results.throttled, hashes.mock.calls.length]).toEqual([1, 300 - most, most]);
  });

  test('has a bounded queue, and leaves room for sign-ins', async () => {
    const { app, owner } = await withOwner();
    const tokens = await repeat(26, (at) => owner.link('sign_up', `${at}@example.com`));
    const release = holdHashes();
    const answered = [];
    const flood = many(260, async (at) => {
      answered.push(
        await app.browser().try('sign-up/finish', { token: tokens[at % 26], password: PASSWORD }),
      );
    });
    await vi.waitFor(() => expect(answered).toEqual(Array(10).fill('throttled')), 60_000);
    expect(hashes).toHaveBeenCalledTimes(2);
    const signIns = many(4, async () => (await owner.signIn()).result);
    await vi.waitFor(() => expect(hashes).toHaveBeenCalledTimes(4), 60_000);
    release();
    expect(await signIns).toEqual({ signed_in: 4 });
    await flood;
  });
});

describe('changes to one account', () => {
  test('are limited to 30 an hour, each is told, and a reset clears the count', async () => {
    const { app, owner, thief } = await withOwner();
    await thief.signIn();
    const results = await repeat(32, () => thief.try('password', { password: THIEFS_PASSWORD }));
    expect([countEach(results), app.mailsOf('password_changed').length]).toEqual([
      { signed_in: 30, throttled: 2 },
      30,
    ]);
    expect(await thief.try('email', { email: EVE })).toBe('throttled');
    expect(await outcome(app.accounts.issueApiKey(await thief.login()))).toBe('throttled');
    expect(await thief.try('sessions/end', { all: true })).toBe('signed_in');
    expect((await owner.reset()).result).toBe('signed_in');
    expect(await owner.try('password', { password: PASSWORD })).toBe('signed_in');
  });

  test('ending every session is told too, and has a limit of its own', async () => {
    const { app, owner, thief } = await withOwner();
    await thief.signIn();
    const results = await repeat(32, () => thief.try('sessions/end', { all: true }));
    expect([countEach(results), app.mailsOf('sessions_ended').length]).toEqual([
      { signed_in: 30, throttled: 2 },
      30,
    ]);
    expect((await owner.reset()).result).toBe('signed_in');
    expect(await owner.try('sessions/end', { all: true })).toBe('signed_in');
  });

  test('without passwords, a magic link clears the count', async () => {
    const app = startApp({ passwords: false, limits: { changes: { limit: 2 } } });
    const [owner, thief] = [app.browser(), app.browser()];
    await thief.useMagicLink();
    expect(await repeat(3, () => thief.try('email', { email: EVE }))).toEqual([
      'mail_sent',
      'mail_sent',
      'throttled',
    ]);
    await owner.useMagicLink();
    expect((await owner.addTotp()).recoveryCodes).toHaveLength(10);
  });

  test("a new stamp does not buy more mails to a stranger, and another account's count is its own", async () => {
    const { app, owner, thief } = await withOwner();
    await thief.signUp(EVE);
    await repeat(12, async () => {
      await thief.must('email', { email: 'stranger@example.com' });
      await thief.must('sessions/end', { all: true });
    });
    expect(app.mailsOf('confirm_email')).toHaveLength(5);
    await owner.must('email', { email: 'stranger@example.com' });
    expect(app.mailsOf('confirm_email')).toHaveLength(6);
  });

  test('resetting over and over gets only five refunds', async () => {
    const { owner } = await withOwner({ limits: { mailsFromAddress: { limit: 2 } } });
    // The sign-up had the first.
    await repeat(6, () => owner.reset());
    expect(await owner.try('forgot', { email: ANN })).toBe('throttled');
  });
});

test('an IPv6 /48 gets ten times the limits of one client', async () => {
  const { app } = await withOwner({ limits: { mailsFromAddress: { limit: 1 }, address: { limit: 1 } } });
  for (const [path, result] of [
    ['forgot', 'mail_sent'],
    ['sign-in', 'bad_credentials'],
  ]) {
    const from = (address, at) =>
      app.browser(address).try(path, { email: `${at}@example.com`, password: PASSWORD });
    expect(countEach(await repeat(12, (at) => from(`2001:db8:1:${at}::1`, at)))).toEqual({
      [result]: 10,
      throttled: 2,
    });
    expect(await from('2001:db8:2::1', 0)).toBe(result);
  }
});

test('no count of wrong codes blocks a right recovery code', async () => {
  const { app, owner, thief } = await withOwner();
  const { recoveryCodes } = await owner.addTotp();
  const reset = { token: await thief.link('reset', ANN), password: NEW_PASSWORD };
  for (let round = 0; round < 4; round++) {
    const { token } = await thief.signIn();
    for (const code of ['000000', 'A'.repeat(24)]) {
      await repeat(6, () => thief.try('reset', { ...reset, code }));
      expect((await repeat(6, () => thief.try('second-step', { token, code }))).at(-1)).toBe('throttled');
    }
    if (round < 3) app.clock.time += 15 * MINUTE;
  }
  expect(await owner.try('second-step', { ...(await owner.signIn()), code: recoveryCodes[0] })).toBe(
    'signed_in',
  );
  expect(await owner.try('reset', { ...reset, code: recoveryCodes[1] })).toBe('signed_in');
});

describe('200 people in one office', () => {
  const emailOf = (at) => `${at}@example.com`;

  test('all sign up at once, and the links that they used no longer count', async () => {
    const app = startApp();
    expect(await many(200, (at) => app.browser(OFFICE).try('sign-up', { email: emailOf(at) }))).toEqual({
      mail_sent: 200,
    });
    expect(await app.browser(OFFICE).try('sign-up', { email: ANN })).toBe('throttled');
    const finish = (at) =>
      app.browser().try('sign-up/finish', { token: app.tokenOf('sign_up', emailOf(at)), password: PASSWORD });
    expect(await many(200, finish)).toEqual({ signed_in: 200 });
    expect(await many(201, (at) => app.browser(OFFICE).try('forgot', { email: emailOf(at) }))).toEqual({
      mail_sent: 200,
      throttled: 1,
    });
  });

  test("all sign in although a third mistype, and that forgives no other account's failures", async () => {
    const app = startApp();
    await many(200, (at) => app.browser().signUp(emailOf(at)));
    const office = app.browser(OFFICE);
    await repeat(45, (at) => office.signIn(THIEFS_PASSWORD, `victim-${at}@example.com`));
    const results = await repeat(200, async (at) => {
      if (at % 3 === 0) await office.signIn('a slip of the finger', emailOf(at));
      return (await office.signIn(PASSWORD, emailOf(at))).result;
    });
    expect(countEach(results)).toEqual({ signed_in: 200 });
    const guesses = await repeat(
      6,
      async (at) => (await office.signIn(THIEFS_PASSWORD, `more-${at}@example.com`)).error,
    );
    expect(countEach(guesses)).toEqual({ bad_credentials: 5, throttled: 1 });
  });
});

describe('a users table that hangs', () => {
  test('gives 503 and never 429, and nothing stays counted', async () => {
    const { app, owner } = await withOwner({ usersTimeout: '50ms' });
    app.around = (name, call) => (name.startsWith('users.') ? new Promise(() => {}) : call());
    expect((await owner.get('session')).response.status).toBe(503);
    await expect(owner.login()).rejects.toMatchObject({ code: 'store_unavailable' });
    expect(await many(120, async () => (await app.browser(OFFICE).signIn()).result)).toEqual({
      store_unavailable: 120,
    });
    expect(app.events.at(-1).error.cause.message).toBe('It did not answer in 50 ms');
    app.around = (_name, call) => call();
    expect((await app.browser(OFFICE).signIn()).result).toBe('signed_in');
  });

  test.each([
    ['password', 'users.update', 'password_changed'],
    ['delete', 'users.delete', 'account_deleted'],
  ])('and makes the write of %s later still has the owner told', async (path, call, kind) => {
    const { app, owner } = await withOwner({ usersTimeout: '50ms' });
    const held = holdNext(app, call);
    expect([await owner.try(path, { password: NEW_PASSWORD }), app.mailsOf(kind)]).toEqual([
      'store_unavailable',
      [],
    ]);
    held.release();
    await vi.waitFor(() => expect(app.mailsOf(kind, ANN)).toHaveLength(1), 60_000);
  });
});
