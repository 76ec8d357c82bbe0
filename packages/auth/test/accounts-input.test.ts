// What ordinary people type, and what other systems stored.
import { describe, expect, test } from 'vitest';
import {
  importedRow,
  NEW_PASSWORD,
  PASSWORD,
  repeat,
  startApp,
  THIEFS_PASSWORD,
  withOwner,
} from './accounts.ts';

const [UNICODE, ASCII] = ['ann@bücher.example', 'ann@xn--bcher-kva.example'];

describe('an international domain', () => {
  test.each([
    [UNICODE, ASCII],
    [ASCII, UNICODE],
  ])('stored as %s is the same mailbox as %s', async (stored, typed) => {
    const app = startApp();
    const user = app.browser();
    const token = await user.link('sign_up', typed);
    await user.signUp(stored);
    expect(await user.try('sign-up/finish', { token, password: PASSWORD })).toBe('email_taken');
    await user.must('sign-up', { email: typed });
    expect(app.mails.at(-1).kind).toBe('already_signed_up');
    expect((await user.useProvider('google', { email: typed })).error).toBe('email_taken');
    expect((await user.signIn(PASSWORD, typed)).result).toBe('signed_in');
    expect(await user.try('email', { email: typed })).toBe('bad_email');
    await user.must('forgot', { email: typed });
    expect(await user.try('reset', { token: app.tokenOf('reset', stored), password: NEW_PASSWORD })).toBe(
      'signed_in',
    );
    const guesses = await repeat(6, (at) => user.signIn(THIEFS_PASSWORD, at % 2 ? stored : typed));
    expect(guesses.at(-1).error).toBe('throttled');
  });

  test('that has a row in each spelling keeps both', async () => {
    const app = startApp();
    for (const email of [UNICODE, ASCII]) await app.users.create(await importedRow({ id: email, email }), {});
    for (const email of [UNICODE, ASCII])
      expect((await app.browser().signIn(PASSWORD, email)).userId).toBe(email);
  });

  test.each(['ann@xn--example-.com', 'ann@xn--.example.com', 'ann@xn--exmple-cua.com'])(
    '%s is not ann@example.com',
    async (email) => {
      const { thief } = await withOwner();
      expect((await thief.signIn(PASSWORD, email)).error).toBe('bad_credentials');
    },
  );
});

describe('an imported address', () => {
  test.each([
    'aa..bb@carrier.example',
    'aa.@carrier.example',
    '.aa@carrier.example',
    'aa@mail_server.example',
    'aa@intranet',
  ])('%s signs in, resets and is told, but no new account gets it', async (email) => {
    const app = startApp();
    const user = app.browser();
    expect(await user.try('sign-up', { email })).toBe('bad_email');
    await app.users.create(await importedRow({ email }), {});
    expect([(await user.signIn(PASSWORD, email)).result, (await user.reset({}, email)).result]).toEqual([
      'signed_in',
      'signed_in',
    ]);
    expect(app.mailsOf('password_reset', email)).toHaveLength(1);
  });

  test.each(['"a b"@example.com', 'a%b@example.com'])('%s signs in, but gets no mail', async (email) => {
    const app = startApp();
    await app.users.create(await importedRow({ email }), {});
    expect((await app.browser().signIn(PASSWORD, email)).result).toBe('signed_in');
    expect(await app.browser().try('forgot', { email })).toBe('bad_email');
  });
});

// The runtime's own tables of digits are the outside answer.
test.each(['arab', 'arabext', 'deva', 'beng', 'thai', 'mymr', 'fullwide', 'adlm'])(
  'a code in %s digits is accepted',
  async (numberingSystem) => {
    const { app, owner } = await withOwner();
    const { key, recoveryCodes } = await owner.addTotp();
    const { format } = new Intl.NumberFormat('en', { numberingSystem });
    expect(format(7)).not.toBe('7');
    for (const code of [app.codeOf(key), recoveryCodes[0]])
      expect(
        await owner.try('second-step', {
          ...(await owner.signIn()),
          code: `\u200f${code.replace(/\d/g, format)}`,
        }),
      ).toBe('signed_in');
  },
);
