// What every mailed link has in common: `token/inspect` and `callbackUrl`.
import { describe, expect, test } from 'vitest';
import { ANN, EVE, NEW_PASSWORD, ORIGIN, withOwner } from './accounts.ts';

const byRoute =
  (path, kind, email) =>
  async ({ app, owner }, fields) => {
    await owner.must(path, { email, ...fields });
    return app.tokenOf(kind, email);
  };
const byInvitation =
  (email) =>
  async ({ app }, options) =>
    (await app.invite(email, options)).token;

const LINKS = [
  {
    kind: 'sign_up',
    email: EVE,
    send: byRoute('sign-up', 'sign_up', EVE),
    finish: 'sign-up/finish',
    passwordRequired: true,
    used: 'email_taken',
  },
  {
    kind: 'reset',
    email: ANN,
    send: byRoute('forgot', 'reset', ANN),
    finish: 'reset',
    passwordRequired: true,
    hasAccount: true,
  },
  {
    kind: 'confirm_email',
    email: EVE,
    send: byRoute('email', 'confirm_email', EVE),
    finish: 'email/finish',
    hasAccount: true,
  },
  {
    kind: 'magic_link',
    email: ANN,
    send: byRoute('magic-link', 'magic_link', ANN),
    finish: 'magic-link/finish',
    hasAccount: true,
  },
  {
    kind: 'magic_link',
    email: EVE,
    send: byRoute('magic-link', 'magic_link', EVE),
    finish: 'magic-link/finish',
  },
  { kind: 'invitation', email: ANN, send: byInvitation(ANN), finish: 'invitation/accept', hasAccount: true },
  {
    kind: 'invitation',
    email: EVE,
    send: byInvitation(EVE),
    finish: 'sign-up/finish',
    passwordRequired: true,
  },
];

describe.each(LINKS)('a $kind link to $email', (link) => {
  const {
    kind,
    email,
    send,
    finish,
    passwordRequired = false,
    hasAccount = false,
    used = 'invalid_token',
  } = link;

  test('can be inspected by anyone, which writes nothing, until it is used', async () => {
    const world = await withOwner();
    const { app, owner, thief } = world;
    const token = await send(world, { callbackUrl: '/next?tab=1' });
    const calls = [];
    app.around = (name, call) => calls.push(name) && call();
    expect(await thief.post('token/inspect', { token })).toEqual({
      status: 'done',
      kind,
      email,
      codeRequired: false,
      passwordRequired,
      hasAccount,
    });
    expect(calls.filter((name) => !/^(store.get|users.by)/.test(name))).toEqual([]);
    expect((await owner.must(finish, { token, password: NEW_PASSWORD })).callbackUrl).toBe('/next?tab=1');
    expect(await thief.try('token/inspect', { token })).toBe(used);
  });

  test('leads a form to its callbackUrl', async () => {
    const world = await withOwner();
    const token = await send(world, { callbackUrl: '/next?tab=1' });
    expect(await world.owner.form(finish, { token, password: NEW_PASSWORD })).toMatchObject({
      page: '/next',
      tab: '1',
    });
  });
});

test('token/inspect says when a reset needs a code, and knows no token that was not mailed', async () => {
  const { owner } = await withOwner();
  await owner.addTotp();
  expect((await owner.post('token/inspect', { token: await owner.link('reset', ANN) })).codeRequired).toBe(
    true,
  );
  const others = [
    (await owner.signIn()).token,
    (await owner.must('totp')).pending,
    (await owner.magicLink()).byCode.requestToken,
    owner.jar.cookies.get('__Host-auth'),
  ];
  for (const token of others) expect(await owner.try('token/inspect', { token })).toBe('invalid_token');
});

test('callbackUrl is checked like returnTo, which keeps its meaning, and it survives the second factor', async () => {
  const { app, owner, thief: user } = await withOwner();
  const { key } = await owner.addTotp();
  expect(await user.try('forgot', { email: ANN, callbackUrl: '//evil.example' })).toBe('bad_request');
  expect(
    (await user.form('magic-link', { email: ANN, returnTo: '/check-your-mail', callbackUrl: '/next' })).page,
  ).toBe('/check-your-mail');
  expect(await user.form('magic-link/finish', { token: app.tokenOf('magic_link') })).toMatchObject({
    page: '/second-step',
    returnTo: '/next',
  });
  expect((await user.form('second-step', { code: app.codeOf(key) })).page).toBe('/next');
  await user.must('sign-up', { email: ANN, callbackUrl: '/next' });
  expect(app.mails.at(-1).url).toBe(`${ORIGIN}/sign-in?returnTo=%2Fnext`);
});
