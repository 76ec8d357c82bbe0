// Release f881916's accounts handler and today's, side by side on one store and one users table.
import { join } from 'node:path';
import { memoryStore } from '@ids/auth';
import { createAccounts, memoryUsers } from '@ids/auth/accounts';
import { totpCode } from '@ids/auth/totp';
import { afterAll, expect, test } from 'vitest';
import { Scratch } from '../../src/projects.js';
import { bundleForNode, checkOut } from '../../src/released-tree.js';

const scratch = new Scratch();
afterAll(() => scratch.remove());
checkOut('f881916', scratch.path);
const released = await import(bundleForNode(join(scratch.path, 'packages/auth/src/accounts/index.ts')));

const [ORIGIN, ANN, EVE, PASSWORD] = [
  'https://app.example',
  'ann@example.com',
  'eve@example.com',
  'a made-up password',
];

function deploy() {
  const clock = { time: Date.now() };
  const mails = [];
  const options = {
    origin: ORIGIN,
    secret: 'made-up-secret-'.repeat(4),
    store: memoryStore(),
    users: memoryUsers(),
    sendMail: (mail) => mails.push(mail),
    now: () => clock.time,
  };
  const sideOf = (accounts) => ({
    accounts,
    async call(path, fields, token) {
      const headers = {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      };
      const body = fields && JSON.stringify({ cookies: false, ...fields });
      const work = [];
      const request = new Request(`${ORIGIN}/auth/${path}`, { method: body ? 'POST' : 'GET', headers, body });
      const response = await accounts.handle(request, {
        address: false,
        waitUntil: (each) => work.push(each),
      });
      await Promise.all(work);
      return response.json();
    },
  });
  const [old, today] = [
    sideOf(released.createAccounts({ ...options, onEvent() {} })),
    sideOf(createAccounts({ ...options, magicLink: true })),
  ];
  const mailedToken = () => new URL(mails.findLast(({ url }) => url).url).searchParams.get('token');
  async function signUp(email, first = today, second = today) {
    await first.call('sign-up', { email });
    return (await second.call('sign-up/finish', { token: mailedToken(), password: PASSWORD })).token;
  }
  function codeOf(key) {
    clock.time += 30_000;
    return totpCode(key, { time: clock.time });
  }
  async function addTotp(token, first = today, second = today) {
    const { key, pending } = await first.call('totp', {}, token);
    return { key, ...(await second.call('totp/finish', { pending, code: codeOf(key) }, token)) };
  }
  return { old, today, mailedToken, signUp, codeOf, addTotp };
}

test.each([
  ['old', 'today'],
  ['today', 'old'],
])('a user of no new feature begins each flow on %s, and ends it on %s', async (...names) => {
  const world = deploy();
  const [first, second] = names.map((name) => world[name]);
  const { key } = await world.addTotp(await world.signUp(ANN, first, second), first, second);
  const step = await first.call('sign-in', { email: ANN, password: PASSWORD });
  const { token } = await second.call('second-step', { token: step.token, code: world.codeOf(key) });
  await first.call('email', { email: EVE }, token);
  await second.call('email/finish', { token: world.mailedToken() }, token);
  await first.call('forgot', { email: EVE });
  const last = await second.call('reset', {
    token: world.mailedToken(),
    password: PASSWORD,
    code: world.codeOf(key),
  });
  for (const side of [first, second])
    expect(await side.call('session', undefined, last.token)).toMatchObject({
      user: { email: EVE },
      totp: true,
    });
});

test('the old release rejects a disabled user, and lets them in again once they are enabled', async () => {
  const { old, today, signUp } = deploy();
  const token = await signUp(ANN);
  const { identity } = await old.accounts.auth.authenticateToken(token);
  await today.accounts.disable(identity);
  const signIn = () => old.call('sign-in', { email: ANN, password: PASSWORD });
  expect((await signIn()).error).toBe('store_unavailable');
  for (const calling of [
    () => old.accounts.auth.login(identity),
    () => old.accounts.signOutEverywhere(identity),
  ])
    await expect(calling()).rejects.toThrow(/newer release/);
  await today.accounts.enable(identity);
  expect([(await signIn()).status, (await old.call('session', undefined, token)).user]).toEqual([
    'signed_in',
    null,
  ]);
});

test.each([
  ['store_unavailable', { emailVerified: false }],
  ['store_unavailable', { totp: 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP', recoveryCodes: ['made-up-1'] }],
  ['second_step', { totp: { secret: 'made-up-'.repeat(4), encoding: 'utf8' } }],
])('the old release answers %s for a user who was imported with %j', async (result, credentials) => {
  const { old, today, signUp } = deploy();
  const { identity } = await today.accounts.auth.authenticateToken(await signUp(ANN));
  await today.accounts.importCredentials(identity, credentials);
  const { error, status } = await old.call('sign-in', { email: ANN, password: PASSWORD });
  expect(error ?? status).toBe(result);
});

test('the old release rejects an impersonated session', async () => {
  const { old, today, signUp } = deploy();
  const { auth, impersonate } = today.accounts;
  const [user, admin] = [
    await auth.authenticateToken(await signUp(ANN)),
    await auth.authenticateToken(await signUp(EVE)),
  ];
  const { token } = await impersonate(admin, user.identity);
  expect((await auth.authenticateToken(token)).identity).toBe(user.identity);
  await expect(old.accounts.auth.authenticateToken(token)).rejects.toMatchObject({ code: 'invalid_token' });
  expect((await old.call('sessions/end', { others: true }, token)).error).toBe('invalid_token');
});

test('the old release rejects every token with a new meaning', async () => {
  const { old, today, signUp, addTotp, codeOf, mailedToken } = deploy();
  const { key, token: session } = await addTotp(await signUp(ANN));
  await today.call('magic-link', { email: ANN });
  const link = mailedToken();
  await today.accounts.invite(EVE);
  const tokens = [
    link,
    mailedToken(),
    (await today.call('magic-link/finish', { token: link })).token,
    (await today.call('sign-in', { password: PASSWORD, reauthenticate: true }, session)).token,
  ];
  for (const token of tokens)
    for (const path of ['second-step', 'sign-up/finish', 'reset'])
      expect((await old.call(path, { token, password: PASSWORD, code: codeOf(key) })).error, path).toBe(
        'invalid_token',
      );
});
