// Options, bad input and forms. The stories, faults and races are in scenarios/.
import { readFileSync } from 'node:fs';
import { NOT_ERRORS, takeWarnings } from '@ids/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createAccounts, memoryUsers } from '../src/accounts/index.ts';
import { fastifyAuth } from '../src/adapters/fastify/index.ts';
import { honoAuth } from '../src/adapters/hono/index.ts';
import { nodeAuth } from '../src/adapters/node/index.ts';
import { memoryStore } from '../src/index.ts';
import { createPasskeys } from '../src/passkeys/index.ts';
import { usersContract } from '../src/testing/index.ts';
import { ANN, importedRow, ORIGIN, PASSWORD, startApp } from './accounts.ts';
import { DAY, SECRET } from './helpers.ts';
import { STAND_INS } from './providers.ts';
import { ACTIONS, ROUTES, sceneOf } from './scenarios/actions.ts';

const OPTIONS = { origin: ORIGIN, secret: SECRET, store: memoryStore(), users: memoryUsers(), sendMail() {} };
const { provider } = STAND_INS.google();

test.each([
  [{ origin: 'http://app.example' }, /origin must be https, or http on localhost/],
  [{ origin: `${ORIGIN}/auth` }, /no path/],
  [{ origins: ['*'] }, /Each of origins/],
  [{ secret: undefined }, /secret/],
  [{ store: {} }, /memoryStore/],
  [{ users: {} }, /users.byId.*memoryUsers/],
  [{ sendMail: undefined }, /sendMail/],
  [{ basePath: '/auth/' }, /no slash at its end/],
  [{ pages: { reset: 'https://other.example/reset' } }, /pages.reset .* listed in origins/],
  [{ pages: { login: '/in' } }, /login/],
  [{ name: 'A\nBcc: x' }, /one line/],
  [{ passkeys: true }, /createPasskeys/],
  [{ providers: provider }, /a list/],
  [{ providers: [provider, provider] }, /Two providers/],
  [{ apiKeys: {} }, /createApiKeys/],
  [{ allowSignUp: false }, /allowSignUp/],
  [{ minPasswordLength: 4 }, /minPasswordLength/],
  [{ limits: { mailsToRecipient: { window: '1d' } } }, /at most '1h'/],
  [{ limits: { mails: {} } }, /mails/],
  [{ recent: 10 }, /recent/],
  [{ cookie: { secure: false } }, /cookie.secure/],
  [{ hashing: { timeCost: 1 } }, /timeCost/],
  [{ baseUrl: ORIGIN }, /baseUrl/],
])('the option %j throws at start-up', (options, message) => {
  expect(() => createAccounts({ ...OPTIONS, ...options })).toThrow(message);
});

test.each([
  [undefined, /address/],
  [{ address: undefined, waitUntil: false }, /IP address/],
  [{ address: '192.0.2.1' }, /waitUntil/],
])('handle needs both of its options, and not %j', async (options, message) => {
  await expect(
    createAccounts(OPTIONS).handle(new Request(`${ORIGIN}/auth/session`), options),
  ).rejects.toThrow(message);
});

describe('a users table', () => {
  test.each(usersContract())('in memory: $name', ({ run }) =>
    expect(run(memoryUsers())).resolves.toBeUndefined(),
  );

  test.each([
    [
      'ignores the version',
      /update to version 1 gave true, not false/,
      (users) => ({
        update: async (user) => users.update({ ...user, version: (await users.byId(user.id)).version + 1 }),
      }),
    ],
    [
      'gives the row of a taken address',
      /create gave {.*, not undefined/,
      (users) => ({ create: async (user) => (await users.create(user, {})) ?? users.byEmail(user.email) }),
    ],
    [
      'cuts long text',
      /byId gave {/,
      (users) => ({
        update: (user) => users.update({ ...user, credentials: user.credentials.slice(0, 255) }),
      }),
    ],
  ])('that %s fails the contract', async (_, message, faultsOf) => {
    const users = memoryUsers();
    const runAll = async () => {
      for (const { run } of usersContract()) await run({ ...users, ...faultsOf(users) });
    };
    await expect(runAll()).rejects.toThrow(message);
  });

  test.each([
    [{ byId: async () => importedRow({ credentials: undefined }) }, /credentials .* a string or null/],
    [{ byId: async () => [await importedRow()] }, /one row/],
    [{ byId: async () => importedRow({ version: null }) }, /version/],
    [{ byId: async () => importedRow({ credentials: '{"v":2}' }) }, /newer release/],
    [{ update: () => ({ rowCount: 0 }) }, /true or false/],
    [{ update: () => false }, /nobody else wrote/],
  ])('with a mistake lets nobody in, and names it: %#', async (faults, message) => {
    const users = { ...memoryUsers(), byId: () => importedRow(), ...faults };
    await expect(createAccounts({ ...OPTIONS, users }).auth.login('7')).rejects.toThrow(message);
  });
});

async function signedIn(options) {
  const app = startApp(options);
  await app.users.create(await importedRow(), {});
  const user = app.browser();
  await user.signIn();
  return { app, user };
}

describe('bad input', async () => {
  const { app, user } = await signedIn({ limits: { mailsFromAddress: { limit: 1000 } } });
  const before = await app.row();

  async function expectRejected(answering, status, code = 'bad_request') {
    const mails = app.mails.length;
    const { response, error, message } = await answering;
    expect([response.status, error, typeof message]).toEqual([status, code, 'string']);
    expect([await app.row(), app.mails.length, await user.email()]).toEqual([before, mails, ANN]);
  }

  const POSTS = Object.keys(ROUTES).filter(
    (path) => ROUTES[path].method === 'POST' && !ROUTES[path].isCallback,
  );

  test.each(POSTS)('a bad body or origin at %s', async (path) => {
    const send = (body, type = 'application/json') =>
      user.send(user.requestTo(path, { method: 'POST', body, headers: { 'content-type': type } }));
    for (const body of ['{', '[]', 'null', Uint8Array.of(0xff)]) await expectRejected(send(body), 400);
    await expectRejected(send('{}', 'text/plain'), 415);
    await expectRejected(send(JSON.stringify({ more: 'x'.repeat(0x1_0000) })), 413);
    await expectRejected(user.post(path, {}, { origin: 'https://evil.example' }), 403, 'csrf');
    await expectRejected(user.post(path, {}, { origin: 'null', 'sec-fetch-site': 'same-site' }), 403, 'csrf');
    await expectRejected(user.get(path), 405);
  });

  test.each([
    'Ann <ann@example.com>',
    'ann@example.com,eve@example.com',
    'ann＠example.com',
    'eve＠evil.example@example.com',
    '"eve@evil.example"@example.com',
    'eve%evil.example@example.com',
    '=?utf-8?q?eve=40evil.example=3e?=@example.com',
    'ann(x)@example.com',
    'ann@example.com\r\nBcc: eve@example.com',
    'a\u200bnn@example.com',
    'ann\ufe0f@example.com',
    'ann@example。com',
    'ann@[192.0.2.1]',
    'ann@192.0.2.1',
    'ann@example',
    'a..b@example.com',
    `${'a'.repeat(65)}@example.com`,
  ])('%j is no mailbox', async (email) => {
    expect(await user.try('sign-up', { email })).toBe('bad_email');
  });

  test.each(["o'brien+tag@mail.example.co.uk", 'zoë@bücher.example', '用户@例子.广告'])(
    '%s is one',
    async (email) => {
      expect(await user.link('sign_up', email)).toEqual(expect.any(String));
    },
  );

  test('an old password is not taken and left unchecked, and an unknown route is 404', async () => {
    await expectRejected(user.post('password', { password: PASSWORD, currentPassword: 'wrong' }), 400);
    for (const path of ['constructor', 'providers/other', 'session//'])
      await expectRejected(user.get(path), 404);
  });

  test('a form cannot run a route that answers with data', async () => {
    const paths = POSTS.filter((path) => ROUTES[path].returnsData);
    expect(paths).toEqual(
      expect.arrayContaining(['totp', 'totp/finish', 'recovery-codes', 'passkeys/options']),
    );
    for (const path of paths) expect((await user.form(path)).error).toBe('bad_request');
  });
});

describe('junk in each field of a request that otherwise works', () => {
  const JUNK = [1.5, ['x'], [], 'nul\0', '\ud800', 'x'.repeat(5000), JSON.parse('{"__proto__":{}}')];
  const codeFor = (name, junk) =>
    ({ email: 'bad_email', profile: 'bad_profile' })[name] ??
    // Any object passes for a passkey's response, and is then no valid one.
    (name === 'response' && junk === JUNK.at(-1) ? 'bad_credentials' : 'bad_request');

  test.each(ACTIONS.filter(({ route }) => route?.method === 'POST' && !route.isCallback))(
    '$name',
    async (action) => {
      const { app, user, act } = await sceneOf(action);
      const { post } = user;
      let tried = 0;
      user.post = async (path, good) => {
        if (path !== action.path) return post(path, good);
        const before = [await app.row(), app.mails.length];
        for (const name of [...Object.keys(action.route.fields), 'returnTo']) {
          for (const junk of JUNK) {
            const { error } = await post(path, { ...good, [name]: junk });
            expect(error, `${name}: ${JSON.stringify(junk).slice(0, 20)}`).toBe(codeFor(name, junk));
            tried++;
          }
        }
        expect([await app.row(), app.mails.length]).toEqual(before);
        return post(path, good);
      };
      expect((await act()).error).toBeUndefined();
      expect(tried).toBeGreaterThan(0);
    },
  );
});

test('whatever a hook throws, nobody is let in, and it is heard', async () => {
  for (const thrown of NOT_ERRORS) {
    const app = startApp({ passwordRule: () => Promise.reject(thrown) });
    const user = app.browser();
    const token = await user.link('sign_up', ANN);
    expect(await user.try('sign-up/finish', { token, password: PASSWORD })).toBe('server_error');
    expect([app.events.at(-1).type, await app.row()]).toEqual(['outage', undefined]);
  }
});

test('forms go to their pages, and never to another site', async () => {
  const { app, user } = await signedIn();
  const to = async (path, fields) =>
    (await user.form(path, fields)).response.headers.get('location').replace(ORIGIN, '');
  const token = await user.link('reset', ANN);
  expect(await to('reset', { token, password: 'short' })).toBe(`/reset?token=${token}&error=weak_password`);
  expect(await to('sign-in', { email: 'x', returnTo: '/a' })).toBe('/sign-in?error=bad_email&returnTo=%2Fa');
  expect(await to('sessions/end', { others: 'on', returnTo: '/a?error=x#b' })).toBe('/a?status=done#b');
  for (const returnTo of ['//evil.example', '/\\evil.example', '/.//evil.example', 'https://evil.example'])
    expect(await to('sessions/end', { others: 'on', returnTo })).toBe('/account?status=done');
  expect(await to('second-step', { code: '1' })).toBe('/sign-in?error=invalid_token');
  app.clock.time += DAY;
  expect(await to('delete')).toBe('/sign-in?error=sign_in_again&returnTo=%2Faccount');
  app.around = (name, call) => (name === 'users.byId' ? new Promise(() => {}) : call());
  expect(await to('sign-out')).toBe('/?status=done');
  expect(await to('email/finish', { token: 'a.b' })).toBe(
    '/sign-in?error=no_auth_data&returnTo=%2Ffinish-email%3Ftoken%3Da.b',
  );
});

test.each([nodeAuth, fastifyAuth, honoAuth])('$name refuses the handler in place of its auth', (adapter) => {
  expect(() => adapter(createAccounts(OPTIONS))).toThrow(`${adapter.name} takes accounts.auth`);
});

test('a page that is open under another name than the origin gets a warning', async () => {
  await startApp()
    .browser()
    .post('sign-out', {}, { origin: 'http://127.0.0.1:3000', 'sec-fetch-site': 'same-origin' });
  expect(takeWarnings()).toEqual([expect.stringContaining(`Open the app at ${ORIGIN}`)]);
});

test('one fault does not keep another out of the log, and a flood of them is cut short', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + DAY });
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => void [vi.useRealTimers(), log.mockRestore()]);
  const faults = [...'aabcdefg'];
  const app = startApp({ onEvent: undefined, allowSignUp: () => Promise.reject(new Error(faults.shift())) });
  while (faults.length > 0) await app.browser().post('sign-up', { email: `${faults.length}@example.com` });
  expect(log.mock.calls.map(([line]) => line.at(-1)).join('')).toBe('abcde');
});

// Users hold values like these. Add to the fixture for a new format; never change what is in it.
test('a stored account still opens: its login, link, app, recovery code, passkey and provider', async () => {
  const saved = JSON.parse(readFileSync(new URL('./fixtures/accounts.json', import.meta.url), 'utf8'));
  const [store, users] = [memoryStore(), memoryUsers()];
  for (const [key, value] of saved.entries) await store.add(key, value, DAY);
  await users.create(saved.row, {});
  const now = () => saved.time;
  const passkeys = createPasskeys({ origin: ORIGIN, name: 'Example', secret: SECRET, store, now });
  const app = startApp({ store, users, now, passkeys });
  app.clock.time = saved.time;
  const user = app.browser();
  expect(await user.get('session', { cookie: saved.cookie })).toMatchObject({
    user: { email: ANN },
    recoveryCodes: 10,
    passkeys: [{ name: 'Zoë’s 🔑' }],
  });
  expect(await user.try('sign-in/passkey', { response: saved.assertion })).toBe('signed_in');
  expect((await user.useProvider('google')).status).toBe('second_step');
  expect(await user.try('second-step', { code: app.codeOf(saved.key) })).toBe('signed_in');
  expect(await user.try('reset', { token: saved.link, password: PASSWORD, code: saved.recoveryCode })).toBe(
    'signed_in',
  );
});
