// `required({ recent, redirect })`, on every adapter.
import { describe, expect, onTestFinished, test } from 'vitest';
import { createAuth } from '../src/index.ts';
import { ORIGIN, withOwner } from './accounts.ts';
import { FRAMEWORKS } from './frameworks.ts';
import { MINUTE, request, SECRET } from './helpers.ts';

const PAGE = { accept: 'text/html,application/xhtml+xml' };

describe.each(FRAMEWORKS)('$name', ({ authOf, start }) => {
  async function serve() {
    const policy = { isRequired: false };
    const { app, owner } = await withOwner({ requireTwoFactor: () => policy.isRequired });
    const guard = authOf(app.accounts.auth);
    const handle = async ({ current }) => ({ body: current(guard).method });
    const server = await start({
      '/plain': { before: guard.required({ recent: true }), handle },
      '/billing': { before: guard.required({ recent: true, redirect: true, csrf: 'never' }), handle },
      '/out': { handle: ({ logout }) => logout(guard).then(() => ({ body: 'out' })) },
    });
    onTestFinished(server.close);
    async function visit(path, headers, method) {
      const response = await server.send(path, {
        method,
        redirect: 'manual',
        headers: { cookie: owner.jar.header(), ...headers },
      });
      if (response.status !== 200) expect(response.headers.get('cache-control')).toBe('no-store');
      return `${response.status} ${response.headers.get('location')?.replace(ORIGIN, '') ?? (await response.text())}`;
    }
    return { app, owner, policy, visit };
  }

  test('a navigation goes to the page that helps, with a way back, and other requests get JSON', async () => {
    const { app, owner, policy, visit } = await serve();
    const answers = async () => [
      await visit('/billing', PAGE),
      await visit('/billing'),
      await visit('/plain', PAGE),
    ];
    const rejected = (page, status, code) => [
      `303 ${page}?returnTo=%2Fbilling`,
      ...Array(2).fill(`${status} {"error":"${code}"}`),
    ];
    expect(await answers()).toEqual(Array(3).fill('200 sign_up'));
    policy.isRequired = true;
    expect(await answers()).toEqual(rejected('/two-factor', 403, 'two_factor_required'));
    await owner.addTotp();
    app.clock.time += 10 * MINUTE;
    expect(await answers()).toEqual(rejected('/reauthenticate', 401, 'sign_in_again'));
    owner.jar.keep(await app.accounts.auth.login((await app.row()).id));
    expect(await answers()).toEqual(rejected('/reauthenticate', 403, 'two_factor_required'));
    const { token } = await app.accounts.auth.login((await app.row()).id, { cookies: false });
    expect(await visit('/out', { authorization: `Bearer ${token}` })).toBe('200 out');
    await owner.must('sign-out');
    expect(await answers()).toEqual(rejected('/sign-in', 401, 'no_auth_data'));
    expect(await visit('/billing', { ...PAGE, authorization: 'Bearer made.up' })).toBe(
      '401 {"error":"invalid_token"}',
    );
    expect(await visit('/billing', { ...PAGE, referer: `${ORIGIN}/cart?step=2` }, 'POST')).toBe(
      '303 /sign-in?returnTo=%2Fcart%3Fstep%3D2',
    );
    expect(await visit('/billing', { ...PAGE, referer: 'https://evil.example/cart' }, 'POST')).toBe(
      '303 /sign-in',
    );
  });

  test('both throw at start-up on a plain createAuth', () => {
    const guard = authOf(createAuth({ secret: SECRET }));
    for (const name of ['recent', 'redirect']) {
      expect(() => guard.required({ [name]: true })).toThrow(
        `required can take ${name} only with accounts.auth`,
      );
      expect(() => guard.required({ [name]: 'yes' })).toThrow(`${name} must be`);
      expect(guard.required({ [name]: false })).toEqual(expect.any(Function));
    }
  });
});

test('authenticate takes them too, and its way back is always a path of our own', async () => {
  await expect(createAuth({ secret: SECRET }).authenticate(request(), { recent: true })).rejects.toThrow(
    TypeError,
  );
  const { auth } = (
    await withOwner({ origins: 'https://www.example', pages: { signIn: '/door?from=app#form' } })
  ).app.accounts;
  const locationOf = (auth, url) =>
    auth
      .authenticate(new Request(url, { headers: { 'sec-fetch-mode': 'navigate' } }), { redirect: true })
      .catch((error) => error.getResponse().headers.get('location'));
  expect(await locationOf(auth, 'http://inner:3000/notes?q=a%20b')).toBe(
    `${ORIGIN}/door?from=app&returnTo=%2Fnotes%3Fq%3Da%2520b#form`,
  );
  expect(await locationOf(auth, `${ORIGIN}//evil.example`)).toBe(`${ORIGIN}/door?from=app#form`);
  const split = (await withOwner({ origins: 'https://www.example', pages: { home: 'https://www.example/' } }))
    .app.accounts.auth;
  expect(await locationOf(split, `${ORIGIN}/export`)).toBe('https://www.example/sign-in');
  await expect(auth.authenticateToken('made.up', { recent: true })).rejects.toThrow(/recent/);
});
