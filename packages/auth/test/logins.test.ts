import { NOT_TEXT } from '@ids/testing';
import { createTokener } from '@ids/token';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { createAuth, createSessions, memoryStore, StoreError } from '../src/index.ts';
import {
  AWKWARD_IDENTITIES,
  cookieOf,
  credentialOf,
  DAY,
  MINUTE,
  outcome,
  posted,
  request,
  SECRET,
  START,
  testClock,
  withBearer,
  withCookie,
} from './helpers.ts';

let clock;
let store;
beforeEach(() => {
  clock = testClock();
  store = memoryStore();
});

const MODES = {
  signed: (options) => createAuth({ secret: SECRET, now: clock.now, ...options }),
  encrypted: (options) => MODES.signed({ encrypt: true, ...options }),
  stored: (options) => MODES.signed({ store, ...options }),
  sessions: (options) =>
    createAuth({
      sessions: createSessions({ store, idleTimeout: '14d', maxAge: '90d', now: clock.now }),
      ...options,
    }),
};

describe.each(Object.entries(MODES))('%s logins', (_, create) => {
  let auth;
  const check = (...args) => outcome(auth.authenticate(...args));
  beforeEach(() => {
    auth = create();
  });

  test('the credential is only ever in an HttpOnly cookie', async () => {
    const login = await auth.login('ann', { data: { role: 'admin' } });
    expect(Object.keys(login)).toEqual(['csrfToken', 'expiresAt', 'headers']);
    expect(login.headers.getSetCookie()).toEqual([
      expect.stringMatching(/^__Host-auth=[\w.-]+; Max-Age=\d+; Path=\/; HttpOnly; Secure; SameSite=Lax$/),
      expect.stringMatching(
        new RegExp(`^__Host-authTwin=${login.csrfToken}; Max-Age=\\d+; Path=/; Secure; SameSite=Lax$`),
      ),
    ]);
    const found = await auth.authenticate(withCookie(login));
    expect(found).toMatchObject({
      identity: 'ann',
      data: { role: 'admin' },
      csrfToken: login.csrfToken,
      issuedAt: new Date(START),
      expiresAt: new Date(START + 14 * DAY),
    });
    expect([...found.headers]).toEqual([]);
    const renewed = await auth.authenticate(withCookie(login), { renewal: 'force' });
    expect([...renewed.headers.keys()]).toEqual(['cache-control', 'set-cookie', 'set-cookie']);
    expect(JSON.stringify(renewed)).not.toContain(credentialOf(renewed));
  });

  test('the CSRF token authenticates nothing', async () => {
    const { csrfToken } = await auth.login('ann');
    expect(await check(request({ 'x-auth': csrfToken }))).toBe('no_auth_data');
    expect(
      await check(
        request({ 'x-auth': csrfToken, cookie: `__Host-auth=${csrfToken}; __Host-authTwin=${csrfToken}` }),
      ),
    ).toBe('invalid_token');
    expect(await check(withBearer({ token: csrfToken }))).toBe('invalid_token');
    expect(await outcome(auth.authenticateToken(csrfToken))).toBe('invalid_token');
  });

  test("an unsafe method needs this login's CSRF token", async () => {
    const [login, other] = [await auth.login('ann'), await auth.login('ann')];
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE', 'PURGE'])
      expect(await check(withCookie(login, {}, method))).toBe('csrf');
    const post = withCookie(login, {}, 'POST');
    expect(await check(posted(login))).toBe('ok');
    expect(await check(post, { csrfToken: login.csrfToken })).toBe('ok');
    expect(await check(post, { csrf: 'never' })).toBe('ok');
    expect(await check(withCookie(login), { csrf: 'always' })).toBe('csrf');
    expect(await check(withCookie(login, { 'x-auth': other.csrfToken }, 'POST'))).toBe('csrf');
    expect(
      await check(
        request({ cookie: `__Host-auth=${credentialOf(login)}; __Host-authTwin=x`, 'x-auth': 'x' }, 'POST'),
      ),
    ).toBe('csrf');
    for (const csrfToken of ['', [login.csrfToken], ...NOT_TEXT])
      expect(await check(post, { csrfToken })).toBe('csrf');
    await expect(auth.authenticate(post, { csrf: 'off' })).rejects.toThrow(TypeError);
  });

  test('a bearer token needs none, and wins over cookies', async () => {
    const [bearer, cookies] = [await auth.login('bob', { cookies: false }), await auth.login('ann')];
    expect(bearer.headers.getSetCookie()).toEqual([]);
    for (const headers of [{ authorization: `bearer ${bearer.token}` }, { 'x-auth': bearer.token }]) {
      expect(await auth.authenticate(withCookie(cookies, headers, 'POST'))).toMatchObject({
        identity: 'bob',
        csrfToken: undefined,
      });
    }
    expect((await auth.authenticateToken(bearer.token)).identity).toBe('bob');
    expect(await check(withCookie(cookies, { authorization: 'Bearer junk' }))).toBe('invalid_token');
    expect(await check(withCookie(cookies, { authorization: 'Basic YTpi' }))).toBe('ok');
    expect(await check(request({ cookie: `__Host-auth=${bearer.token}` }, 'POST'))).toBe('invalid_token');
    expect(await check(withBearer({ token: credentialOf(cookies) }))).toBe('invalid_token');
  });

  test('idleTimeout slides and maxAge does not', async () => {
    const [idle, polled] = [await auth.login('ann'), await auth.login('ann')];
    let login = await auth.login('ann', { remember: false });
    const { csrfToken } = login;
    for (let day = 7; day < 77; day += 7) {
      clock.time = START + day * DAY - 1;
      if (day === 14) expect(await check(withCookie(polled), { renewal: 'skip' })).toBe('ok');
      expect([...(await auth.authenticate(withCookie(login))).headers]).toEqual([]);
      clock.time++;
      if (day === 14)
        expect([await check(withCookie(idle)), await check(withCookie(polled))]).toEqual([
          'expired',
          'expired',
        ]);
      login = await auth.authenticate(posted({ ...login, csrfToken }));
      expect(login.headers.get('set-cookie')).not.toMatch(/Max-Age|Expires/);
    }
    clock.time = START + 80 * DAY;
    login = await auth.authenticate(withCookie(login));
    expect(login.expiresAt).toEqual(new Date(START + 90 * DAY));
    clock.time = START + 90 * DAY - 1;
    expect(await check(withCookie(login))).toBe('ok');
    clock.time++;
    expect(await check(withCookie(login))).toBe('expired');
  });

  test('a bearer renewal comes in headers, whose names can change', async () => {
    const login = await auth.login('ann', { cookies: false });
    clock.time += 7 * DAY;
    const { headers } = await create({ headers: { renewal: 'Fresh', auth: 'Own' } }).authenticate(
      request({ own: login.token }),
    );
    expect(Object.fromEntries(headers)).toEqual({
      'cache-control': 'no-store',
      fresh: expect.any(String),
      'x-authrenewalissued': `${clock.time}`,
      'x-authrenewalmaxage': `${14 * DAY}`,
    });
    clock.time += 13 * DAY;
    expect(await check(withBearer({ token: headers.get('fresh') }))).toBe('ok');
  });

  test.each(AWKWARD_IDENTITIES)('the identity %j stays text', async (identity) => {
    const login = await auth.login(identity);
    expect(login.headers.getSetCookie()).toHaveLength(2);
    expect((await auth.authenticate(withCookie(login), { expectedIdentity: identity })).identity).toBe(
      identity,
    );
    if (identity.isWellFormed())
      expect(await check(withCookie(login, { 'x-authexpected': encodeURIComponent(identity) }))).toBe('ok');
    for (const expected of ['bob', '%'])
      expect(await check(withCookie(login, { 'x-authexpected': expected }, 'POST'))).toBe(
        'unexpected_identity',
      );
  });

  test("other apps' cookies and stale ones of ours are passed over", async () => {
    const stale = await auth.login('bob');
    clock.time += 14 * DAY;
    const [ann, annAgain, bob] = [await auth.login('ann'), await auth.login('ann'), await auth.login('bob')];
    for (const other of [
      cookieOf(stale),
      '__Host-auth=junk',
      '__Host-auth=',
      '__Host-auth',
      'a=%E0%A4%A; =; "; b="',
      'x__Host-auth=1; y=__Host-auth=2',
      cookieOf(annAgain),
    ]) {
      for (const cookie of [`${other}; ${cookieOf(ann)}`, `${cookieOf(ann)};${other}`]) {
        expect((await auth.authenticate(request({ cookie, 'x-auth': ann.csrfToken }, 'POST'))).identity).toBe(
          'ann',
        );
      }
    }
    expect(await check(request({ cookie: `${cookieOf(ann)}; ${cookieOf(bob)}` }))).toBe('invalid_token');
  });

  test('anything else is refused', async () => {
    const { token } = await auth.login('ann', { cookies: false });
    const changed = [...token].map(
      (character, at) => token.slice(0, at) + (character === 'A' ? 'B' : 'A') + token.slice(at + 1),
    );
    for (const bad of [...changed, `${token}A`, 'A.'.repeat(5e6), ...NOT_TEXT.slice(2)])
      expect(await outcome(auth.authenticateToken(bad))).toBe('invalid_token');
    expect(await outcome(create({ purpose: 'admin' }).authenticateToken(token))).toBe('invalid_token');
    await fc.assert(
      fc.asyncProperty(
        fc.string(),
        fc.string(),
        async (cookie, own) =>
          (await check(request({ cookie: `__Host-auth=${cookie}`, 'x-auth': own }))) !== 'ok',
      ),
    );
  });

  test('logout follows the CSRF rule, and clears both cookies', async () => {
    const login = await auth.login('ann');
    const crossSite = { 'sec-fetch-site': 'cross-site' };
    for (const forged of [
      withCookie(login, {}, 'POST'),
      withCookie(login, crossSite),
      request(crossSite, 'POST'),
    ])
      expect(await outcome(auth.logout(forged))).toBe('csrf');
    expect(await check(withCookie(login))).toBe('ok');
    for (const sent of [posted(login), request({}, 'POST')]) {
      expect((await auth.logout(sent)).headers.getSetCookie()).toEqual([
        '__Host-auth=; Max-Age=0; Path=/; HttpOnly; Secure; SameSite=Lax',
        '__Host-authTwin=; Max-Age=0; Path=/; Secure; SameSite=Lax',
      ]);
    }
  });

  test('bad arguments store nothing', async () => {
    for (const identity of NOT_TEXT) await expect(auth.login(identity)).rejects.toThrow(TypeError);
    for (const data of [new Map(), { a: Number.NaN }, [new Uint8Array(1)], 1n])
      await expect(auth.login('ann', { data })).rejects.toThrow(TypeError);
    await expect(create({ cookie: { name: 'x'.repeat(4096) } }).login('ann')).rejects.toThrow('4096');
    expect(store.size).toBe(0);
  });
});

describe.each(['stored', 'sessions'])('ending %s logins', (mode) => {
  const ended = mode === 'stored' ? 'revoked' : 'invalid_token';

  test('logout ends one login and its renewals', async () => {
    const auth = MODES[mode]();
    const [login, other, bearer] = [
      await auth.login('ann'),
      await auth.login('ann'),
      await auth.login('ann', { cookies: false }),
    ];
    clock.time += 13 * DAY;
    const [renewed, kept] = [
      await auth.authenticate(withCookie(login)),
      await auth.authenticate(withCookie(other)),
    ];
    await auth.logout(withBearer(bearer, {}, 'POST'));
    expect(await outcome(auth.authenticateToken(bearer.token))).toBe(ended);
    clock.time += 2 * DAY;
    await auth.logout(posted(login));
    expect([
      await outcome(auth.authenticate(withCookie(renewed))),
      await outcome(auth.authenticate(withCookie(kept))),
    ]).toEqual([ended, 'ok']);
  });

  test('a sibling origin can still clear the cookies of an ended login', async () => {
    const auth = MODES[mode]();
    const login = await auth.login('ann');
    await auth.revokeAll('ann');
    expect(
      await outcome(
        auth.logout(withCookie(login, { 'sec-fetch-site': 'same-site', 'x-auth': login.csrfToken }, 'POST')),
      ),
    ).toBe('ok');
  });

  test('an outage is no refusal, and lets nobody in', async () => {
    const auth = MODES[mode]();
    const login = await auth.login('ann');
    for (const name of ['get', 'add', 'delete', 'list'])
      store[name] = () => Promise.reject(new Error('down'));
    for (const call of [
      () => auth.authenticate(withCookie(login)),
      () => auth.login('ann'),
      () => auth.logout(posted(login)),
      () => auth.revokeAll('ann'),
    ]) {
      await expect(call()).rejects.toThrow(StoreError);
    }
  });
});

describe('signed logins', () => {
  test('a credential from the future is refused past clockSkew', async () => {
    const auth = MODES.signed();
    const login = await auth.login('ann');
    clock.time -= 5 * MINUTE;
    expect(await outcome(auth.authenticate(withCookie(login)))).toBe('ok');
    clock.time--;
    expect(await outcome(auth.authenticate(withCookie(login)))).toBe('invalid_issued');
  });

  test('a renewal moves to the current key, and keeps its CSRF token', async () => {
    const login = await MODES.signed().login('ann');
    const keys = { new: SECRET.toUpperCase() };
    const renewed = await MODES.signed({
      secret: { current: 'new', keys: { ...keys, old: SECRET } },
    }).authenticate(withCookie(login), { renewal: 'force' });
    const retired = MODES.signed({ secret: { current: 'new', keys } });
    expect(await outcome(retired.authenticate(posted({ ...renewed, csrfToken: login.csrfToken })))).toBe(
      'ok',
    );
    expect(await outcome(retired.authenticate(withCookie(login)))).toBe('invalid_token');
  });

  test('a renewal that no longer fits a cookie is left out', async () => {
    const login = await MODES.signed().login('ann', { data: 'x'.repeat(2700) });
    const id = 'k'.repeat(128);
    clock.time += 8 * DAY;
    const found = await MODES.signed({ secret: { current: id, keys: { [id]: SECRET } } }).authenticate(
      withCookie(login),
    );
    expect([found.expiresAt, [...found.headers]]).toEqual([login.expiresAt, []]);
  });

  test('shorter lifetimes reach old credentials, and longer ones do not', async () => {
    const { token } = await MODES.signed().login('ann', { cookies: false });
    clock.time += 2 * DAY;
    for (const shorter of [{ idleTimeout: '1d' }, { maxAge: '1d' }])
      expect(await outcome(MODES.signed(shorter).authenticateToken(token))).toBe('expired');
    clock.time += 12 * DAY;
    expect(await outcome(MODES.signed({ idleTimeout: '30d' }).authenticateToken(token))).toBe('expired');
  });

  test('encrypt hides the identity, differently each time', async () => {
    const tokens = await Promise.all(
      [1, 2].map(async () => credentialOf(await MODES.encrypted().login('ann@example.com'))),
    );
    expect(tokens[0].split('.')[3].slice(0, 8)).not.toBe(tokens[1].split('.')[3].slice(0, 8));
    expect(
      tokens[0]
        .split('.')
        .map((part) => Buffer.from(part, 'base64url'))
        .join(),
    ).not.toContain('ann@');
  });

  test("an app's own tokener cannot make a login", async () => {
    const { token } = await MODES.signed().login('ann', { cookies: false });
    const copy = createTokener({ secret: SECRET, purpose: 'auth', ttl: 'never' }).issue(
      JSON.parse(Buffer.from(token.split('.')[1], 'base64url')),
    );
    expect(await outcome(MODES.signed().authenticateToken(copy))).toBe('invalid_token');
    expect(await outcome(MODES.stored().authenticateToken(token))).toBe('revoked');
  });

  test('what cannot work throws', async () => {
    await expect(MODES.signed().revokeAll('ann')).rejects.toThrow('needs a store');
    await expect(MODES.signed().login('ann', { data: 'x'.repeat(3000) })).rejects.toThrow(RangeError);
    await expect(MODES.signed().authenticate({ headers: {} })).rejects.toThrow('@ids/auth/node');
    expect(() => MODES.signed({ renewAfter: '14d' })).toThrow(RangeError);
    for (const options of [
      { secret: undefined },
      { idleTimeout: 3600 },
      { store: new Map() },
      { sessions: createSessions({ store, nonce: true }) },
      { headers: { auth: 'a b' } },
      { headers: { csrf: 'a' } },
      { cookie: { name: 'a;b' } },
      { cookie: { name: '__Host-a', domain: 'example.com' } },
      { cookie: { name: '__Secure-a', secure: false } },
      { cookie: { sameSite: 'none', secure: false } },
    ]) {
      expect(() => MODES.signed(options)).toThrow(TypeError);
    }
  });

  test('cookie names follow their attributes', async () => {
    const first = async (cookie) =>
      (await MODES.signed({ cookie }).login('ann')).headers.getSetCookie()[0].replace(/=[^;]+/, '');
    expect(await first({ secure: false })).toBe('auth; Max-Age=1209600; Path=/; HttpOnly; SameSite=Lax');
    expect(await first({ domain: 'example.com' })).toMatch(/^__Secure-auth;.*Domain=example.com;.*Secure/);
  });
});

test('with sessions, a login can be listed, updated and ended by id', async () => {
  const sessions = createSessions({ store });
  const auth = createAuth({ sessions });
  const login = await auth.login('ann', { data: 1 });
  expect(await outcome(auth.update(withCookie(login, {}, 'POST'), () => 9))).toBe('csrf');
  const { sessionId, data } = await auth.update(posted(login), (count) => count + 1);
  expect([data, await sessions.list('ann')]).toMatchObject([2, [{ id: sessionId, data: 2 }]]);
  await sessions.rotate(credentialOf(login), { grace: '1m' });
  expect([...(await auth.authenticate(withCookie(login), { renewal: 'force' })).headers]).toEqual([]);
  await sessions.destroyById('ann', sessionId);
  expect(await outcome(auth.authenticate(withCookie(login)))).toBe('invalid_token');
});
