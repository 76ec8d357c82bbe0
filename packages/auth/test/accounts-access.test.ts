// Access that was ended stays ended.
import { softAuthenticator } from '@ids/testing';
import { describe, expect, test } from 'vitest';
import { memoryUsers } from '../src/accounts/index.ts';
import {
  ANN,
  EVE,
  holdNext,
  interrupting,
  NEW_PASSWORD,
  ORIGIN,
  PASSWORD,
  repeat,
  startApp,
  THIEFS_PASSWORD,
  withOwner,
} from './accounts.ts';
import { countEach, DAY, MINUTE, outcome } from './helpers.ts';

describe('ending sessions', () => {
  const idOfOther = async (owner) =>
    (await owner.get('sessions')).sessions.find(({ current }) => !current).id;

  test.each([
    ['others', async () => ({ others: true })],
    ['id', async (owner) => ({ id: await idOfOther(owner) })],
    ['all', async () => ({ all: true })],
  ])(
    'by %s stops a change of password that is in a hook, or already on its way to the table',
    async (_, fieldsOf) => {
      for (const call of ['passwordRule', 'users.update']) {
        const { app, owner, thief } = await withOwner({
          passwordRule: (password) =>
            password === THIEFS_PASSWORD ? app.around('passwordRule', () => '') : '',
        });
        await thief.signIn();
        const held = holdNext(app, call);
        const change = thief.try('password', { password: THIEFS_PASSWORD });
        await held.reached;
        await owner.must('sessions/end', await fieldsOf(owner));
        held.release();
        expect([await change, await thief.email(), await owner.email()], call).toEqual([
          'revoked',
          undefined,
          ANN,
        ]);
        expect((await thief.signIn(THIEFS_PASSWORD)).error).toBe('bad_credentials');
      }
    },
  );

  test('the old address is told of a requested change, and others cancels it', async () => {
    const { app, owner, thief } = await withOwner();
    await thief.signIn();
    const token = await thief.link('confirm_email', EVE);
    expect(app.mailsOf('email_change_requested').map(({ to }) => to)).toEqual([ANN]);
    await owner.must('sessions/end', { others: true });
    await thief.signIn();
    expect(await thief.try('email/finish', { token })).toBe('invalid_token');
    expect(await owner.try('email/finish', { token: await owner.link('confirm_email', EVE) })).toBe(
      'signed_in',
    );
  });

  test("all also ends a copy of the caller's cookie, and needs a recent sign-in", async () => {
    const { app, owner } = await withOwner();
    const [copy, mails] = [owner.copy(), app.mails.at(-1).kind];
    expect(await owner.try('sessions/end', { all: true, others: true })).toBe('bad_request');
    expect(await owner.try('sessions/end', { all: true })).toBe('signed_in');
    expect([await owner.email(), await copy.email(), app.mails.length]).toEqual([ANN, undefined, mails + 1]);
    expect(app.events.at(-1).type).toBe('sessions_ended');
    app.clock.time += 10 * MINUTE;
    expect(await owner.try('sessions/end', { all: true })).toBe('sign_in_again');
  });

  test('revokeAll ends the sessions of a row that the table hides, and one that is being made', async () => {
    const users = memoryUsers();
    let isHidden = false;
    const { app, owner, thief } = await withOwner({
      users: { ...users, byId: (id) => (isHidden ? null : users.byId(id)) },
    });
    const held = holdNext(app, 'users.byEmail');
    const signingIn = thief.signIn();
    await held.reached;
    isHidden = true;
    await app.accounts.auth.revokeAll((await app.row()).id);
    held.release();
    expect((await signingIn).error).toBe('bad_credentials');
    isHidden = false;
    expect([await owner.email(), await thief.email()]).toEqual([undefined, undefined]);
  });
});

test('a new API key is an event, and is told by mail', async () => {
  const { app, owner } = await withOwner();
  app.clock.time += 3 * DAY;
  const login = await owner.login();
  const { key } = await app.accounts.issueApiKey(login);
  expect(app.events.at(-1)).toEqual({ type: 'api_key_created', method: 'sign_up', userId: login.identity });
  expect(app.mails.at(-1)).toMatchObject({ kind: 'api_key_created', to: ANN });
  expect(JSON.stringify(app.mails)).not.toContain(key);
});

describe('flow tokens', () => {
  test('a second-step token works once, and a used one costs no recovery code', async () => {
    const { app, owner, thief } = await withOwner();
    const { key, recoveryCodes } = await owner.addTotp();
    const { token } = await owner.signIn();
    const results = await Promise.all(
      recoveryCodes.slice(0, 5).map((code) => app.browser().try('second-step', { token, code })),
    );
    expect(countEach(results)).toEqual({ signed_in: 1, invalid_token: 4 });
    for (const code of [app.codeOf(key), recoveryCodes[9]])
      expect(await thief.try('second-step', { token, code })).toBe('invalid_token');
    expect((await owner.get('session')).recoveryCodes).toBe(9);
  });

  test("a passkey's registration challenge ends with a reset", async () => {
    const { owner } = await withOwner();
    const response = softAuthenticator(ORIGIN).create((await owner.must('passkeys/options')).options);
    await owner.reset();
    expect(await owner.try('passkeys', { response })).toBe('bad_credentials');
  });

  test.each([{ origin: 'https://staging.example' }, { basePath: '/admin' }])(
    'a handler with %j and the same secret and rows accepts none of ours',
    async ({ origin = ORIGIN, basePath = '/auth' }) => {
      const { app, owner } = await withOwner();
      const other = startApp({ origin, basePath, users: app.users });
      for (const [path, kind, email] of [
        ['sign-up/finish', 'sign_up', EVE],
        ['reset', 'reset', ANN],
      ]) {
        const body = JSON.stringify({ token: await owner.link(kind, email), password: PASSWORD });
        const init = { method: 'POST', body, headers: { 'content-type': 'application/json' } };
        expect((await other.browser().send(new Request(`${origin}${basePath}/${path}`, init))).error).toBe(
          'invalid_token',
        );
      }
    },
  );
});

describe('a table that gives a deleted id to the next user', () => {
  test.each([
    ['password', 'users.update'],
    ['delete', 'users.delete'],
  ])("keeps the deleted user's slow %s away from that row", async (path, call) => {
    const users = memoryUsers();
    const { app, owner } = await withOwner({
      users: { ...users, create: (row, profile) => users.create({ ...row, id: '1' }, profile) },
    });
    const held = holdNext(app, call);
    const slow = owner.copy().try(path, { password: NEW_PASSWORD });
    await held.reached;
    const { version } = await app.row();
    await owner.must('delete');
    await app.browser().signUp(EVE);
    // The two rows start at the same version once in 9,000 times.
    if ((await app.row(EVE)).version === version) await app.accounts.signOutEverywhere('1');
    const row = await app.row(EVE);
    held.release();
    expect([await slow, await app.row(EVE)]).toEqual(['revoked', row]);
  });

  test.each([['reclaim', { email: 'ann@other.example' }], ['disable'], ['removeSecondFactor']])(
    "keeps an administrator's slow %s away from that row",
    async (method, ...more) => {
      const users = memoryUsers();
      const versions = [1000, 5000];
      const create = (row, profile) => users.create({ ...row, id: '1', version: versions.shift() }, profile);
      const { app, owner } = await withOwner({ users: { ...users, create } });
      const held = holdNext(app, 'users.update');
      const slow = outcome(app.accounts[method]('1', ...more));
      await held.reached;
      await owner.must('delete');
      await app.browser().signUp(EVE);
      const row = await app.row(EVE);
      held.release();
      expect([await slow, await users.byId('1')]).toEqual(['revoked', row]);
    },
  );

  test("but a user's change of email address does not stop an administrator", async () => {
    const { app, owner } = await withOwner();
    const token = await owner.link('confirm_email', EVE);
    const held = holdNext(app, 'users.update');
    const disabling = app.accounts.disable((await app.row()).id);
    await held.reached;
    await owner.must('email/finish', { token });
    held.release();
    await disabling;
    expect((await owner.signIn(PASSWORD, EVE)).result).toBe('account_disabled');
  });

  test('starts rows at different versions', async () => {
    const app = startApp();
    const rows = await repeat(
      5,
      async (at) => (await app.browser().signUp(`${at}@example.com`)) && app.row(`${at}@example.com`),
    );
    expect(new Set(rows.map(({ version }) => version)).size).toBeGreaterThan(1);
  });
});

test('an invitation is not accepted by a session that ends while it is read, and is told once', async () => {
  const accepted = [];
  const { app, owner } = await withOwner({ onInvitation: ({ user }) => accepted.push(user.email) });
  const { token } = await app.invite(ANN);
  const { id } = await app.row();
  const { answer } = await interrupting(
    app,
    // After the session and the row, the third call reads the invitation.
    { at: 2, when: 'after' },
    () => app.accounts.signOutEverywhere(id),
    () => owner.try('invitation/accept', { token }),
  );
  expect([answer, accepted]).toEqual(['revoked', []]);
  await owner.signIn();
  await Promise.all(Array.from({ length: 10 }, () => owner.try('invitation/accept', { token })));
  expect(app.events.filter(({ type }) => type === 'invitation_accepted')).toHaveLength(1);
});

describe('a delete that removed no row', () => {
  const RESULTS = [
    false,
    0,
    0n,
    { changes: 0 },
    { rowCount: 0 },
    { deletedCount: 0 },
    [{ affectedRows: 0 }, undefined],
    Object.assign([], { count: 0 }),
    { success: true, meta: { changes: 0 } },
  ];

  test.each([...RESULTS, undefined, []].map((result) => [result]))(
    'and gives %o is no success after a reset',
    async (result) => {
      const users = memoryUsers();
      const { app, owner, thief } = await withOwner({
        users: { ...users, delete: async (...call) => (await users.delete(...call)) || result },
      });
      await thief.signIn();
      const held = holdNext(app, 'users.delete');
      const deleting = thief.try('delete');
      await held.reached;
      await owner.reset();
      held.release();
      expect([await deleting, await owner.email(), app.mailsOf('account_deleted')]).toEqual([
        'revoked',
        ANN,
        [],
      ]);
    },
  );

  test.each(RESULTS.map((result) => [result]))(
    'and always gives %o is an error that names the cause',
    async (result) => {
      const { app, owner } = await withOwner({ users: { ...memoryUsers(), delete: () => result } });
      expect([await owner.try('delete'), await outcome(owner.login())]).toEqual(['server_error', 'ok']);
      expect(app.events.at(-1).error.message).toMatch('users.delete deleted no row');
    },
  );
});
