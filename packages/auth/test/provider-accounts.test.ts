// Providers in the accounts handler: the sign-up step, single sign-on and `onProvider`.
import { describe, expect, test, vi } from 'vitest';
import { createAccounts, memoryUsers } from '../src/accounts/index.ts';
import { ANN, EVE, importedRow, PASSWORD, repeat, startApp, withOwner } from './accounts.ts';
import { MINUTE } from './helpers.ts';
import { STAND_INS } from './providers.ts';

const FINISH = 'sign-up/finish';
const UNVERIFIED = { email: EVE, email_verified: false };

function needingTerms(options) {
  const users = memoryUsers();
  const create = (user, profile) => (profile.terms ? users.create(user, profile) : 'Accept the terms');
  return startApp({ users: { ...users, create }, ...options });
}

describe('the sign-up step', () => {
  test('is off by default', async () => {
    const app = needingTerms();
    expect([
      (await app.browser().useProvider('google')).error,
      (await app.browser().useProvider('google', UNVERIFIED)).error,
    ]).toEqual(['bad_profile', 'email_unverified']);
    expect(app.mails).toEqual([]);
  });

  test('asks for the profile that is missing, and keeps the proof, encrypted, for the hooks', async () => {
    const [onProvider, allowSignIn] = [vi.fn(), vi.fn(() => true)];
    const app = needingTerms({ providerSignUpStep: true, onProvider, allowSignIn });
    const [user, add] = [app.browser(), vi.spyOn(app.store, 'add')];
    const answer = await user.useProvider('google', {}, { returnTo: '/notes', remember: false });
    expect([answer.page, { ...answer }]).toEqual([
      '/finish-sign-up',
      { status: 'profile_required', returnTo: '/notes' },
    ]);
    expect(JSON.stringify(add.mock.calls)).not.toContain('made-up-access');
    expect(await user.try('token/inspect', { token: user.jar.cookies.get('__Host-sign-up-step') })).toBe(
      'invalid_token',
    );
    expect(await user.form(FINISH)).toMatchObject({ page: '/finish-sign-up', error: 'bad_profile' });
    expect(await user.form(FINISH, { 'profile.terms': 'on' })).toMatchObject({
      page: '/notes',
      status: 'signed_in',
    });
    expect(await user.get('session')).toMatchObject({
      method: 'provider:google',
      providers: ['google'],
      hasPassword: false,
      remember: false,
    });
    expect((await app.row()).profile).toEqual({ name: 'Ann', terms: 'on' });
    const proof = {
      subject: '1076',
      claims: { hd: 'example.com' },
      tokens: { accessToken: 'made-up-access', expiresAt: expect.any(Date) },
    };
    for (const hook of [onProvider, allowSignIn])
      expect(hook.mock.calls).toMatchObject([[{ user: { email: ANN }, proof }]]);
    expect((await app.browser().useProvider('google')).status).toBe('signed_in');
  });

  test('verifies an email address by mail, and the provider joins in the browser that signed in there', async () => {
    const app = startApp({ providerSignUpStep: true });
    const user = app.browser();
    const answer = await user.useProvider('apple', UNVERIFIED, { returnTo: '/notes' });
    expect([answer.page, { ...answer }, await app.row(EVE)]).toEqual([
      '/sign-in',
      { status: 'mail_sent' },
      undefined,
    ]);
    const token = app.tokenOf('sign_up', EVE);
    expect(await user.try(FINISH, { token: user.jar.cookies.get('__Host-provider-sign-up') })).toBe(
      'invalid_token',
    );
    expect(await user.post('token/inspect', { token })).toMatchObject({
      kind: 'sign_up',
      email: EVE,
      passwordRequired: false,
    });
    expect(await user.post(FINISH, { token })).toMatchObject({ status: 'signed_in', callbackUrl: '/notes' });
    expect((await app.browser().useProvider('apple', UNVERIFIED)).status).toBe('signed_in');
  });

  test("opened anywhere else it is a plain sign-up link, so a thief's provider never joins the owner", async () => {
    const app = startApp({ providerSignUpStep: true });
    const [thief, owner] = [app.browser(), app.browser()];
    await owner.useProvider('google', { ...UNVERIFIED, sub: 'owner' });
    await thief.useProvider('google', UNVERIFIED);
    const token = app.tokenOf('sign_up', EVE);
    expect([
      (await owner.post('token/inspect', { token })).passwordRequired,
      await owner.try(FINISH, { token }),
    ]).toEqual([true, 'bad_request']);
    await owner.must(FINISH, { token, password: PASSWORD });
    expect(await owner.get('session')).toMatchObject({ method: 'sign_up', providers: [] });
    expect([(await thief.useProvider('google', UNVERIFIED)).status, await thief.email()]).toEqual([
      'mail_sent',
      undefined,
    ]);
  });

  test('a second press of the button leaves the first link working, however large the proof is', async () => {
    const app = startApp({ providerSignUpStep: true });
    const user = app.browser();
    await repeat(7, () =>
      user.useProvider('google', {
        ...UNVERIFIED,
        groups: Array.from({ length: 1000 }, () => crypto.randomUUID()),
      }),
    );
    await user.must(FINISH, { token: new URL(app.mails[0].url).searchParams.get('token') });
    expect((await user.get('session')).providers).toEqual(['google']);
  });

  test('needs that same browser in an app where the mailbox is no way in', async () => {
    const app = startApp({ providerSignUpStep: true, passwords: false, magicLink: false });
    const user = app.browser();
    await user.useProvider('google', UNVERIFIED);
    const fields = { token: app.tokenOf('sign_up') };
    expect([await app.browser().try(FINISH, fields), await user.try(FINISH, fields)]).toEqual([
      'invalid_token',
      'signed_in',
    ]);
  });

  test('does not tell whether an unverified email address has an account, or may sign up', async () => {
    const { app } = await withOwner({
      providerSignUpStep: true,
      allowSignUp: (email) => !email.startsWith('c'),
    });
    const emails = [ANN, EVE, 'cls@example.com'];
    const seen = await repeat(3, async (at) => {
      const { response } = await app
        .browser()
        .useProvider('google', { email: emails[at], email_verified: false });
      return [response.headers.get('location'), response.headers.getSetCookie().map(({ length }) => length)];
    });
    expect(seen).toEqual(Array(3).fill(seen[0]));
    expect(app.mails.slice(1).map(({ kind, to }) => [kind, to])).toEqual([
      ['already_signed_up', ANN],
      ['sign_up', EVE],
    ]);
    expect((await app.browser().useProvider('google', { email: undefined })).error).toBe('email_unverified');
  });

  test('ends after an hour', async () => {
    const app = needingTerms({ providerSignUpStep: true });
    const user = app.browser();
    await user.useProvider('google');
    app.clock.time += 60 * MINUTE;
    expect(await user.try(FINISH, { profile: { terms: true } })).toBe('expired');
  });
});

test("Google does not vouch for a new account's email address unless it is Gmail or has hd", async () => {
  const [plain, withStep] = [startApp(), startApp({ providerSignUpStep: true })];
  const personal = { hd: undefined };
  expect([(await plain.browser().useProvider('google', personal)).error, await plain.row()]).toEqual([
    'email_unverified',
    undefined,
  ]);
  expect([(await withStep.browser().useProvider('google', personal)).status, await withStep.row()]).toEqual([
    'mail_sent',
    undefined,
  ]);
  expect(
    (await plain.browser().useProvider('google', { ...personal, email: 'ann@GMail.com', sub: 'gmail' }))
      .status,
  ).toBe('signed_in');
  await (await plain.browser().signUp()).useProvider('google/link', personal);
  expect((await plain.browser().useProvider('google', personal)).status).toBe('signed_in');
});

describe('single sign-on', () => {
  const providersOf = async (app) => (await app.accounts.getUser((await app.row()).id)).providers;

  test("links an employee's first sign-in after their TOTP, and tells them", async () => {
    const { app, owner, thief: laptop } = await withOwner();
    const { key } = await owner.addTotp();
    expect([(await laptop.useProvider('work')).status, await providersOf(app)]).toEqual(['second_step', []]);
    expect([await laptop.try('second-step', { code: '000000' }), await providersOf(app)]).toEqual([
      'bad_code',
      [],
    ]);
    await laptop.must('second-step', { code: app.codeOf(key) });
    expect([await laptop.email(), await owner.email(), await providersOf(app)]).toEqual([ANN, ANN, ['work']]);
    expect(app.mailsOf('provider_linked')).toMatchObject([
      { to: ANN, text: expect.stringContaining('contact') },
    ]);
    expect(JSON.parse((await app.row()).credentials).v).toBe(2);
  });

  test('links nobody who is disabled or not allowed, or whose email address the provider does not own', async () => {
    const allowSignIn = vi.fn(() => true);
    const { app, thief } = await withOwner({ allowSignIn });
    await app.browser().signUp('ann@other.example');
    for (const claims of [{ email_verified: false }, { email: 'ann@other.example' }])
      expect((await thief.useProvider('work', claims)).error).toBe('email_unverified');
    allowSignIn.mockReturnValueOnce(false);
    expect((await thief.useProvider('work')).error).toBe('not_allowed');
    await app.accounts.disable((await app.row()).id);
    expect([(await thief.useProvider('work')).error, await providersOf(app)]).toEqual([
      'account_disabled',
      [],
    ]);
  });

  test.each(
    Object.entries({
      'a first sign-in': async (app) => {
        await app.users.create(await importedRow(), {});
        await app.browser().useProvider('work');
      },
      'a sign-up': (app) => app.browser().useProvider('work'),
      'the link route': async (app) => (await app.browser().signUp()).useProvider('work/link'),
      'an import, once it is used': async (app) => {
        await app.users.create(await importedRow(), {});
        await app.accounts.importCredentials('7', { providers: { work: '1076' } });
        await app.browser().useProvider('work');
      },
    }),
  )(
    'a link from %s survives a reset and the user, and keeps the next holder of the address out',
    async (_, link) => {
      const app = startApp();
      await link(app);
      const user = app.browser();
      await user.reset();
      expect([await user.try('providers/work/remove'), await providersOf(app)]).toEqual([
        'not_allowed',
        ['work'],
      ]);
      expect((await app.browser().useProvider('work', { sub: 'new hire' })).error).toBe('already_linked');
      await app.accounts.reclaim((await app.row()).id, { email: ANN });
      expect((await app.browser().useProvider('work', { sub: 'new hire' })).status).toBe('signed_in');
    },
  );

  test("a colleague's own account, which they linked with a stolen session, does not survive a reset", async () => {
    const { app, owner: thief, thief: owner } = await withOwner();
    await thief.useProvider('work/link', { sub: 'thief', email: EVE });
    await thief.useProvider('work', { sub: 'thief', email: EVE });
    await owner.reset();
    expect([await providersOf(app), (await owner.useProvider('work')).status]).toEqual([[], 'signed_in']);
  });

  test('an app with no other way in can still hand an account over', async () => {
    const app = startApp({ passwords: false, magicLink: false });
    await app.browser().useProvider('work');
    await app.accounts.reclaim((await app.row()).id, { email: ANN });
    expect((await app.browser().useProvider('work', { sub: 'new hire' })).status).toBe('signed_in');
  });

  test('the link can be removed once the app no longer trusts the provider', async () => {
    const { app, owner } = await withOwner();
    await owner.useProvider('work');
    app.accounts = createAccounts({ ...app.options, providers: [STAND_INS.work().provider] });
    expect(await owner.try('providers/work/remove')).toBe('signed_in');
    expect(JSON.parse((await app.row()).credentials).v).toBe(1);
  });
});

describe('onProvider', () => {
  test('gets the tokens at a sign-up, a link and a sign-in, before TOTP, but not for a user who is kept out', async () => {
    const onProvider = vi.fn();
    const app = startApp({ onProvider });
    const user = app.browser();
    await user.useProvider('google');
    await user.useProvider('apple/link');
    await user.addTotp();
    expect((await user.useProvider('google')).status).toBe('second_step');
    const { id } = await app.row();
    await app.accounts.disable(id);
    await user.useProvider('google');
    expect(
      onProvider.mock.calls.map(([{ user, proof }]) => [
        user,
        proof.provider,
        proof.tokens.accessToken,
        proof.data,
      ]),
    ).toEqual(
      ['google', 'apple', 'google'].map((name) => [
        { id, email: ANN, profile: { name: 'Ann' } },
        name,
        'made-up-access',
        undefined,
      ]),
    );
  });

  test('stops a sign-in and a link when it throws, with no token in the event', async () => {
    const onProvider = ({ proof }) => Promise.reject(new Error(`Could not save ${proof.tokens.accessToken}`));
    const { app, owner, thief } = await withOwner({ onProvider });
    expect([(await owner.useProvider('google/link')).error, (await thief.useProvider('work')).error]).toEqual(
      ['server_error', 'server_error'],
    );
    expect([
      (await owner.get('session')).providers,
      await thief.email(),
      app.events.at(-1).error.message,
    ]).toEqual([[], undefined, 'Could not save [hidden]']);
  });
});
