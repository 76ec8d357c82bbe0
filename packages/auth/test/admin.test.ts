// What an administrator's calls do.
import { describe, expect, test } from 'vitest';
import {
  ANN,
  EVE,
  errorCodeOf,
  holdNext,
  importedRow,
  NEW_PASSWORD,
  PASSWORD,
  startApp,
  THIEFS_PASSWORD,
  withOwner,
} from './accounts.ts';
import { DAY, MINUTE } from './helpers.ts';

const credentialsOf = async (app, email) => JSON.parse((await app.row(email)).credentials);

async function withEverything(options) {
  const world = await withOwner(options);
  const { app, owner } = world;
  await owner.useProvider('google/link');
  const device = await owner.addPasskey();
  const { key } = await owner.addTotp();
  const apiKey = await app.accounts.issueApiKey(await owner.login());
  return { ...world, device, key, apiKey, id: (await app.row()).id };
}

test('getUser has the fields of GET session and GET sessions, and no secret', async () => {
  const { app, owner, id } = await withEverything();
  const { user, hasPassword, totp, recoveryCodes, passkeys, providers } = await owner.get('session');
  const sessions = (await owner.get('sessions')).sessions.map(({ current: _, ...session }) => session);
  expect(JSON.parse(JSON.stringify(await app.accounts.getUser(id)))).toEqual({
    ...{ user, hasPassword, totp, recoveryCodes, passkeys, providers, sessions },
    emailVerified: true,
    disabled: false,
  });
  expect([recoveryCodes, passkeys.length, sessions.length]).toEqual([10, 1, 1]);
});

test.each(['getUser', 'disable', 'enable'])(
  '%s throws for an unknown id, and for an option',
  async (name) => {
    const { app } = await withOwner();
    await expect(app.accounts[name]('nobody')).rejects.toThrow(RangeError);
    await expect(app.accounts[name]((await app.row()).id, { until: 1 })).rejects.toThrow(TypeError);
  },
);

describe('disable', () => {
  test('ends all access, and nothing comes back on enable', async () => {
    const { app, owner: thief, thief: owner, key, id } = await withEverything();
    const [reset, { byLink }, { token }] = [
      await thief.link('reset', ANN),
      await thief.magicLink(),
      await thief.signIn(),
    ];
    await app.accounts.disable(id);
    expect([
      await thief.email(),
      await app.apiKeys.list(id),
      (await app.accounts.getUser(id)).disabled,
    ]).toEqual([undefined, [], true]);
    await app.accounts.enable(id);
    expect(app.events.slice(-2)).toEqual(
      ['account_disabled', 'account_enabled'].map((type) => ({ type, userId: id })),
    );
    expect(await thief.email()).toBeUndefined();
    const code = app.codeOf(key);
    for (const [path, fields] of [
      ['reset', { token: reset, password: THIEFS_PASSWORD, code }],
      ['magic-link/finish', byLink],
      ['second-step', { token, code }],
    ])
      expect(await thief.try(path, fields), path).toBe('invalid_token');
    expect((await owner.useProvider('google')).status).toBe('second_step');
  });

  test('shows only to a right proof, and the user keeps their email address and provider', async () => {
    const { app, thief: user, device, id } = await withEverything();
    await app.accounts.disable(id);
    const row = await app.row();
    expect((await user.signIn(THIEFS_PASSWORD)).error).toBe('bad_credentials');
    const answers = [
      await user.signIn(),
      await user.useMagicLink(),
      await user.usePasskey(device),
      await user.useProvider('google', { email: EVE }),
      await user.reset(),
    ];
    expect(answers.map(({ error }) => error)).toEqual(Array(5).fill('account_disabled'));
    for (const calling of [() => user.useSaml(id), () => app.accounts.auth.login(id)])
      expect(await errorCodeOf(calling())).toBe('account_disabled');
    await user.must('sign-up', { email: ANN });
    expect([app.mails.at(-1).kind, await app.row(), await app.row(EVE)]).toEqual([
      'already_signed_up',
      row,
      undefined,
    ]);
  });

  test('makes the row format 2 only while it lasts, and enable leaves an enabled user alone', async () => {
    const { app, owner } = await withOwner();
    const row = await app.row();
    await app.accounts.enable(row.id);
    expect([await app.row(), await owner.email()]).toEqual([row, ANN]);
    await app.accounts.disable(row.id);
    await app.accounts.signOutEverywhere(row.id);
    expect(await credentialsOf(app)).toMatchObject({ v: 2, disabled: true });
    await app.accounts.enable(row.id);
    expect(await credentialsOf(app)).toEqual({
      ...JSON.parse(row.credentials),
      stamp: expect.any(String),
      nonce: expect.any(String),
    });
  });

  test("leaves a row at format 2 if that has a later release's field", async () => {
    const app = startApp();
    await app.users.create(
      await importedRow({
        credentials: JSON.stringify({
          v: 2,
          stamp: 'made-up',
          passkeys: [],
          providers: [],
          recoveryCodes: [],
          later: 1,
        }),
      }),
      {},
    );
    await app.accounts.signOutEverywhere('7');
    expect(await credentialsOf(app)).toMatchObject({ v: 2, later: 1 });
  });

  test('ends an API key that was being made', async () => {
    const { app, owner } = await withOwner();
    const login = await owner.login();
    const held = holdNext(app, 'users.update');
    const disabling = app.accounts.disable(login.identity);
    await held.reached;
    await app.accounts.issueApiKey(login);
    held.release();
    await disabling;
    expect(await app.apiKeys.list(login.identity)).toEqual([]);
  });
});

describe('reclaim', () => {
  test('takes everything from the thief, tells the old address, and mails the owner a way in', async () => {
    const { app, owner: thief, thief: owner, device, id } = await withEverything();
    await thief.must('email/finish', { token: await thief.link('confirm_email', EVE) });
    const { byLink } = await thief.magicLink(EVE);
    await app.accounts.reclaim(id, { email: ' Ann@Example.com' });
    expect(
      app.mails
        .slice(-2)
        .map(({ kind, to, userId }) => [kind, to, userId])
        .sort(),
    ).toEqual([
      ['email_changed', EVE, id],
      ['reset', ANN, id],
    ]);
    expect(await app.accounts.getUser(id)).toMatchObject({
      user: { email: ANN },
      hasPassword: false,
      totp: false,
      recoveryCodes: 0,
      passkeys: [],
      providers: [],
      sessions: [],
    });
    expect(await app.apiKeys.list(id)).toEqual([]);
    const answers = [
      await thief.signIn(),
      await thief.usePasskey(device),
      await thief.useProvider('google'),
      await thief.post('magic-link/finish', byLink),
    ];
    expect(answers.map(({ error }) => error)).toEqual([
      'bad_credentials',
      'bad_credentials',
      'email_taken',
      'invalid_token',
    ]);
    expect((await owner.post('reset', { token: app.tokenOf('reset'), password: NEW_PASSWORD })).userId).toBe(
      id,
    );
  });

  test('does not enable the user, and its link works once they are', async () => {
    const { app, thief: owner, id } = await withEverything();
    await app.accounts.disable(id);
    await app.accounts.reclaim(id, { email: ANN });
    const fields = { token: app.tokenOf('reset'), password: NEW_PASSWORD };
    expect([await owner.try('reset', fields), app.mailsOf('account_reclaimed', ANN).length]).toEqual([
      'account_disabled',
      1,
    ]);
    await app.accounts.enable(id);
    expect(await owner.try('reset', fields)).toBe('signed_in');
  });

  test('mails a magic link in an app with no passwords, and throws if it could mail nothing', async () => {
    const app = startApp({ passwords: false });
    const { userId } = await app.browser().useMagicLink(EVE);
    await app.accounts.reclaim(userId, { email: ANN });
    const { url, text, code } = app.mailsOf('magic_link', ANN)[0];
    // Nobody has a request that a code could go with.
    expect([code, text]).toEqual([undefined, expect.not.stringContaining('code')]);
    expect(
      (await app.browser().post('magic-link/finish', { token: new URL(url).searchParams.get('token') }))
        .userId,
    ).toBe(userId);
    const { accounts } = startApp({ passwords: false, magicLink: false, users: app.users });
    await expect(accounts.reclaim(userId, { email: 'eve@other.example' })).rejects.toThrow(
      /needs passwords or magicLink/,
    );
  });

  test('changes nothing for an email address that is bad or taken', async () => {
    const { app, thief, id } = await withEverything();
    await thief.signUp(EVE);
    const row = await app.row();
    expect([
      await errorCodeOf(app.accounts.reclaim(id, { email: EVE })),
      await errorCodeOf(app.accounts.reclaim(id, { email: 'Ann <a@b.c>' })),
    ]).toEqual(['email_taken', 'bad_email']);
    for (const options of [undefined, {}, ANN])
      await expect(app.accounts.reclaim(id, options)).rejects.toThrow(TypeError);
    expect([await app.row(), (await app.apiKeys.list(id)).length]).toEqual([row, 1]);
  });
});

describe('impersonate', () => {
  async function impersonating(options) {
    const world = await withEverything(options);
    const admin = await world.thief.signUp(EVE);
    const [own, login] = [admin.copy(), await admin.login()];
    await admin.impersonate(world.id);
    return { ...world, admin, own, login };
  }

  test("skips the user's 2FA, says who acts, is never recent, and shows among their devices", async () => {
    const required = [];
    const { app, owner, admin, id, login } = await impersonating({
      requireTwoFactor: ({ email }) => required.includes(email),
    });
    required.push(ANN);
    expect(app.events.at(-1)).toEqual({
      type: 'signed_in',
      userId: id,
      method: 'impersonation',
      actor: login.identity,
    });
    const proof = { method: 'impersonation', actor: login.identity, recent: false, twoFactor: false };
    expect(await admin.login()).toMatchObject({ ...proof, identity: id, signedInAt: new Date(0) });
    expect(await admin.get('session')).toMatchObject({ ...proof, user: { id }, twoFactorRequired: false });
    expect((await owner.get('sessions')).sessions.map(({ method }) => method).sort()).toEqual([
      'impersonation',
      'sign_up',
    ]);
    expect(await errorCodeOf(app.accounts.auth.authenticate(admin.requestTo('me'), { recent: true }))).toBe(
      'sign_in_again',
    );
    expect(await admin.try('delete')).toBe('not_allowed');
    expect(app.events.at(-1)).toMatchObject({ type: 'refusal', userId: id, actor: login.identity });
    required.push(EVE);
    expect(await errorCodeOf(admin.login())).toBe('two_factor_required');
  });

  test('a guarded request costs one store read and one byId, and an impersonated one two of each', async () => {
    const { app, admin, own } = await impersonating({ requireTwoFactor: () => false });
    const calls = [];
    app.around = (name, call) => calls.push(name) && call();
    await own.login();
    expect(calls.splice(0)).toEqual(['store.get', 'users.byId']);
    await admin.login();
    expect(calls).toEqual(['store.get', 'users.byId', 'store.get', 'users.byId']);
  });

  test.each(
    Object.entries({
      'an hour': ({ app }) => {
        app.clock.time += 60 * MINUTE;
      },
      "the actor's sign-out": ({ own }) => own.must('sign-out'),
      "the actor's new password": ({ own }) => own.must('password', { password: NEW_PASSWORD }),
      'a disabled actor': ({ app, login }) => app.accounts.disable(login.identity),
      'a deleted actor': ({ app, login }) => app.users.delete(login.identity),
      'a disabled user': ({ app, id }) => app.accounts.disable(id),
      'the user, from their devices': ({ owner }) => owner.must('sessions/end', { others: true }),
    }),
  )('it is ended by %s', async (_, end) => {
    const world = await impersonating();
    await end(world);
    expect([
      await world.admin.email(),
      (await world.admin.post('impersonation/end')).response.status,
    ]).toEqual([undefined, 401]);
  });

  test.each(
    Object.entries({
      'sign-out': ({ admin }) => admin.must('sign-out'),
      "a guard's logout": ({ app, admin }) => app.accounts.auth.logout(admin.requestTo('out')),
      'a new sign-in': ({ admin }) => admin.signIn(PASSWORD, EVE),
      'impersonation/end': ({ admin }) => admin.must('impersonation/end'),
    }),
  )('%s ends both sessions, and not those of the user', async (_, end) => {
    const world = await impersonating();
    const copy = world.admin.copy();
    await end(world);
    expect([await copy.email(), await world.own.email(), await world.owner.email()]).toEqual([
      undefined,
      undefined,
      ANN,
    ]);
  });

  test("its use keeps the actor's session from going idle", async () => {
    const { app, admin } = await impersonating({ idleTimeout: '15m' });
    for (let minutes = 0; minutes < 50; minutes += 10) {
      app.clock.time += 10 * MINUTE;
      expect(await admin.email()).toBe(ANN);
    }
  });

  test('impersonation/end gives back the old expiry and time of proof', async () => {
    const { app, admin, login } = await impersonating({ maxAge: '1d' });
    app.clock.time += 30 * MINUTE;
    expect((await admin.must('impersonation/end')).userId).toBe(login.identity);
    const { signedInAt, expiresAt, method } = login;
    expect(await admin.login()).toMatchObject({
      signedInAt,
      expiresAt,
      method,
      recent: false,
      actor: undefined,
    });
    expect(await admin.try('impersonation/end')).toBe('bad_request');
    app.clock.time += DAY - 30 * MINUTE;
    expect(await admin.email()).toBeUndefined();
  });

  test("impersonation/end cannot slip past the actor's ending of their other sessions", async () => {
    const { app, admin: thief } = await impersonating();
    const actor = app.browser();
    await actor.signIn(PASSWORD, EVE);
    const held = holdNext(app, 'store.delete');
    const ending = actor.must('sessions/end', { others: true });
    await held.reached;
    await thief.must('impersonation/end');
    held.release();
    await ending;
    expect(await thief.email()).toBeUndefined();
  });

  test('needs a recent session of its own, and a user who may sign in', async () => {
    const allowSignIn = ({ user, method }) => method !== 'impersonation' || user.email !== EVE;
    const { app, admin, owner, id, login } = await impersonating({ allowSignIn });
    const attempt = (...call) => errorCodeOf(app.accounts.impersonate(...call));
    expect([
      await attempt(await admin.login(), id),
      await attempt(await owner.login(), login.identity),
    ]).toEqual(['not_allowed', 'not_allowed']);
    expect(await attempt({ identity: id, sessionId: login.sessionId }, id)).toBe('revoked');
    await expect(app.accounts.impersonate(login, 'nobody')).rejects.toThrow(RangeError);
    await expect(app.accounts.impersonate(login.identity, id)).rejects.toThrow(/a login from accounts.auth/);
    await app.accounts.disable(id);
    expect(await attempt(login, id)).toBe('account_disabled');
    app.clock.time += 10 * MINUTE;
    expect(await attempt(login, id)).toBe('sign_in_again');
  });

  test('gives a bearer session a bearer token', async () => {
    const { app, id } = await impersonating();
    const { auth, impersonate } = app.accounts;
    const own = await app.browser().signIn(PASSWORD, EVE, { cookies: false });
    const { token, csrfToken, headers } = await impersonate(await auth.authenticateToken(own.token), id);
    expect([(await auth.authenticateToken(token)).identity, csrfToken, headers.getSetCookie()]).toEqual([
      id,
      undefined,
      [],
    ]);
    const back = await app.browser().post('impersonation/end', {}, { authorization: `Bearer ${token}` });
    expect((await auth.authenticateToken(back.token)).data.email).toBe(EVE);
  });
});
