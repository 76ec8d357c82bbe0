// The gate, what a session says about itself, reauthentication and required 2FA.
import { describe, expect, test, vi } from 'vitest';
import { createAccounts } from '../src/accounts/index.ts';
import {
  ANN,
  EVE,
  errorCodeOf,
  holdNext,
  importedRow,
  NEW_PASSWORD,
  ORIGIN,
  PASSWORD,
  startApp,
  withOwner,
} from './accounts.ts';
import { MINUTE } from './helpers.ts';

const asAnswer = (calling) =>
  calling.then(
    ({ status, token }) => ({ result: status, token }),
    ({ code }) => ({ result: code }),
  );

/** Ann, with every way in. Each way takes a browser and more fields. */
async function withEveryWay(options) {
  const world = await withOwner(options);
  const { app, owner } = world;
  await owner.useProvider('google/link');
  const [device, { id }] = [await owner.addPasskey(), await app.row()];
  const ways = {
    password: (browser, fields) => browser.signIn(PASSWORD, ANN, fields),
    magic_link: (browser, fields) => browser.useMagicLink(ANN, fields),
    passkey: async (browser, fields) =>
      browser.post('sign-in/passkey', { response: await browser.assertion(device), ...fields }),
    'provider:google': (browser, fields) =>
      browser.useProvider('google', { auth_time: app.clock.time / 1000 }, fields),
    'custom:saml': (browser, fields) => asAnswer(browser.useSaml(id, fields)),
  };
  return { ...world, id, ways };
}

const WAYS = ['password', 'magic_link', 'passkey', 'provider:google', 'custom:saml'];

describe('allowSignIn', () => {
  test.each(WAYS)('is asked once about %s, and only true allows', async (method) => {
    const allowSignIn = vi.fn(async () => true);
    const { app, thief: user, id, ways } = await withEveryWay({ allowSignIn });
    for (const verdict of [false, 'yes', undefined]) {
      allowSignIn.mockResolvedValueOnce(verdict);
      expect([(await ways[method](user)).result, await user.email()]).toEqual(['not_allowed', undefined]);
      expect(app.events.at(-1)).toMatchObject({ type: 'refusal', userId: id, method });
    }
    allowSignIn.mockClear();
    await ways[method](user);
    const proof = method === 'provider:google' ? expect.objectContaining({ subject: '1076' }) : undefined;
    expect(allowSignIn.mock.calls).toEqual([[{ user: { id, email: ANN, profile: {} }, method, proof }]]);
    expect(app.events.at(-1)).toEqual({ type: 'signed_in', userId: id, method, address: user.address });
    expect(await user.login()).toMatchObject({
      method,
      recent: true,
      twoFactor: method === 'passkey',
      emailVerified: true,
      actor: undefined,
    });
  });

  test('is asked again at the second factor, never after a wrong proof, and ends no session', async () => {
    const allowSignIn = vi.fn(() => true);
    const { app, owner, thief } = await withOwner({ allowSignIn });
    const { key } = await owner.addTotp();
    const { token } = await thief.signIn();
    allowSignIn.mockClear().mockReturnValue(false);
    expect((await thief.signIn(NEW_PASSWORD)).error).toBe('bad_credentials');
    expect(await thief.try('second-step', { token, code: app.codeOf(key) })).toBe('not_allowed');
    expect([allowSignIn.mock.calls, await owner.email()]).toMatchObject([[[{ method: 'password' }]], ANN]);
  });

  test('stops a reset before it changes anything, and a sign-up after its row is made', async () => {
    const allowSignIn = vi.fn(() => true);
    const { app, owner, thief } = await withOwner({ allowSignIn });
    await app.accounts.issueApiKey(await owner.login());
    const row = await app.row();
    allowSignIn.mockReturnValue(false);
    expect((await thief.reset()).error).toBe('not_allowed');
    expect([await app.row(), (await app.apiKeys.list(row.id)).length]).toEqual([row, 1]);
    expect(
      await thief.try('sign-up/finish', { token: await thief.link('sign_up', EVE), password: PASSWORD }),
    ).toBe('not_allowed');
    expect(allowSignIn.mock.calls.slice(-2)).toMatchObject([
      [{ method: 'reset' }],
      [{ method: 'sign_up', user: { email: EVE } }],
    ]);
  });

  test("does not put a provider's tokens in an event when it throws", async () => {
    const allowSignIn = ({ proof }) =>
      !proof ||
      Promise.reject(
        Object.assign(new Error(`No answer to ${proof.tokens.accessToken}`), { config: proof.tokens }),
      );
    const app = startApp({ allowSignIn });
    expect((await app.browser().useProvider('google')).error).toBe('server_error');
    expect(app.events.at(-1).error).toEqual(expect.objectContaining({ message: 'No answer to [hidden]' }));
    expect(app.events.at(-1).error.config).toBeUndefined();
  });

  test('lets nobody in when it throws, or when the user is disabled while it runs', async () => {
    const allowSignIn = vi.fn(() => true);
    const { app, thief } = await withOwner({ allowSignIn });
    allowSignIn.mockRejectedValueOnce(new Error('down'));
    expect((await thief.signIn()).error).toBe('server_error');
    allowSignIn.mockImplementation(({ user }) => app.accounts.disable(user.id).then(() => true));
    expect([(await thief.useMagicLink()).error, await thief.email()]).toEqual(['revoked', undefined]);
  });
});

test('allowEmailChange is asked at both steps, and only true allows', async () => {
  const allowEmailChange = vi.fn(async () => 'yes');
  const { app, owner } = await withOwner({ allowEmailChange });
  expect([await owner.try('email', { email: EVE }), app.mailsOf('confirm_email')]).toEqual([
    'not_allowed',
    [],
  ]);
  allowEmailChange.mockResolvedValueOnce(true);
  const token = await owner.link('confirm_email', EVE);
  expect(await owner.try('email/finish', { token })).toBe('not_allowed');
  allowEmailChange.mockResolvedValueOnce(true);
  expect(await owner.try('email/finish', { token })).toBe('signed_in');
  expect(allowEmailChange).toHaveBeenLastCalledWith(
    { id: (await app.row(EVE)).id, email: ANN, profile: {} },
    EVE,
  );
});

test('publicUser adds fields, and cannot replace id or email', async () => {
  const publicUser = vi.fn((user) => ({ ...user, id: 'other', email: EVE, plan: 'free' }));
  const { app, owner } = await withOwner({ publicUser });
  const user = { id: (await app.row()).id, email: ANN, profile: {}, plan: 'free' };
  expect([(await owner.get('session')).user, (await app.accounts.getUser(user.id)).user]).toEqual([
    user,
    user,
  ]);
  publicUser.mockReturnValue('free');
  expect([(await owner.get('session')).error, app.events.at(-1).error.message]).toEqual([
    'server_error',
    expect.stringContaining('publicUser'),
  ]);
});

describe('accounts.signIn', () => {
  test('gives the cookies and the URL, replaces the session, and asks for a code', async () => {
    const { app, owner } = await withOwner();
    const [{ id }, earlier] = [await app.row(), owner.copy()];
    const result = await owner.useSaml(id, { returnTo: '/notes', remember: false });
    expect(result).toEqual({
      status: 'signed_in',
      url: `${ORIGIN}/notes?status=signed_in`,
      headers: expect.any(Headers),
      csrfToken: (await owner.login()).csrfToken,
    });
    expect([
      result.headers.get('cache-control'),
      await earlier.email(),
      (await owner.get('session')).remember,
    ]).toEqual(['no-store', undefined, false]);

    const { key } = await owner.addTotp();
    const user = app.browser();
    expect(await user.useSaml(id, { returnTo: '/notes' })).toMatchObject({
      status: 'second_step',
      url: `${ORIGIN}/second-step?status=second_step&returnTo=%2Fnotes`,
    });
    expect(await user.email()).toBeUndefined();
    await user.form('second-step', { code: app.codeOf(key) });
    expect(await user.get('session')).toMatchObject({ method: 'custom:saml', twoFactor: true });

    const { token, headers } = await app.browser().useSaml(id, { cookies: false });
    const bearer = await app.browser().must('second-step', { token, code: app.codeOf(key) });
    expect([
      headers.getSetCookie(),
      (await app.accounts.auth.authenticateToken(bearer.token)).identity,
    ]).toEqual([[], id]);
  });

  test('signs in an imported row, and cannot pass for one of our methods', async () => {
    const app = startApp();
    await app.users.create(await importedRow(), {});
    const user = app.browser();
    const { url } = await user.useSaml('7', {
      method: 'passkey',
      emailVerified: true,
      returnTo: '//evil.example',
    });
    expect(url).toBe(`${ORIGIN}/?status=signed_in`);
    expect(await user.login()).toMatchObject({ identity: '7', method: 'custom:passkey', twoFactor: false });
  });

  test.each([
    [{ method: undefined }, /method must be/],
    [{ method: 'provider:google' }, /method must be a name/],
    [{ request: { headers: {} } }, /Fetch Request/],
    [{ address: undefined }, /address must be/],
    [{ remember: 'no' }, /remember must be/],
    [{ twoFactor: true }, /twoFactor/],
  ])('rejects %o', async (options, message) => {
    const { app, thief } = await withOwner();
    const { id } = await app.row();
    await expect(thief.useSaml(id, options)).rejects.toThrow(message);
    expect((await app.accounts.getUser(id)).sessions).toHaveLength(1);
  });
});

describe('reauthentication', () => {
  const reauthenticate = true;

  test.each(WAYS)('by %s makes the session recent, keeps its kind, and ends the old one', async (method) => {
    const { app, owner, ways } = await withEveryWay();
    const { key } = await owner.addTotp();
    await owner.must('second-step', {
      ...(await owner.signIn(PASSWORD, ANN, { remember: false })),
      code: app.codeOf(key),
    });
    app.clock.time += 10 * MINUTE;
    const earlier = owner.copy();
    const { result, token } = await ways[method](owner, { reauthenticate, remember: true });
    if (method !== 'passkey') {
      expect([result, (await owner.login()).recent]).toEqual(['second_step', false]);
      await owner.must('second-step', { token, code: app.codeOf(key), cookies: false });
    }
    expect(await owner.get('session')).toMatchObject({
      method,
      recent: true,
      remember: false,
      twoFactor: true,
    });
    expect(await earlier.email()).toBeUndefined();
  });

  test.each(WAYS)("by %s does not accept another user's proof", async (method) => {
    const { app, thief: eve, ways } = await withEveryWay();
    await eve.signUp(EVE);
    app.clock.time += 10 * MINUTE;
    const answer =
      method === 'magic_link'
        ? await eve.post('magic-link/finish', { ...(await eve.magicLink()).byLink, reauthenticate })
        : await ways[method](eve, { reauthenticate });
    expect(answer.result).toBe('unexpected_identity');
    expect(await eve.get('session')).toMatchObject({ user: { email: EVE }, recent: false });
  });

  test('needs a session, no email address, and a route that can do it', async () => {
    const { app, owner, thief } = await withOwner();
    expect((await thief.signIn(PASSWORD, ANN, { reauthenticate })).error).toBe('no_auth_data');
    expect(await owner.try('magic-link', { email: EVE, reauthenticate })).toBe('unexpected_identity');
    expect((await owner.reset({ reauthenticate })).error).toBe('bad_request');
    expect(
      await owner.try('magic-link/finish', { ...(await owner.magicLink(EVE)).byLink, reauthenticate }),
    ).toBe('unexpected_identity');
    expect(await app.row(EVE)).toBeUndefined();
    const bearer = {
      authorization: `Bearer ${(await thief.signIn(PASSWORD, ANN, { cookies: false })).token}`,
    };
    expect((await thief.post('sign-in', { password: PASSWORD, reauthenticate }, bearer)).token).toEqual(
      expect.any(String),
    );
    expect((await thief.get('session', bearer)).user).toBe(null);
  });

  test('finishes only in the session that asked, and another browser does not use it up', async () => {
    const { app, owner, thief: other } = await withOwner();
    const { key } = await owner.addTotp();
    await other.must('second-step', { ...(await other.signIn()), code: app.codeOf(key) });
    const { byLink } = await owner.magicLink(ANN, { reauthenticate });
    const elsewhere = async (...call) => [await other.try(...call), await app.browser().try(...call)];
    expect(await elsewhere('magic-link/finish', byLink)).toEqual(['invalid_token', 'invalid_token']);
    const fields = { token: (await owner.must('magic-link/finish', byLink)).token, code: app.codeOf(key) };
    expect(await elsewhere('second-step', fields)).toEqual(['invalid_token', 'invalid_token']);
    expect(await owner.try('second-step', fields)).toBe('signed_in');
  });

  test('does not outlive a session that is ended meanwhile', async () => {
    const { app, owner } = await withOwner();
    const held = holdNext(app, 'users.byEmail');
    const answer = owner.post('sign-in', { password: PASSWORD, reauthenticate });
    await held.reached;
    await owner.copy().must('sign-out');
    held.release();
    expect([(await answer).error, (await app.accounts.getUser((await app.row()).id)).sessions]).toEqual([
      'revoked',
      [],
    ]);
  });

  test.each(['google', 'apple'])('%s gets max_age=0, and must give a fresh auth_time', async (name) => {
    const { app, owner } = await withOwner();
    await owner.useProvider(`${name}/link`);
    app.clock.time += 10 * MINUTE;
    const urlOf = async (fields) => new URL((await owner.must(`providers/${name}`, fields)).url);
    expect([
      (await urlOf({ reauthenticate })).searchParams.get('max_age'),
      (await urlOf()).searchParams.get('max_age'),
    ]).toEqual(['0', null]);
    const now = app.clock.time / 1000;
    for (const claims of [{}, { auth_time: now - 60 }]) {
      const answer = await owner.useProvider(name, claims, { reauthenticate, returnTo: '/billing' });
      expect([answer.page, { ...answer }]).toEqual([
        '/reauthenticate',
        { error: 'sign_in_again', returnTo: '/billing' },
      ]);
    }
    const stranger = { auth_time: now, sub: 'other', email: EVE };
    expect([(await owner.useProvider(name, stranger, { reauthenticate })).error, await app.row(EVE)]).toEqual(
      ['unexpected_identity', undefined],
    );
    const earlier = owner.copy();
    await owner.useProvider(name, { auth_time: now }, { reauthenticate });
    expect([(await owner.login()).recent, await earlier.email()]).toEqual([true, undefined]);
  });

  test('a form leads to its page only in an app that names one, and a wrong password leads back there', async () => {
    const { app, owner } = await withOwner();
    app.clock.time += 10 * MINUTE;
    expect((await owner.form('delete')).page).toBe('/sign-in');
    app.accounts = createAccounts({ ...app.options, pages: { reauthenticate: '/confirm' } });
    expect(await owner.form('delete')).toMatchObject({
      page: '/confirm',
      error: 'sign_in_again',
      returnTo: '/account',
    });
    const fields = { reauthenticate, returnTo: '/account' };
    expect(await owner.form('sign-in', { ...fields, password: NEW_PASSWORD })).toMatchObject({
      page: '/confirm',
      error: 'bad_credentials',
      returnTo: '/account',
    });
    expect((await owner.form('sign-in', { ...fields, password: PASSWORD })).page).toBe('/account');
  });
});

describe('requireTwoFactor', () => {
  async function promoted() {
    const requireTwoFactor = vi.fn(() => false);
    const world = await withOwner({ requireTwoFactor });
    const [login, device] = [await world.owner.login(), await world.owner.addPasskey()];
    const comeBack = await world.owner.leaveFor('google/link');
    requireTwoFactor.mockReturnValue(true);
    return { ...world, login, device, comeBack, requireTwoFactor };
  }

  test('counts at once, until the user has set up an authenticator app, which they must then keep', async () => {
    const { app, owner, thief: other, login, device, comeBack } = await promoted();
    const { token } = await other.signIn(PASSWORD, ANN, { cookies: false });
    await other.usePasskey(device);
    const { auth, issueApiKey, impersonate } = app.accounts;
    for (const calling of [
      () => owner.login(),
      () => other.login(),
      () => auth.authenticateToken(token),
      () => issueApiKey(login),
      () => impersonate(login, login.identity),
    ])
      expect(await errorCodeOf(calling())).toBe('two_factor_required');
    expect(await comeBack()).toMatchObject({ page: '/two-factor', error: 'two_factor_required' });
    expect((await owner.post('password', { password: NEW_PASSWORD })).response.status).toBe(403);
    expect(await owner.get('session')).toMatchObject({ twoFactorRequired: true, totp: false });

    await owner.addTotp();
    expect(await owner.login()).toMatchObject({ twoFactor: true, method: 'sign_up' });
    expect(await owner.try('totp/remove')).toBe('two_factor_required');
    await owner.must('password', { password: NEW_PASSWORD });
    await other.usePasskey(device);
    expect([(await owner.login()).twoFactor, (await other.login()).twoFactor]).toEqual([true, true]);
    other.jar.keep(await auth.login(login.identity));
    expect(await errorCodeOf(other.login())).toBe('two_factor_required');
    expect(await other.try('totp/finish', await owner.must('totp'))).toBe('two_factor_required');
    expect(await other.try('sign-out')).toBe('done');
  });

  test.each([[async () => false], [() => Promise.reject(new Error('down'))], [() => undefined], [() => 0]])(
    'lets nobody in unless it gives a boolean: %s',
    async (hook) => {
      const { owner, requireTwoFactor } = await promoted();
      requireTwoFactor.mockImplementation(hook);
      await expect(owner.login()).rejects.toThrow(/result of requireTwoFactor must be true or false/);
      expect([(await owner.get('sessions')).error, await owner.try('sign-out')]).toEqual([
        'server_error',
        'done',
      ]);
    },
  );
});

test.each(['allowSignIn', 'allowEmailChange', 'requireTwoFactor', 'onInvitation', 'publicUser'])(
  '%s must be a function',
  (name) => {
    expect(() => startApp({ [name]: true })).toThrow(`${name} must be a function`);
  },
);
