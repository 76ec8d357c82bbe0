import { setTimeout as pause } from 'node:timers/promises';
import { NOT_TEXT, takeWarnings } from '@ids/testing';
import { createToken } from '@ids/token';
import { describe, expect, test } from 'vitest';
import { createAuth, createOneTimeTokens, createSessions, StoreError } from '../src/index.ts';
import { storeContract } from '../src/stores/contract.ts';
import { createTotp, totpCode } from '../src/totp/index.ts';
import {
  AWKWARD_IDENTITIES,
  DAY,
  MINUTE,
  outage,
  outcome,
  SECOND,
  SECRET,
  START,
  testClock,
  watched,
} from './helpers.ts';

/** Everything that must hold whatever the store is. */
export function onAnyStore(getStore, runRule = (rule) => rule.run(getStore())) {
  function setUp(options) {
    const clock = testClock();
    const shared = { store: getStore(), purpose: createToken(), now: clock.now, ...options };
    const sessions = createSessions(shared);
    return { clock, shared, sessions, check: (...args) => outcome(sessions.validate(...args)) };
  }

  describe('the contract', () => {
    // The rules mostly wait, and each has keys of its own.
    for (const rule of storeContract()) test.concurrent(rule.name, () => runRule(rule));
  });

  describe('sessions', () => {
    test('end when idle, and at maxAge however busy', async () => {
      const { clock, sessions, check } = setUp({ maxAge: '1h' });
      const [idle, busy] = [await sessions.create(), await sessions.create('ann', { cart: ['é\0\ud800'] })];
      expect(idle).toEqual({
        token: expect.any(String),
        nonce: undefined,
        expiresAt: new Date(START + 30 * MINUTE),
      });
      clock.time += 30 * MINUTE - 1;
      expect(await sessions.validate(busy.token)).toMatchObject({
        identity: 'ann',
        data: { cart: ['é\0\ud800'] },
        expiresAt: new Date(clock.time + 30 * MINUTE),
      });
      clock.time++;
      expect([
        await check(idle.token),
        await outcome(sessions.update(idle.token, () => 1)),
        await outcome(sessions.rotate(idle.token)),
      ]).toEqual(Array(3).fill('expired'));
      clock.time += 20 * MINUTE;
      const { token, expiresAt } = await sessions.rotate(busy.token);
      expect(expiresAt).toEqual(new Date(START + 60 * MINUTE));
      clock.time = +expiresAt;
      expect([await check(token), await sessions.list('ann')]).toEqual(['expired', []]);
    });

    test('a nonce is accepted once, and always needed', async () => {
      const { shared, sessions, check } = setUp({ nonce: true });
      const { token, nonce } = await sessions.create('ann');
      for (const bad of [nonce + 1, `0${nonce}`, [nonce], ...NOT_TEXT])
        expect(await check(token, bad)).toBe('bad_nonce');
      expect(await sessions.update(token, () => 1)).not.toHaveProperty('nonce');
      expect((await sessions.validate(token, nonce)).nonce).toBe(nonce + 1);
      expect([await check(token, nonce), await check(token, `${nonce + 1}`)]).toEqual(['bad_nonce', 'ok']);
      expect(await outcome(createSessions({ ...shared, nonce: false }).validate(token))).toBe('bad_nonce');
    });

    test('rotate ends the old token, at once or after its grace', async () => {
      const { clock, sessions, check } = setUp();
      const first = await sessions.create('ann', 1);
      const second = await sessions.rotate(first.token);
      expect([await check(first.token), await sessions.destroy(first.token)]).toEqual([
        'invalid_token',
        false,
      ]);
      const third = await sessions.rotate(second.token, { grace: '10s' });
      clock.time += 10 * SECOND - 1;
      expect(await sessions.validate(second.token)).toEqual({
        id: expect.any(String),
        identity: 'ann',
        data: 1,
        nonce: undefined,
        expiresAt: new Date(START + 10 * SECOND),
      });
      expect(await outcome(sessions.rotate(second.token))).toBe('invalid_token');
      clock.time++;
      expect([await check(second.token), await check(third.token)]).toEqual(['invalid_token', 'ok']);
      const fourth = await sessions.rotate(third.token, { grace: '10s' });
      expect(await sessions.list('ann')).toHaveLength(1);
      await sessions.destroy(third.token);
      expect([await check(third.token), await check(fourth.token)]).toEqual([
        'invalid_token',
        'invalid_token',
      ]);
    });

    test('a slow update cannot undo a logout or a rotation', async () => {
      const { sessions, check } = setUp();
      for (const end of [sessions.destroy, sessions.rotate, () => sessions.destroyAll('ann')]) {
        const { token } = await sessions.create('ann', 0);
        expect(await outcome(sessions.update(token, () => end(token).then(() => 1)))).toBe('invalid_token');
        expect(await check(token)).toBe('invalid_token');
      }
    });

    test('a failed update changes nothing', async () => {
      const { sessions } = setUp();
      const { token } = await sessions.create('ann', [1]);
      await expect(sessions.update(token, (list) => void list.push(2))).rejects.toThrow('must return');
      await expect(sessions.update(token, () => 'x'.repeat(2 ** 20))).rejects.toThrow(RangeError);
      expect((await sessions.validate(token)).data).toEqual([1]);
    });

    test("a user's sessions are listed and ended without their tokens", async () => {
      const { clock, shared, sessions, check } = setUp();
      const tokens = [];
      for (const identity of [...AWKWARD_IDENTITIES, ...AWKWARD_IDENTITIES])
        tokens.push((await sessions.create(identity, clock.time++)).token);
      // One identity is empty.
      takeWarnings();
      const other = createSessions({ ...shared, purpose: 'other' });
      expect(await outcome(other.validate(tokens[0]))).toBe('invalid_token');
      for (const [at, identity] of AWKWARD_IDENTITIES.entries()) {
        const later = at + AWKWARD_IDENTITIES.length;
        const listed = await sessions.list(identity);
        expect(listed.map(({ data }) => data - START)).toEqual([at, later]);
        const { id } = listed[0];
        await other.destroyAll(identity);
        expect([
          await check(id),
          await sessions.destroyById('bob', id),
          await other.destroyById(identity, id),
        ]).toEqual(['invalid_token', false, false]);
        expect([
          await sessions.destroyById(identity, id),
          await check(tokens[at]),
          await check(tokens[later]),
        ]).toEqual([true, 'invalid_token', 'ok']);
        await sessions.destroyAll(identity);
        expect([await check(tokens[later]), await sessions.list(identity)]).toEqual(['invalid_token', []]);
      }
    });
  });

  test('a one-time token works once, for one purpose, until it expires or is revoked', async () => {
    const { clock, shared } = setUp();
    const options = { ...shared, ttl: '1m' };
    const tokens = createOneTimeTokens(options);
    const [used, revoked, late] = await Promise.all(
      ['ann', 'ann', 'bob'].map((identity) => tokens.issue({ identity }, { identity })),
    );
    expect(await outcome(createOneTimeTokens({ ...options, purpose: 'other' }).consume(used))).toBe(
      'invalid_token',
    );
    expect([await tokens.peek(used), await tokens.consume(used)]).toEqual([
      { identity: 'ann' },
      { identity: 'ann' },
    ]);
    await tokens.revokeAll('ann');
    for (const bad of [used, revoked, '', ...NOT_TEXT])
      expect(await outcome(tokens.consume(bad))).toBe('invalid_token');
    clock.time += MINUTE - 1;
    expect(await outcome(tokens.peek(late))).toBe('ok');
    clock.time++;
    expect(await outcome(tokens.consume(late))).toBe('expired');
  });

  test('guesses whose writes landed while their answers were lost do not count', async () => {
    const store = watched(getStore());
    const totp = createTotp({ secret: SECRET, store, issuer: 'a' });
    const identity = createToken();
    const { key, uri } = totp.enroll(identity, { label: 'a' });
    const verify = () => totp.verify(identity, totp.import(identity, uri), totpCode(key));
    for (let count = 0; count < 6; count++) {
      store.before = () => {};
      store.after = (method) => method !== 'get' && Object.assign(store, { before: outage }).before();
      await expect(verify()).rejects.toThrow(StoreError);
    }
    Object.assign(store, { before() {}, after() {} });
    expect(await verify()).toEqual({});
  });

  describe('revokeAll', () => {
    const bearer = async (auth, identity = 'ann') => (await auth.login(identity, { cookies: false })).token;

    test('ends earlier logins and renewals within one millisecond, and no later one', async () => {
      const { clock, shared } = setUp();
      const [auth, other] = [1, 2].map(() =>
        createAuth({ ...shared, secret: SECRET, purpose: createToken() }),
      );
      const [old, bob, elsewhere] = [await bearer(auth), await bearer(auth, 'bob'), await bearer(other)];
      clock.time += 7 * DAY;
      const renewed = await auth.authenticate(
        new Request('https://app.example', { headers: { 'x-auth': old } }),
      );
      const justBefore = await bearer(auth);
      await auth.revokeAll('ann');
      const justAfter = await Promise.all([1, 2, 3].map(() => bearer(auth)));
      const results = [old, renewed.headers.get('x-authrenewal'), justBefore, ...justAfter, bob].map(
        (token) => outcome(auth.authenticateToken(token)),
      );
      expect(await Promise.all(results)).toEqual(['revoked', 'revoked', 'revoked', 'ok', 'ok', 'ok', 'ok']);
      expect(await outcome(other.authenticateToken(elsewhere))).toBe('ok');
    });

    test('holds after the records of an older revocation have expired', async () => {
      // The app's clock stands still while the store's runs on, so only the store can refuse these.
      const auth = createAuth({ ...setUp().shared, secret: SECRET, maxAge: '200ms', clockSkew: '0s' });
      const first = await bearer(auth);
      await auth.revokeAll('ann');
      const second = await bearer(auth);
      await pause(300);
      const third = await bearer(auth);
      await auth.revokeAll('ann');
      await bearer(auth);
      for (const token of [first, second, third])
        expect(await outcome(auth.authenticateToken(token))).toBe('revoked');
    });
  });
}
