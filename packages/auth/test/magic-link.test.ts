import { describe, expect, test, vi } from 'vitest';
import { createAccounts, memoryUsers } from '../src/accounts/index.ts';
import { ANN, EVE, hashes, importedRow, ORIGIN, PASSWORD, repeat, startApp, withOwner } from './accounts.ts';
import { countEach, DAY, MINUTE } from './helpers.ts';

const FINISH = 'magic-link/finish';
const wrong = ({ requestToken, code }) => ({
  requestToken,
  code: String((Number(code) + 1) % 1e8).padStart(8, '0'),
});

test('one mail has a link for any browser and a code for its own request, and using one ends the other', async () => {
  const { app, owner, thief: other } = await withOwner();
  const [first, second] = [await owner.magicLink(), await owner.magicLink()];
  const mail = app.mails.at(-1);
  expect(mail).toMatchObject({
    to: ANN,
    userId: (await app.row()).id,
    code: expect.stringMatching(/^\d{8}$/),
  });
  expect(mail.url).toMatch(`${ORIGIN}/magic-link?token=`);
  for (const secret of [mail.url, mail.code])
    expect([mail.text.includes(secret), mail.subject.includes(secret)]).toEqual([true, false]);

  expect(await other.try(FINISH, { ...first.byCode, code: second.byCode.code })).toBe('bad_code');
  expect(await other.try(FINISH, { token: first.byCode.requestToken })).toBe('invalid_token');
  expect(await other.try(FINISH, { code: first.byCode.code })).toBe('invalid_token');
  expect((await other.get(`${FINISH}?token=${first.byLink.token}`)).response.status).toBe(405);
  for (const [way, otherWay] of [
    [first.byLink, first.byCode],
    [second.byCode, second.byLink],
  ])
    expect([
      await other.try(FINISH, way),
      await other.try(FINISH, way),
      await other.try(FINISH, otherWay),
    ]).toEqual(['signed_in', 'invalid_token', 'invalid_token']);
  expect(await other.get('session')).toMatchObject({
    user: { email: ANN },
    method: 'magic_link',
    recent: true,
  });
});

test('a code may be typed with spaces or in other digits, or come as a number', async () => {
  const { owner } = await withOwner();
  const arabic = (code) => code.replace(/\d/g, (digit) => String.fromCharCode(0x660 + Number(digit)));
  for (const type of [(code) => ` ${code.slice(0, 4)} ${code.slice(4)}`, arabic, Number]) {
    const { requestToken, code } = (await owner.magicLink()).byCode;
    expect(await owner.try(FINISH, { requestToken, code: type(code) })).toBe('signed_in');
  }
});

test('both last 15 minutes, end with the stamp, and work at no other handler', async () => {
  const { app, owner } = await withOwner();
  const late = await owner.magicLink();
  app.clock.time += 15 * MINUTE;
  const ended = await owner.magicLink();
  await app.accounts.signOutEverywhere((await app.row()).id);
  const foreign = await owner.magicLink();
  for (const way of ['byLink', 'byCode'])
    expect([await owner.try(FINISH, late[way]), await owner.try(FINISH, ended[way])]).toEqual([
      'expired',
      'invalid_token',
    ]);
  app.accounts = createAccounts({ ...app.options, origin: 'https://other.example', origins: ORIGIN });
  expect(await owner.try(FINISH, foreign.byLink)).toBe('invalid_token');
});

test('of ten uses at once, one wins', async () => {
  const { app, owner } = await withOwner();
  const { byLink, byCode } = await owner.magicLink();
  const results = await Promise.all(
    Array.from({ length: 10 }, (_, at) => app.browser().try(FINISH, at % 2 ? byLink : byCode)),
  );
  expect(countEach(results)).toEqual({ signed_in: 1, invalid_token: 9 });
});

describe('limits', () => {
  test('five wrong codes end a code, and 20 a day end all codes, but no link', async () => {
    const { app, owner, thief } = await withOwner();
    for (let round = 0; round < 4; round++) {
      const { byLink, byCode } = await thief.magicLink();
      expect(await repeat(5, () => thief.try(FINISH, wrong(byCode)))).toEqual(Array(5).fill('bad_code'));
      expect([await thief.try(FINISH, byCode), await owner.try(FINISH, byLink)]).toEqual([
        'throttled',
        'signed_in',
      ]);
    }
    const { byLink, byCode } = await owner.magicLink();
    expect([await owner.try(FINISH, byCode), await owner.try(FINISH, byLink)]).toEqual([
      'throttled',
      'signed_in',
    ]);
    app.clock.time += DAY;
    expect(await owner.try(FINISH, (await owner.magicLink()).byCode)).toBe('signed_in');
  });

  test('a mailbox gets five unused links in 15 minutes, and those still work', async () => {
    const { app, owner, thief } = await withOwner();
    await repeat(8, () => thief.must('magic-link', { email: ANN }));
    expect(app.mailsOf('magic_link')).toHaveLength(5);
    expect(await owner.try(FINISH, { token: app.tokenOf('magic_link') })).toBe('signed_in');
    expect((await owner.useMagicLink()).result).toBe('signed_in');
  });

  test("a stolen session cannot use up the owner's links by reauthenticating", async () => {
    const { app, owner: thief, thief: owner } = await withOwner();
    await repeat(8, () => thief.must('magic-link', { reauthenticate: true }));
    expect(app.mailsOf('magic_link').map(({ subject }) => subject)).toEqual(
      Array(5).fill('Confirm that it is you at app.example'),
    );
    expect((await owner.useMagicLink()).result).toBe('signed_in');
  });

  test('a password reset clears the count of wrong codes', async () => {
    const { owner, thief } = await withOwner();
    for (const { byCode } of await repeat(4, () => thief.magicLink()))
      await repeat(5, () => thief.try(FINISH, wrong(byCode)));
    await owner.reset();
    expect(await owner.try(FINISH, (await owner.magicLink()).byCode)).toBe('signed_in');
  });

  test('wrong TOTP codes after a link do not block a sign-in by password', async () => {
    const { app, owner, thief } = await withOwner();
    const { key } = await owner.addTotp();
    const { token } = await thief.useMagicLink();
    expect((await repeat(6, () => thief.try('second-step', { token, code: '000000' }))).at(-1)).toBe(
      'throttled',
    );
    expect(await owner.try('second-step', { ...(await owner.signIn()), code: app.codeOf(key) })).toBe(
      'signed_in',
    );
  });
});

test('neither route tells whether an email address has an account, or may sign up', async () => {
  const { app } = await withOwner({ allowSignUp: (email) => !email.startsWith('c') });
  await app.browser().signUp('dis@example.com');
  await app.accounts.disable((await app.row('dis@example.com')).id);
  const seen = [];
  for (const [at, email] of [ANN, 'new@example.com', 'cls@example.com', 'dis@example.com'].entries()) {
    const [calls, work, answers] = [[], [], []];
    async function post(path, fields) {
      app.around = (name, call) => calls.push(name) && call();
      const init = {
        method: 'POST',
        body: JSON.stringify(fields),
        headers: { 'content-type': 'application/json' },
      };
      const host = { address: `198.51.100.${at}`, waitUntil: (each) => work.push(each) };
      const response = await app.accounts.handle(new Request(`${ORIGIN}/auth/${path}`, init), host);
      app.around = (_name, call) => call();
      const { requestToken, ...rest } = await response.json();
      answers.push([response.status, [...response.headers], rest, requestToken?.length]);
      await Promise.all(work);
      return requestToken;
    }
    const requestToken = await post('magic-link', { email });
    await repeat(6, () => post(FINISH, { requestToken, code: '1' }));
    seen.push([calls, answers]);
  }
  expect(seen).toEqual(Array(4).fill(seen[0]));
  expect(app.mailsOf('magic_link').map(({ to }) => to)).toEqual([ANN, 'new@example.com', 'dis@example.com']);
});

test("neither the store nor a failed mail's event has the link or the code", async () => {
  const sent = [];
  const sendMail = (mail) => sent.push(mail) && Promise.reject(new Error(`Could not send ${mail.text}`));
  const app = startApp({ sendMail });
  const add = vi.spyOn(app.store, 'add');
  await app.browser().must('magic-link', { email: ANN });
  const { type, error } = app.events.at(-1);
  expect([type, add.mock.calls.some(([key]) => key.startsWith('magic:'))]).toEqual(['mail_failed', true]);
  for (const secret of [sent[0].code, sent[0].url.slice(-30)])
    expect(error.stack + JSON.stringify(add.mock.calls)).not.toContain(secret);
});

describe('a new email address', () => {
  test('signs up with no password, if allowSignUp still agrees', async () => {
    const allowSignUp = vi.fn(() => true);
    const app = startApp({ allowSignUp });
    const user = app.browser();
    const [first, second, third] = await repeat(3, () => user.magicLink());
    expect(await app.row()).toBeUndefined();
    allowSignUp.mockReturnValueOnce(false);
    expect(await user.try(FINISH, first.byLink)).toBe('sign_up_closed');
    expect(await user.try(FINISH, { ...second.byCode, profile: { name: 'Ann' } })).toBe('signed_in');
    expect(await app.row()).toMatchObject({ hash: null, profile: { name: 'Ann' } });
    expect(app.events.slice(-2)).toMatchObject([
      { type: 'signed_up', method: 'magic_link' },
      { type: 'signed_in' },
    ]);
    // It was sent before the account existed, so nothing could have ended it.
    expect(await app.browser().try(FINISH, third.byLink)).toBe('invalid_token');
  });

  function needingName() {
    const users = memoryUsers();
    return startApp({
      users: {
        ...users,
        create: (user, profile) => (profile.name ? users.create(user, profile) : 'Give your name'),
      },
    });
  }

  test('goes on to the sign-up step when users.create needs more', async () => {
    const app = needingName();
    const user = app.browser();
    const { status, token } = await user.useMagicLink(ANN, { callbackUrl: '/welcome' });
    expect([status, await user.email()]).toEqual(['profile_required', undefined]);
    expect(await user.try('token/inspect', { token })).toBe('invalid_token');
    expect(await user.post('sign-up/finish', { token })).toEqual({
      error: 'bad_profile',
      message: 'Give your name',
    });
    const fields = { token, profile: { name: 'Ann' } };
    expect(await user.post('sign-up/finish', fields)).toMatchObject({
      status: 'signed_in',
      callbackUrl: '/welcome',
    });
    expect(await user.get('session')).toMatchObject({ method: 'magic_link', hasPassword: false });
    expect(await app.browser().try('sign-up/finish', fields)).toBe('email_taken');
  });

  test('does all that by forms, with no secret in a URL', async () => {
    const app = needingName();
    const user = app.browser();
    const step = async (...call) =>
      (await user.form(...call)).response.headers.get('location').replace(ORIGIN, '');
    expect(await step('magic-link', { email: ANN, callbackUrl: '/welcome', remember: 'false' })).toBe(
      '/magic-link?status=mail_sent',
    );
    expect(await step(FINISH, { code: '1' })).toBe('/magic-link?error=bad_code');
    const { code } = app.mails.at(-1);
    expect(await step(FINISH, { code })).toBe('/finish-sign-up?status=profile_required&returnTo=%2Fwelcome');
    expect(await step(FINISH, { code })).toBe('/sign-in?error=invalid_token');
    expect(await step('sign-up/finish', { 'profile.name': 'Ann' })).toBe('/welcome?status=signed_in');
    expect([(await user.get('session')).remember, [...user.jar.cookies.keys()]]).toEqual([
      false,
      ['__Host-auth', '__Host-authTwin'],
    ]);
  });
});

test('an imported row signs in, in either spelling of its domain, and an odd new address gets no mail', async () => {
  const app = startApp();
  await app.users.create(await importedRow({ email: 'aa..bb@bücher.example' }), {});
  const user = app.browser();
  for (const email of ['cc..dd@example.com', 'aa..bb@xn--bcher-kva.example'])
    await user.must('magic-link', { email });
  expect(app.mails.map(({ to }) => to)).toEqual(['aa..bb@bücher.example']);
  expect((await user.post(FINISH, { token: app.tokenOf('magic_link') })).userId).toBe('7');
});

describe('an app with no passwords', () => {
  test('has no route that takes one, computes no hash, and names no reset in its mail', async () => {
    const app = startApp({ passwords: false });
    const user = app.browser();
    hashes.mockClear();
    await user.useMagicLink();
    for (const path of ['sign-in', 'sign-up', 'password', 'forgot', 'reset'])
      expect((await user.post(path)).response.status, path).toBe(404);
    await user.addPasskey();
    expect(app.mails.at(-1).text).toMatch(/contact app.example at once.\n$/);

    const { token } = await app.invite(EVE);
    expect(await user.post('token/inspect', { token })).toMatchObject({ passwordRequired: false });
    expect(await user.try('sign-up/finish', { token, password: PASSWORD })).toBe('bad_request');
    expect(await user.try('sign-up/finish', { token })).toBe('signed_in');
    expect(hashes).not.toHaveBeenCalled();
  });

  test('and no magic links does not let a user remove their last way in', async () => {
    const app = startApp({ passwords: false, magicLink: false });
    const user = app.browser();
    await user.useProvider('google');
    expect(await user.try('providers/google/remove')).toBe('bad_request');
    const { id } = await user.addPasskey();
    expect([await user.try('providers/google/remove'), await user.try('passkeys/remove', { id })]).toEqual([
      'signed_in',
      'bad_request',
    ]);
    await user.useSaml((await app.row()).id);
    expect(await user.try('passkeys/remove', { id })).toBe('signed_in');
  });

  test('needs another way in', () => {
    const none = { passwords: false, magicLink: false, passkeys: undefined, providers: [] };
    expect(() => startApp(none)).toThrow(/another way to sign in/);
    const { options } = startApp();
    for (const name of ['magicLink', 'passkeys', 'providers'])
      expect(startApp({ ...none, [name]: options[name] }).accounts.basePath).toBe('/auth');
  });
});

test('it is off by default, and an option that would do nothing throws', async () => {
  expect(
    (await startApp({ magicLink: undefined }).browser().post('magic-link', { email: ANN })).response.status,
  ).toBe(404);
  for (const [options, message] of [
    [{ magicLink: {} }, /magicLink must be/],
    [{ passwords: 'no' }, /passwords must be/],
    [{ magicLink: false, limits: { magicLinks: { limit: 3 } } }, /needs magicLink: true/],
    [{ limits: { magicLinks: { window: '16m' } } }, /at most '15m'/],
    [{ passwords: false, minPasswordLength: 20 }, /minPasswordLength has no effect/],
    [{ passwords: false, limits: { pair: { limit: 3 } } }, /limits.pair has no effect/],
  ])
    expect(() => startApp(options)).toThrow(message);
});
