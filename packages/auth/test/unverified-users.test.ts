// Someone else may have registered an imported user's email address. Here that stranger holds every credential.
import { describe, expect, test } from 'vitest';
import { ANN, EVE } from './accounts.ts';
import { foreignPasskey, KEY, withImported } from './importing.ts';

async function unverified(more, options) {
  const { device, passkey } = foreignPasskey();
  const given = { emailVerified: false, passkeys: [passkey], providers: { google: '1076' }, ...more };
  const app = await withImported(given, options);
  const holder = app.browser();
  await holder.usePasskey(device);
  await app.accounts.issueApiKey(await holder.login());

  const waysIn = async () => ({
    session: (await holder.email()) !== undefined,
    password: !(await app.browser().signIn()).error,
    passkey: !(await app.browser().usePasskey(device)).error,
    provider: !(await app.browser().useProvider('google')).error,
    apiKey: (await app.apiKeys.list('7')).length > 0,
  });
  const isVerified = async () => (await app.accounts.getUser('7')).emailVerified;
  return { app, holder, given, waysIn, isVerified };
}

const each = (value) => ({ session: value, password: value, passkey: value, provider: value, apiKey: value });

/** Each way to prove the mailbox, with the code of an authenticator app if there is one. */
const withCode = (prove) => async (browser, code) => {
  const answer = await prove(browser);
  return answer.status === 'second_step' ? browser.post('second-step', { code }) : answer;
};
const FROM_OUTSIDE = Object.entries({
  'a reset with keep': (browser, code) => browser.reset({ keep: true, code }),
  'a magic link': withCode(async (browser) =>
    browser.form('magic-link/finish', (await browser.magicLink()).byLink),
  ),
  "a magic link's code": withCode(async (browser) =>
    browser.form('magic-link/finish', (await browser.magicLink()).byCode),
  ),
  'single sign-on': withCode((browser) => browser.useProvider('work')),
  "the app's own proof": withCode((browser) =>
    browser.useSaml('7', { emailVerified: true }).catch(({ code }) => ({ error: code })),
  ),
});

describe('an unverified user', () => {
  test('signs in as before, which verifies nothing', async () => {
    const { app, holder, waysIn, isVerified } = await unverified();
    await app.browser().useSaml('7', { emailVerified: false });
    expect([await waysIn(), await isVerified()]).toEqual([each(true), false]);
    expect([(await holder.login()).emailVerified, (await holder.get('session')).emailVerified]).toEqual([
      false,
      false,
    ]);
  });

  test('verifies in their own session, keeps everything, and stays verified after a second import', async () => {
    const { app, holder, given, waysIn, isVerified } = await unverified();
    const token = await holder.link('confirm_email', ANN);
    // The mailbox's owner has no session, so their click cannot verify the stranger's account.
    expect([await app.browser().try('email/finish', { token }), await isVerified()]).toEqual([
      'no_auth_data',
      false,
    ]);
    await holder.must('email/finish', { token });
    await app.accounts.importCredentials('7', given);
    expect([await waysIn(), await isVerified()]).toEqual([each(true), true]);
    expect(await holder.try('email', { email: ANN })).toBe('bad_email');
  });

  test('keeps everything when a magic link reauthenticates their own session', async () => {
    const { holder, waysIn, isVerified } = await unverified();
    await holder.useMagicLink(ANN, { reauthenticate: true });
    expect([await waysIn(), await isVerified()]).toEqual([each(true), true]);
  });

  test('is verified by a change to another email address', async () => {
    const { holder, isVerified } = await unverified();
    await holder.must('email/finish', { token: await holder.link('confirm_email', EVE) });
    expect(await isVerified()).toBe(true);
  });

  test('cannot accept an invitation, and needs emailVerified in accounts.signIn', async () => {
    const { app, holder } = await unverified();
    expect(await holder.try('invitation/accept', { token: (await app.invite(ANN)).token })).toBe(
      'email_unverified',
    );
    await expect(app.browser().useSaml('7')).rejects.toThrow('signIn needs emailVerified');
  });
});

describe.each(FROM_OUTSIDE)('%s, from outside the session,', (_, prove) => {
  test('ends all that the stranger holds, and no import brings it back', async () => {
    const { app, given, waysIn, isVerified } = await unverified();
    const owner = app.browser();
    await prove(owner);
    expect([await owner.email(), await isVerified(), await waysIn()]).toEqual([ANN, true, each(false)]);
    expect(app.events.filter(({ type }) => type === 'email_verified')).toMatchObject([{ userId: '7' }]);
    await expect(app.accounts.importCredentials('7', given)).rejects.toThrow('bring back');
    await app.accounts.importCredentials('7', { emailVerified: false });
    expect(await isVerified()).toBe(true);
  });

  test('ends nothing until the code of an authenticator app is given, and that app stays', async () => {
    const { app, waysIn, isVerified } = await unverified({ totp: KEY });
    expect((await prove(app.browser(), '000000')).error).toBe('bad_code');
    expect([await waysIn(), await isVerified()]).toEqual([each(true), false]);
    await prove(app.browser(), app.codeOf(KEY));
    expect([await waysIn(), await app.accounts.getUser('7')]).toMatchObject([
      each(false),
      { totp: true, emailVerified: true },
    ]);
  });

  test('ends nothing when allowSignIn rejects it', async () => {
    const allowSignIn = ({ method }) => /^pass|google/.test(method);
    const { app, waysIn, isVerified } = await unverified({}, { allowSignIn });
    expect((await prove(app.browser())).error).toBe('not_allowed');
    expect([await waysIn(), await isVerified()]).toEqual([each(true), false]);
  });
});

test('a verified user loses nothing to a magic link', async () => {
  const { app, waysIn } = await unverified({ emailVerified: true });
  await app.browser().useMagicLink();
  expect(await waysIn()).toEqual(each(true));
});
