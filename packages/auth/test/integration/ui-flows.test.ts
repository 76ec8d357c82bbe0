// Every flow of the ready pages in Chromium. axe-core checks each page on the way.
import { readFileSync } from 'node:fs';
import { approveAtProvider } from '@ids/testing';
import { addAuthenticator } from '@ids/testing/browser';
import { describe, expect, test } from 'vitest';
import { MINUTE } from '../helpers.ts';
import { ANN, BOB, MODES, NEW_PASSWORD, newPerson, PASSWORD, startApp } from './ui-app.ts';

const EMAIL = 'Email address';
const REMEMBER = 'Keep me signed in';
const FIELDS = [
  { name: 'name', label: 'Name', type: 'text', required: true },
  { name: 'terms', label: 'I accept the terms', type: 'checkbox', required: true },
];
const PROFILE = { Name: '<b>Ann</b>', 'I accept the terms': true };
const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';

describe.each(Object.keys(MODES))('with %s', (mode) => {
  test('a visitor signs up, and comes back to the page that they wanted', async () => {
    const passwordRule = (password) => (password.includes('password1') ? 'Not <this> one' : undefined);
    const app = await startApp({
      passwordRule,
      ui: { fields: FIELDS, links: { terms: '/terms', privacy: '/privacy' } },
    });
    const ann = await newPerson(app, mode);
    await ann.open('/notes');
    await ann.press('Sign up');
    expect(await ann.press('Continue', { [EMAIL]: 'ann' })).toContain('Enter a valid email address');
    expect(await ann.press('Continue', { [EMAIL]: ANN })).toContain(`If ${ANN} can sign up`);
    const { url } = await app.takeMail('sign_up');
    expect(await ann.open(url)).toContain(`an account for ${ANN}`);
    const weak = { ...PROFILE, Password: 'password1password1', [REMEMBER]: false };
    expect(await ann.press('Create account', weak)).toContain('Not <this> one');
    expect(await ann.field('Name').inputValue()).toBe('<b>Ann</b>');
    expect(await ann.press('Create account', { Password: PASSWORD })).toBe(`/notes of ${ANN}`);
    expect(await ann.isRemembered()).toBe(false);
    expect(await app.users.byEmail(ANN)).toMatchObject({ profile: { name: '<b>Ann</b>', terms: true } });

    expect(await ann.open(url)).toContain(`You already have an account\n\nSign in as ${ANN}`);
    await ann.open('/auth/account');
    expect(await ann.press('Sign out')).toContain('You are signed out');
    await ann.open('/notes');
    await ann.fill({ [REMEMBER]: false });
    expect(await ann.signIn(NEW_PASSWORD)).toContain('the password is wrong');
    expect(await ann.press('Sign in', { Password: PASSWORD })).toBe(`/notes of ${ANN}`);
    expect(await ann.isRemembered()).toBe(false);
  });

  test('a user resets a password, and gets a new link for one that has ended', async () => {
    const app = await startApp();
    await (await newPerson(app, 'script off')).signUp();
    const ann = await newPerson(app, mode);
    await ann.open('/notes');
    await ann.press('Forgot password?');
    expect(await ann.press('Send the link', { [EMAIL]: ANN })).toContain(`If ${ANN} has an account`);
    app.offset += 61 * MINUTE;
    expect(await ann.openMail('reset')).toMatch(/^This link has expired.*for ann@example.com/s);
    await ann.press('Get a new link');
    const { url } = await app.takeMail('reset');
    expect(await ann.open(url)).toMatch(
      /password of ann@example.com.*signs you out.*API keys.*Passkeys are removed/s,
    );
    expect(await ann.press('Reset password', { 'New password': NEW_PASSWORD })).toContain(
      'Your password has been reset',
    );
    expect(await ann.press('Continue')).toBe(`/notes of ${ANN}`);
    expect(await ann.open(url)).toMatch(/^This link no longer works.*Get a new link/s);
  });

  test('magic links and their codes sign up and in', async () => {
    const app = await startApp({ passwords: false, ui: { fields: FIELDS } });
    const ann = await newPerson(app, mode);
    expect(await ann.open('/notes')).not.toMatch(/password/i);
    await ann.press('Email me a sign-in link', { [EMAIL]: ANN, [REMEMBER]: false });
    expect(await ann.press('Continue', { Code: '00000000' })).toContain('The code is wrong');
    expect(await ann.press('Send a new email')).toContain('a new email. Use the code');
    expect(await ann.reload()).toContain(`If ${ANN} can sign in`);
    const { code, url } = await app.takeMail('magic_link');
    expect(await ann.press('Continue', { Code: code })).toContain('Finish signing up');
    expect(await ann.press('Create account', PROFILE)).toBe(`/notes of ${ANN}`);
    expect(await ann.isRemembered()).toBe(false);

    const phone = await newPerson(app, mode);
    expect(await phone.open(url)).toContain('This link no longer works');
    await phone.press('Get a new link');
    expect(await phone.openMail('magic_link')).toContain(`signs you in as ${ANN}`);
    expect(await phone.press('Sign in')).toBe(`/notes of ${ANN}`);

    app.offset += 11 * MINUTE;
    await phone.open('/auth/account/delete');
    await phone.press('Email me a code');
    const again = await app.takeMail('magic_link');
    expect(await ann.open(again.url)).toContain('only in the browser where you asked');
    expect(await phone.press('Continue', { Code: again.code })).toContain('Delete your account?');
    expect(await phone.press('Delete account')).toContain('Your account has been deleted');
    expect(await app.users.byEmail(ANN)).toBeFalsy();
  });

  test('a user changes their password and email address, and signs a device out', async () => {
    const app = await startApp();
    const ann = await (await newPerson(app, mode, { timezoneId: 'Asia/Tokyo', locale: 'en-GB' })).signUp();
    app.offset += 11 * MINUTE;
    await ann.open('/auth/account');
    expect(await ann.press('Change: Password')).toMatch(/^Confirm that it is you/);
    expect(await ann.press('Continue', { Password: NEW_PASSWORD })).toContain('The password is wrong');
    expect(await ann.press('Continue', { Password: PASSWORD })).toMatch(/^Change your password/);
    app.offset += 11 * MINUTE;
    expect(await ann.press('Save password', { 'New password': NEW_PASSWORD })).toContain(
      'Nothing was changed',
    );
    expect(await ann.press('Continue', { Password: PASSWORD })).not.toContain('saved');
    expect(await ann.press('Save password', { 'New password': NEW_PASSWORD })).toContain(
      'Your password has been saved',
    );
    expect(await ann.reload()).not.toContain('saved');

    await ann.press('Change: Email address');
    expect(await ann.press('Send the link', { 'New email address': BOB })).toContain(`our email to ${BOB}`);
    const phone = await newPerson(app, mode, { userAgent: FIREFOX });
    expect(await phone.openMail('confirm_email')).toContain(`confirms ${BOB}`);
    await phone.press('Sign in to continue');
    await phone.signIn(NEW_PASSWORD);
    expect(await phone.press('Confirm')).toMatch(/is confirmed.*bob@example.com/s);

    app.offset += 5 * MINUTE;
    await ann.open('/auth/account');
    const devices = await ann.signIn(NEW_PASSWORD, BOB);
    const { sessions } = await app.accounts.getUser((await app.users.byEmail(BOB)).id);
    const { lastSeenAt } = sessions.find(({ userAgent }) => userAgent === FIREFOX);
    const inTokyo = lastSeenAt.toLocaleTimeString('en-GB', { timeZone: 'Asia/Tokyo', timeStyle: 'short' });
    expect(devices).toMatch(
      new RegExp(
        `Firefox on Windows\nLast active: ${mode === 'script off' ? '5 minutes ago' : `.*${inTokyo}`}`,
      ),
    );
    expect(await ann.press('Sign out: Firefox on Windows')).toContain('You are signed out there');
    expect(await phone.open('/notes')).toMatch(/^Sign in/);
  });

  test('two-factor authentication, from the set-up that an admin must do to turning it off', async () => {
    let isRequired = false;
    const app = await startApp({ requireTwoFactor: () => isRequired });
    const ann = await (
      await newPerson(app, mode, { permissions: ['clipboard-read', 'clipboard-write'] })
    ).signUp();
    isRequired = true;
    expect(await ann.open('/notes')).toContain('Your account needs two-factor authentication');
    const authenticator = await ann.scan();
    const CODE = '2. Enter the code that the app shows.';
    expect(await ann.press('Turn on', { [CODE]: '000000' })).toContain('The code is wrong');
    expect((await ann.reload()).replace(/\s/g, '')).toContain(authenticator.secret.base32);
    expect(await ann.press('Turn on', { [CODE]: app.codeOf(authenticator) })).toContain(
      'Two-factor authentication is on',
    );
    await ann.reload();
    const codes = await ann.recoveryCodes();
    expect(codes).toHaveLength(10);
    const [download] = await Promise.all([ann.page.waitForEvent('download'), ann.touch('Download')]);
    expect(readFileSync(await download.path(), 'utf8')).toContain(codes.join('\r\n'));
    if (mode === 'script off') expect(await ann.control('Copy').count()).toBe(0);
    else {
      await ann.touch('Copy');
      await ann.control('Copied').waitFor();
      expect(await ann.page.evaluate('navigator.clipboard.readText()')).toBe(codes.join('\n'));
    }
    expect(await ann.press('I have saved them')).toBe(`/notes of ${ANN}`);
    expect(await ann.open('/auth/two-factor')).not.toContain(codes[0]);
    expect(await ann.open('/auth/account')).not.toMatch(/Turn off|not confirmed/);

    expect(await ann.press('Replace: Recovery codes')).toContain('will stop working');
    await ann.press('Make new codes');
    const [unsaved] = await ann.recoveryCodes();
    const phone = await newPerson(app, mode);
    await phone.open('/notes');
    expect(await phone.signIn()).toContain('Enter the code from your authenticator app');
    await phone.press('Use a recovery code');
    expect(await phone.press('Continue', { 'Recovery code': codes[0] })).toContain('The code is wrong');
    expect(await phone.press('Continue', { 'Recovery code': unsaved })).toContain(
      'not confirmed that you saved',
    );
    expect(await phone.press('Not now')).toBe(`/notes of ${ANN}`);
    expect(await phone.open('/auth/account')).toMatch(/not confirmed that you saved.*Unused codes: 9/s);

    await phone.press('Replace: Authenticator app');
    const newPhone = await phone.scan();
    await phone.press('Replace', { [CODE]: app.codeOf(newPhone) });
    await phone.press('I have saved them');
    isRequired = false;
    await phone.reload();
    expect(await phone.press('Turn off: Authenticator app')).toContain('will stop working');
    expect(await phone.press('Turn off')).toContain('Two-factor authentication is off');
  });

  test('a provider signs a user up, and is unlinked and linked', async () => {
    const app = await startApp({
      hasProvider: true,
      magicLink: false,
      ui: { fields: FIELDS, providerLabels: { work: 'Acme SSO' } },
    });
    const ann = await newPerson(app, mode);
    await ann.open('/notes');
    await ann.press('Continue with Acme SSO', { [REMEMBER]: false });
    await ann.page.getByRole('link', { name: 'Cancel' }).click();
    await ann.page.getByText('The sign-in was cancelled').waitFor();
    await ann.press('Continue with Acme SSO');
    await approveAtProvider(ann.page, 'ann');
    expect(await ann.field('Name').inputValue()).toBe('ann');
    expect(await ann.press('Create account', PROFILE)).toBe(`/notes of ${ANN}`);
    expect(await ann.isRemembered()).toBe(false);

    await ann.open('/auth/account');
    expect(await ann.press('Unlink: Acme SSO')).toContain('This is your only way to sign in');
    expect(await ann.press('Unlink')).toContain('has been unlinked');
    await ann.press('Link: Acme SSO');
    expect(await ann.press('Continue with Acme SSO')).toContain('has been linked');
    await ann.press('Set up: Password');
    expect(await ann.press('Save password', { 'New password': PASSWORD })).toContain('has been saved');
  });

  test('invitations reach a new user and an old one, and an admin impersonates', async () => {
    const accepted = [];
    const app = await startApp({ onInvitation: ({ user, data }) => accepted.push([user.email, data]) });
    const bob = await newPerson(app, mode);
    await app.accounts.invite(BOB, { data: 'red', callbackUrl: '/notes' });
    const { url } = await app.takeMail('invitation');
    expect(await bob.open(url)).toContain('You are invited to Acme');
    expect(await bob.press('Create account', { Password: PASSWORD })).toBe(`/notes of ${BOB}`);
    expect(await bob.open(url)).toContain('ask the person who invited you');

    const ann = await (await newPerson(app, 'script off')).signUp();
    await app.accounts.invite(ANN, { data: 'blue', callbackUrl: '/notes' });
    expect(await bob.openMail('invitation')).toContain(`signed in as ${BOB}, which is another account`);
    await bob.press('Sign out');
    await bob.press('Sign in to continue');
    await bob.signIn();
    expect(await bob.press('Accept the invitation')).toContain('You have accepted');
    expect(await bob.press('Continue')).toBe(`/notes of ${ANN}`);
    expect(accepted).toEqual([
      [BOB, 'red'],
      [ANN, 'blue'],
    ]);

    const { id } = await app.users.byEmail(BOB);
    app.express.get('/as-bob', async (request, response) => {
      const login = await app.accounts.auth.authenticate(
        new Request(app.origin, { headers: request.headers }),
      );
      response
        .append('set-cookie', (await app.accounts.impersonate(login, id)).headers.getSetCookie())
        .redirect('/');
    });
    await bob.open('/as-bob');
    expect(await bob.open('/auth/account/password')).toContain(
      'You cannot do this while you act as another user',
    );
    expect(await bob.open('/auth/account')).toContain(`You see Acme as ${BOB}`);
    await bob.press('Back to my own account');
    expect(await bob.press('Continue')).toBe(await ann.text());
  });

  test("a double click makes one change, and an old tab cannot change the next user's account", async () => {
    const app = await startApp();
    const ann = await (await newPerson(app, mode)).signUp();
    await ann.open('/auth/account/password');
    await ann.fill({ 'New password': NEW_PASSWORD });
    const { x, y } = await ann.control('Save password').boundingBox();
    // The first request waits for the second click, as on a slow network.
    const { promise: clicked, resolve } = withResolvers();
    const { promise: arrived, resolve: arrive } = withResolvers();
    app.beforePost = () => {
      arrive();
      return clicked;
    };
    app.posts.length = 0;
    const loaded = ann.page.waitForEvent('load');
    await ann.page.mouse.click(x + 9, y + 9);
    await arrived;
    await ann.page.mouse.click(x + 9, y + 9);
    if (mode === 'script off') await expect.poll(() => app.posts.length).toBe(2);
    resolve();
    await loaded;
    expect(await ann.text()).toContain('Your password has been saved');
    await app.accounts.drain();
    expect(app.mails.filter(({ kind }) => kind === 'password_changed')).toHaveLength(1);
    expect(app.posts).toHaveLength(mode === 'script off' ? 2 : 1);

    await ann.open('/auth/account/delete');
    await (await ann.newTab()).signUp(BOB);
    await ann.page.bringToFront();
    expect(await ann.press('Delete account')).toMatch(
      /^Your account.*meant for another account.*bob@example.com/s,
    );
    expect(await app.users.byEmail(BOB)).toBeTruthy();
  });
});

function withResolvers() {
  const made = {};
  made.promise = new Promise((resolve) => Object.assign(made, { resolve }));
  return made;
}

test.each(['script on', 'the keyboard alone'])(
  'with %s, passkeys are added, used, kept through a reset and removed',
  async (mode) => {
    const app = await startApp();
    const ann = await (await newPerson(app, mode)).signUp();
    await addAuthenticator(ann.page);
    await ann.open('/auth/account');
    await ann.press('Add: New passkey');
    expect(await ann.press('Add passkey', { 'Name of the passkey': '<i>Laptop</i>' })).toMatch(
      /has been added.*<i>Laptop<\/i>/s,
    );
    await ann.press('Add: New passkey');
    await ann.touch('Add passkey');
    await ann.page.getByText('This device already has a passkey').waitFor();

    // The virtual authenticator answers autofill at once.
    await ann.page.context().clearCookies();
    await ann.page.goto(`${app.origin}/notes`, { waitUntil: 'commit' });
    await ann.page.getByText(`/notes of ${ANN}`).waitFor();
    await ann.page.addInitScript('PublicKeyCredential.isConditionalMediationAvailable = async () => false');
    await ann.page.context().clearCookies();
    await ann.open('/notes');
    expect(await ann.press('Use a passkey', { [REMEMBER]: false })).toBe(`/notes of ${ANN}`);
    expect(await ann.isRemembered()).toBe(false);

    await ann.open('/auth/forgot');
    await ann.press('Send the link');
    await ann.openMail('reset');
    await ann.page.evaluate("document.querySelector('[minlength]').minLength = 1");
    expect(
      await ann.press('Reset password', { 'New password': 'short', 'Keep my passkeys': true }),
    ).toContain('at least 15 characters');
    await ann.press('Reset password', { 'New password': NEW_PASSWORD });

    app.offset += 11 * MINUTE;
    await ann.open('/auth/account');
    await ann.press('Remove: <i>Laptop</i>');
    expect(await ann.press('Use a passkey')).toContain('no longer sign in with “<i>Laptop</i>”');
    expect(await ann.press('Remove passkey')).not.toContain('Laptop');
  },
);

test('without script, no passkey button is shown', async () => {
  const app = await startApp({ magicLink: false });
  const ann = await newPerson(app, 'script off');
  expect(await ann.open('/auth/sign-in')).not.toMatch(/passkey|\bor\b|Show/);
  await ann.signUp();
  expect(await ann.open('/auth/account/passkey')).toMatch(/need JavaScript.*\s+Cancel/);
});

test('under another host name, the pages lead to the configured origin, and cannot be framed', async () => {
  const app = await startApp();
  const ann = await (await newPerson(app)).signUp();
  await ann.page.context().clearCookies();
  await ann.open(`${app.origin.replace('localhost', '127.0.0.1')}/auth/sign-in?returnTo=/notes`);
  await ann.fill({ Password: PASSWORD });
  await ann.touch('Show');
  expect(await ann.field('Password').getAttribute('type')).toBe('text');
  expect(await ann.signIn()).toBe(`/notes of ${ANN}`);

  app.express.get('/frame', (_request, response) => response.send('<iframe src="/auth/account"></iframe>'));
  await ann.page.goto(`${app.origin}/frame`);
  expect(ann.page.frames()[1].url()).toMatch(/^chrome-error:/);
});
