// What always holds, each told with Ann, who owns the account, and a thief.
import { describe, expect, test, vi } from 'vitest';
import {
  ANN,
  EVE,
  importedRow,
  NEW_PASSWORD,
  ORIGIN,
  PASSWORD,
  repeat,
  startApp,
  THIEFS_PASSWORD,
  withOwner,
} from '../accounts.ts';
import { DAY, MINUTE, outage, outcome, SECOND } from '../helpers.ts';

describe('1. every way in asks for the second step', () => {
  test('a stolen password or provider is not enough, and a passkey is both steps', async () => {
    const { app, owner, thief } = await withOwner();
    await owner.useProvider('google/link');
    const device = await owner.addPasskey();
    const { key, recoveryCodes } = await owner.addTotp();

    const { result, token } = await thief.signIn();
    expect([result, await thief.email()]).toEqual(['second_step', undefined]);
    expect(await thief.try('second-step', { token, code: '000000' })).toBe('bad_code');
    expect(await thief.try('reset', { token, password: THIEFS_PASSWORD })).toBe('invalid_token');
    expect((await thief.get('session', { authorization: `Bearer ${token}` })).user).toBe(null);
    expect([(await thief.useProvider('google')).page, await thief.email()]).toEqual([
      '/second-step',
      undefined,
    ]);

    const code = app.codeOf(key);
    for (const each of [code, recoveryCodes[0].toLowerCase()]) {
      const user = app.browser();
      expect(await user.try('second-step', { ...(await user.signIn()), code: each })).toBe('signed_in');
      expect(await thief.try('second-step', { token, code: each })).toBe('bad_code');
    }
    expect((await app.browser().usePasskey(device)).result).toBe('signed_in');
    expect(await owner.get('session')).toMatchObject({ totp: true, recoveryCodes: 9, providers: ['google'] });
    app.clock.time += 10 * MINUTE;
    expect(await thief.try('second-step', { token, code: app.codeOf(key) })).toBe('expired');
  });

  test('of two uses at once of a recovery code, or of a cloned passkey, one gets in', async () => {
    const { app, owner, thief } = await withOwner();
    const device = await owner.addPasskey();
    const [code] = (await owner.addTotp()).recoveryCodes;
    const byCode = await Promise.all(
      [owner, thief].map(async (each) => each.try('second-step', { ...(await each.signIn()), code })),
    );
    expect(byCode.sort()).toEqual(['bad_code', 'signed_in']);
    const byKey = await Promise.all([1, 2].map(() => app.browser().usePasskey(device, { counter: 5 })));
    expect(byKey.map(({ result }) => result).sort()).toEqual(['bad_credentials', 'signed_in']);
  });
});

describe('2. what was proved ends with the stamp', () => {
  const CHANGES = {
    'a new password': ({ owner }) => owner.must('password', { password: NEW_PASSWORD }),
    'a new address': async ({ owner }) =>
      owner.must('email/finish', { token: await owner.link('confirm_email', 'new@example.com') }),
    'a new app': ({ owner }) => owner.addTotp(),
    'no app': ({ owner }) => owner.must('totp/remove'),
    'a removed passkey': ({ owner, device }) => owner.must('passkeys/remove', { id: device.id }),
    'a removed provider': ({ owner }) => owner.must('providers/google/remove'),
    signOutEverywhere: ({ app, row }) => app.accounts.signOutEverywhere(row.id),
    removeSecondFactor: ({ app, row }) => app.accounts.removeSecondFactor(row.id),
    "the app's own change of address": ({ app, row }) =>
      app.users.update({ ...row, email: 'new@example.com', version: row.version + 1 }),
    'credentials set to null': ({ app, row }) =>
      app.users.update({ ...row, credentials: null, version: row.version + 1 }),
  };

  test.each(Object.entries(CHANGES))("%s ends the thief's login, links and flows", async (_, change) => {
    const { app, owner } = await withOwner();
    await owner.useProvider('google/link');
    const device = await owner.addPasskey();
    const { key } = await owner.addTotp();
    const thief = owner.copy();
    const resetToken = await thief.link('reset', ANN);
    const emailToken = await thief.link('confirm_email', EVE);
    const enrolment = await thief.must('totp');
    const { token } = await thief.signIn();
    const comeBack = await thief.leaveFor('apple/link');

    await change({ app, owner, device, row: await app.row() });
    expect(await thief.email()).toBeUndefined();
    expect(await outcome(thief.login())).toMatch(/revoked|invalid_token/);
    expect((await comeBack()).error).toBe('revoked');
    expect(await thief.try('second-step', { token, code: app.codeOf(key) })).toBe('invalid_token');
    const reset = { token: resetToken, password: THIEFS_PASSWORD, code: app.codeOf(key) };
    expect(await thief.try('reset', reset)).toBe('invalid_token');
    // Not even with a later login.
    const { id } = (await app.row()) ?? (await app.row('new@example.com'));
    thief.jar.keep(await app.accounts.auth.login(id));
    expect(await thief.try('email/finish', { token: emailToken })).toBe('invalid_token');
    expect(await thief.try('totp/finish', { ...enrolment, code: app.codeOf(enrolment.key) })).toBe(
      'invalid_token',
    );
  });

  test('a change cannot keep a login recent, or turn it into another kind', async () => {
    const { app, owner, thief } = await withOwner();
    await thief.signIn(PASSWORD, ANN, { remember: false });
    const { signedInAt } = await thief.get('session');
    app.clock.time += 9 * MINUTE;
    const changed = await thief.must('password', { password: PASSWORD, cookies: false, remember: true });
    expect(changed.token).toBeUndefined();
    expect(changed.response.headers.getSetCookie().join()).not.toMatch(/Max-Age/);
    expect((await thief.get('session')).signedInAt).toBe(signedInAt);
    app.clock.time += MINUTE;
    const recentOnly =
      'password email totp totp/remove recovery-codes passkeys/options passkeys passkeys/remove delete';
    for (const path of [...recentOnly.split(' '), 'providers/google/link', 'providers/google/remove'])
      expect(await thief.try(path), path).toBe('sign_in_again');

    const { token } = await owner.signIn(PASSWORD, ANN, { cookies: false });
    const byBearer = await owner.post(
      'password',
      { password: PASSWORD },
      { authorization: `Bearer ${token}` },
    );
    expect([typeof byBearer.token, byBearer.response.headers.getSetCookie()]).toEqual(['string', []]);
  });

  test.each(['google', 'apple'])('a link to %s needs its login to be alive at the callback', async (name) => {
    const { owner } = await withOwner();
    const comeBack = await owner.leaveFor(`${name}/link`);
    await owner.must('sign-out');
    expect((await comeBack()).error).toBe('revoked');
    await owner.signIn();
    expect(await owner.useProvider(`${name}/link`)).toEqual({ status: 'done' });
    expect((await owner.get('session')).providers).toEqual([name]);
  });

  test("a deleted user's login does not open the next row with that id", async () => {
    const app = startApp();
    await app.users.create(await importedRow(), {});
    const thief = app.browser();
    await thief.signIn();
    await app.users.delete('7');
    await app.users.create(await importedRow(), {});
    expect(await thief.email()).toBeUndefined();
    await app.browser().signIn();
    expect(await thief.email()).toBeUndefined();
  });

  test("the app's own login has no second step, is never recent, and shows the row as it is", async () => {
    const { app, owner, thief: tester } = await withOwner();
    await owner.addTotp();
    const { id } = await app.row();
    tester.jar.keep(await app.accounts.auth.login(id));
    const calls = [];
    app.around = (name, call) => calls.push(name) && call();
    expect((await tester.login()).data).toEqual({ id, email: ANN, profile: {} });
    expect(calls).toEqual(['store.get', 'users.byId']);
    expect(await tester.try('totp/remove')).toBe('sign_in_again');
    await expect(app.accounts.auth.update()).rejects.toThrow(/users table/);
    await expect(app.accounts.auth.login(id, { data: {} })).rejects.toThrow(/data/);
    await expect(app.accounts.auth.login('nobody')).rejects.toThrow(/No user/);
  });

  test('Ann sees her devices, and ends one or the others, but nobody else can', async () => {
    const { app, owner, thief } = await withOwner();
    app.clock.time += SECOND;
    await thief.post('sign-in', { email: ANN, password: PASSWORD }, { 'user-agent': 'Thief/1.0' });
    const { sessions } = await owner.get('sessions');
    expect(sessions).toMatchObject([{ current: true }, { current: false, userAgent: 'Thief/1.0' }]);
    await (await app.browser().signUp(EVE)).must('sessions/end', { id: sessions[0].id });
    await owner.must('sessions/end', { id: sessions[1].id });
    expect([await owner.email(), await thief.email()]).toEqual([ANN, undefined]);
    await thief.signIn();
    await owner.must('sessions/end', { others: true });
    expect([await owner.email(), await thief.email()]).toEqual([ANN, undefined]);
    const stolen = owner.copy();
    await owner.signIn();
    expect(await stolen.email()).toBeUndefined();
    app.clock.time += 14 * DAY;
    expect(await owner.email()).toBeUndefined();
  });
});

describe('3. no account before its address is proved', () => {
  test("a thief who signs up first as Ann gets nothing, and an old link does not open Ann's account", async () => {
    const app = startApp();
    const thief = app.browser();
    await thief.must('sign-up', { email: ANN, password: THIEFS_PASSWORD });
    expect(await app.row()).toBeUndefined();
    const token = app.tokenOf('sign_up');
    await app.browser().signUp();
    const row = await app.row();
    expect(await thief.try('sign-up/finish', { token, password: THIEFS_PASSWORD })).toBe('email_taken');
    expect([await app.row(), await thief.email()]).toEqual([row, undefined]);
  });

  test("a table that answers a taken address with its row does not sign the thief in to Ann's", async () => {
    const { app: first } = await withOwner();
    const app = startApp({ users: { ...first.users, byEmail: () => null, create: () => first.row() } });
    const thief = app.browser();
    const token = await thief.link('sign_up', ANN);
    expect(await thief.try('sign-up/finish', { token, password: THIEFS_PASSWORD })).toBe('email_taken');
  });

  test.each([false, 'yes', 1, undefined])(
    'allowSignUp is asked again at the end, and %s refuses',
    async (verdict) => {
      const allowSignUp = vi.fn(async () => true);
      const browser = startApp({ allowSignUp }).browser();
      const token = await browser.link('sign_up', ANN);
      allowSignUp.mockResolvedValue(verdict);
      expect(await browser.try('sign-up/finish', { token, password: PASSWORD })).toBe('sign_up_closed');
      expect((await browser.useProvider('google')).error).toBe('sign_up_closed');
    },
  );

  test("a provider's account never joins Ann by her address, and belongs to one user", async () => {
    const { app, owner, thief } = await withOwner();
    expect((await thief.useProvider('google')).error).toBe('email_taken');
    expect((await thief.useProvider('google', { email: EVE, email_verified: false })).error).toBe(
      'email_unverified',
    );
    expect((await thief.useProvider('google', { email: EVE })).status).toBe('signed_in');
    expect(await app.row(EVE)).toMatchObject({ hash: null, profile: { name: 'Ann' } });
    expect((await owner.useProvider('google/link')).error).toBe('already_linked');
    // The address at the provider may change, and the subject still finds its own user.
    await thief.useProvider('google', { email: ANN });
    expect(await thief.email()).toBe(EVE);
    await thief.must('providers/google/remove');
    expect((await owner.useProvider('google/link')).status).toBe('done');
    expect((await owner.useProvider('google/link', { sub: 'other' })).error).toBe('already_linked');
  });

  test("of two users who link one provider's account at once, one gets it", async () => {
    const { owner, thief } = await withOwner();
    await thief.signUp(EVE);
    const returns = [await owner.leaveFor('google/link'), await thief.leaveFor('google/link')];
    const answers = await Promise.all(returns.map((comeBack) => comeBack()));
    expect(answers.map(({ result }) => result).sort()).toEqual(['already_linked', 'done']);
  });
});

describe('4. nothing tells whether an address has an account', () => {
  test.each(['sign-up', 'forgot', 'email', 'sign-in'])(
    '%s answers alike, after the same calls',
    async (path) => {
      const { app, thief } = await withOwner({ allowSignUp: (email) => !email.startsWith('closed') });
      await app.users.create(await importedRow({ email: 'damaged@example.com', hash: '!unusable' }), {});
      await thief.signUp(EVE);
      const seen = [];
      for (const email of [ANN, 'nobody@example.com', 'closed@example.com', 'damaged@example.com']) {
        const [calls, work] = [[], []];
        // A counter's first write adds it, and later ones replace it.
        app.around = (name, call) => calls.push(name.replace(/add|replace/, 'write')) && call();
        const body = JSON.stringify({ email, password: THIEFS_PASSWORD });
        const request = thief.requestTo(path, {
          method: 'POST',
          body,
          headers: { 'content-type': 'application/json' },
        });
        const host = { address: app.browser().address, waitUntil: (each) => work.push(each) };
        const response = await app.accounts.handle(request, host);
        seen.push([[...calls], response.status, [...response.headers], await response.text()]);
        await Promise.all(work);
      }
      expect(seen).toEqual(Array(4).fill(seen[0]));
      expect(seen[0][0]).not.toContain('sendMail');
      expect(app.mails.filter(({ kind, to }) => kind === 'sign_up' && to.startsWith('closed'))).toEqual([]);
    },
  );

  test('a mailer that hangs holds up no answer, and one that fails is an event without the link', async () => {
    const sendMail = vi.fn(() => new Promise(() => {}));
    const app = startApp({ sendMail });
    const request = app
      .browser()
      .requestTo('sign-up', { method: 'POST', body: new URLSearchParams({ email: ANN }) });
    expect((await app.accounts.handle(request, { address: false, waitUntil: false })).status).toBe(303);
    await vi.waitFor(() => expect(sendMail).toHaveBeenCalled());
    sendMail.mockImplementation(({ text }) => Promise.reject(new Error(`Could not send ${text}`)));
    expect(await app.browser().try('sign-up', { email: ANN })).toBe('mail_sent');
    expect(app.events.at(-1).type).toBe('mail_failed');
    expect(app.events.at(-1).error.message).toMatch(/Could not send[\s\S]*token=\[hidden]/);
  });
});

describe('5. an address is one plain mailbox', () => {
  test('a row that the database takes for the same is not, and mail goes to the normalised address', async () => {
    const { app: first } = await withOwner();
    const byEmail = (email) => first.users.byEmail(email.normalize('NFD').replace(/\p{M}/gu, ''));
    const app = startApp({ users: { ...first.users, byEmail } });
    const thief = app.browser();
    await thief.must('forgot', { email: 'ann@exämple.com' });
    expect((await thief.signIn(PASSWORD, 'ann@exämple.com')).error).toBe('bad_credentials');
    await thief.must('forgot', { email: '  ANN@Example.com ' });
    expect(app.mails.map(({ to }) => to)).toEqual([ANN]);
  });

  test("no link is built from a request's headers", async () => {
    const { app, thief } = await withOwner();
    const headers = { host: 'evil.example', 'x-forwarded-host': 'evil.example' };
    const body = new URLSearchParams({ email: ANN });
    const { response } = await thief.send(
      new Request('https://evil.example/auth/forgot', { method: 'POST', headers, body }),
    );
    expect(response.headers.get('location')).toBe(`${ORIGIN}/forgot?status=mail_sent`);
    expect(app.mails.at(-1).url).toMatch(`${ORIGIN}/reset?token=`);
  });

  test('an imported row whose address is a list gets no mail', async () => {
    const app = startApp();
    await app.users.create(await importedRow({ email: `${ANN}, ${EVE}` }), {});
    await app.accounts.importCredentials('7', { totp: 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP' });
    await app.accounts.removeSecondFactor('7');
    expect([app.mails, app.events.at(-1).type]).toEqual([[], 'mail_failed']);
  });
});

describe('6. a reset', () => {
  test('with only the mailbox, a thief changes nothing, and Ann still signs in', async () => {
    const { app, owner, thief } = await withOwner();
    const { key } = await owner.addTotp();
    const { key: apiKey } = await app.accounts.issueApiKey(await owner.login());
    const row = await app.row();
    const fields = { token: await thief.link('reset', ANN), password: THIEFS_PASSWORD };
    expect(await thief.try('reset', fields)).toBe('code_required');
    for (const code of ['000000', 'AAAA-AAAA-AAAA-AAAA-AAAA-AAAA'])
      expect((await repeat(6, () => thief.try('reset', { ...fields, code }))).slice(4)).toEqual([
        'bad_code',
        'throttled',
      ]);
    expect([await app.row(), await owner.email(), await outcome(app.apiKeys.verify(apiKey))]).toEqual([
      row,
      ANN,
      'ok',
    ]);
    const { token } = await owner.signIn();
    expect(await owner.try('second-step', { token, code: app.codeOf(key) })).toBe('signed_in');
  });

  test('with only the password, a thief blocks the second step, and Ann resets her way past', async () => {
    const { app, owner, thief } = await withOwner();
    const { key } = await owner.addTotp();
    const { token } = await thief.signIn();
    expect((await repeat(6, () => thief.try('second-step', { token, code: '000000' }))).at(-1)).toBe(
      'throttled',
    );
    expect((await owner.reset({ code: app.codeOf(key) })).result).toBe('signed_in');
    const again = await owner.signIn(NEW_PASSWORD);
    expect(await owner.try('second-step', { ...again, code: app.codeOf(key) })).toBe('signed_in');
  });

  test.each([false, true])('ends all that a thief set up, with keep: %s', async (keep) => {
    const { app, owner, thief } = await withOwner();
    await thief.signIn();
    const device = await thief.addPasskey();
    await thief.useProvider('google/link', { email: EVE, email_verified: false });
    const login = await thief.login();
    const { key } = await app.accounts.issueApiKey(login);
    await owner.reset({ keep });
    expect([await thief.email(), await outcome(app.apiKeys.verify(key))]).toEqual([
      undefined,
      'invalid_token',
    ]);
    expect(await outcome(app.accounts.issueApiKey(login))).toBe('revoked');
    expect(await app.apiKeys.list(login.identity)).toEqual([]);
    const ways = [
      await thief.usePasskey(device),
      await thief.useProvider('google', { email_verified: false }),
    ];
    expect(ways.map(({ result }) => result === 'signed_in')).toEqual([keep, keep]);
  });

  test('a thief who turned on an app takes an administrator to undo', async () => {
    const { app, owner, thief } = await withOwner();
    await thief.signIn();
    await thief.addTotp();
    expect((await owner.reset()).error).toBe('code_required');
    await app.accounts.removeSecondFactor((await app.row()).id);
    expect([(await owner.reset()).result, await thief.email()]).toEqual(['signed_in', undefined]);
  });

  test('strangers cannot lock Ann out of the account that she has just made', async () => {
    const { app, owner } = await withOwner({ limits: { account: { limit: 3 } } });
    const guesses = await repeat(4, () => app.browser().signIn(THIEFS_PASSWORD));
    expect([guesses[3].error, guesses[3].response.headers.get('retry-after')]).toEqual([
      'throttled',
      '86400',
    ]);
    expect((await owner.signIn()).result).toBe('signed_in');
  });
});

describe('7. links', () => {
  test('one lasts an hour, whatever comes after it and however often it is refused', async () => {
    const { app, owner, thief } = await withOwner({
      passwordRule: (password) => (/banned/.test(password) ? 'No' : ''),
    });
    const expiring = await owner.link('reset', ANN);
    app.clock.time += 30 * MINUTE;
    const token = await owner.link('reset', ANN);
    await thief.link('reset', ANN);
    app.clock.time += 30 * MINUTE;
    expect(await owner.try('reset', { token: expiring, password: NEW_PASSWORD })).toBe('expired');
    for (const password of ['🔑'.repeat(14), 'long enough but banned'])
      expect(await owner.try('reset', { token, password })).toBe('weak_password');
    expect(await owner.try('reset', { token, password: NEW_PASSWORD })).toBe('signed_in');
    expect(await thief.try('reset', { token, password: THIEFS_PASSWORD })).toBe('invalid_token');
  });

  test('a stranger who uses up the mails leaves Ann working links, and is stopped', async () => {
    const { app, owner, thief } = await withOwner({ limits: { mailsFromAddress: { limit: 20 } } });
    const answers = await repeat(21, (at) => thief.try(at < 10 ? 'forgot' : 'sign-up', { email: ANN }));
    expect(answers).toEqual([...Array(20).fill('mail_sent'), 'throttled']);
    expect([app.mailsOf('reset').length, app.mailsOf('already_signed_up').length]).toEqual([5, 5]);
    app.clock.time += 59 * MINUTE;
    expect((await owner.reset()).result).toBe('signed_in');
    // Those links have ended, so the count starts again.
    expect((await owner.reset()).result).toBe('signed_in');
  });

  test('mails that could not be sent do not use up the count', async () => {
    const { app, owner } = await withOwner();
    app.around = (name, call) => (name === 'sendMail' ? outage() : call());
    await repeat(6, () => owner.must('forgot', { email: ANN }));
    app.around = (_name, call) => call();
    expect((await owner.reset()).result).toBe('signed_in');
  });

  test("a change of address needs the link and that user's login, and shows only then that it is taken", async () => {
    const { owner, thief } = await withOwner();
    const token = await owner.link('confirm_email', EVE);
    expect(await thief.try('email/finish', { token })).toBe('no_auth_data');
    await thief.signUp(EVE);
    expect(await thief.try('email/finish', { token })).toBe('unexpected_identity');
    expect(await owner.try('email/finish', { token })).toBe('email_taken');
  });
});

test("8. Ann hears of each of the thief's changes, though he has used up every limit", async () => {
  const { app, thief } = await withOwner({
    limits: { mailsToRecipient: { limit: 1 }, mailsFromAddress: { limit: 2 } },
  });
  await thief.signIn();
  await thief.link('reset', ANN);
  await thief.link('confirm_email', 'other@example.com');
  const earlier = app.mails.length;
  await thief.must('password', { password: THIEFS_PASSWORD });
  await thief.must('passkeys/remove', { id: (await thief.addPasskey()).id });
  await thief.useProvider('google/link');
  await thief.must('providers/google/remove');
  await thief.addTotp();
  const { recoveryCodes } = await thief.must('recovery-codes');
  await thief.must('second-step', { ...(await thief.signIn(THIEFS_PASSWORD)), code: recoveryCodes[0] });
  await thief.must('totp/remove');
  const elsewhere = thief.copy();
  await elsewhere.must('email/finish', { token: await elsewhere.link('confirm_email', EVE) });
  await elsewhere.must('delete');

  const told = `password_changed passkey_added passkey_removed provider_linked provider_removed totp_added
    recovery_codes_changed recovery_code_used totp_removed email_change_requested email_changed`.split(/\s+/);
  const notices = app.mails.slice(earlier).filter(({ url }) => !url);
  expect(notices.map(({ kind, to }) => [kind, to])).toEqual([
    ...told.map((kind) => [kind, ANN]),
    ['account_deleted', EVE],
  ]);
  expect(app.events.map(({ type }) => type)).toEqual(expect.arrayContaining(told));
  for (const secret of [THIEFS_PASSWORD, recoveryCodes[0], app.tokenOf('reset'), '$argon2'])
    expect(JSON.stringify([app.events, notices])).not.toContain(secret);
});

test("9. a reset that fails at the row has ended the thief's key, shows no hash, and works when tried again", async () => {
  const { app, owner } = await withOwner();
  const { key } = await app.accounts.issueApiKey(await owner.login());
  const [row, token] = [await app.row(), await owner.link('reset', ANN)];
  const update = vi.spyOn(app.users, 'update');
  update.mockImplementationOnce((user) =>
    Promise.reject(new Error(`Failed query, params: ${Object.values(user)}`)),
  );
  const failed = await owner.post('reset', { token, password: NEW_PASSWORD });
  expect([failed.response.status, await app.row(), await outcome(app.apiKeys.verify(key))]).toEqual([
    503,
    row,
    'invalid_token',
  ]);
  expect(app.events.at(-1).error.cause.message).toMatch(`${ANN},[hidden],[hidden]`);
  expect(await owner.try('reset', { token, password: NEW_PASSWORD })).toBe('signed_in');
});
