import { approveAtProvider } from '@ids/testing';
import { addAuthenticator } from '@ids/testing/browser';
import { expect, test } from 'vitest';
import { newContext, nextLink, open, origin, password, signIn, submit, visit } from './app.ts';

test('with script off, a user signs up with a password, signs out and signs in', async () => {
  const page = await open('/auth/sign-up', await newContext({ javaScriptEnabled: false }));
  await submit(page, 'Continue', { email: 'ann@example.com' });
  await visit(page, await nextLink());
  expect(await submit(page, 'Create account', { password })).toContain('Hello, ann@example.com');
  expect(await submit(page, 'Sign out')).toContain('Keep me signed in');
  await visit(page, '/keys');
  expect(await submit(page, 'Sign in', { email: 'ann@example.com', password })).toContain('API keys');
  expect(await visit(page, '/admin')).toContain('This page is for admins');
});

test('a provider signs a user up, who then adds a passkey', async () => {
  const page = await open('/');
  await page.getByRole('button', { name: 'Continue with SSO' }).click();
  await approveAtProvider(page, 'dee');
  expect(await page.innerText('h1')).toBe('Hello, dee@example.com');
  await addAuthenticator(page);
  await visit(page, '/auth/account/passkey');
  expect(await submit(page, 'Add passkey')).toContain('The passkey has been added');
});

test('API keys are made, used, rotated and revoked, and end with a reset', async () => {
  const page = await signIn('eli');
  const call = (key) => fetch(`${origin}/api/me`, { headers: { authorization: `Bearer ${key}` } });
  const statusesOf = (...keys) => Promise.all(keys.map(async (key) => (await call(key)).status));
  async function keyAfter(button, fields) {
    await submit(page, button, fields);
    const key = await page.innerText('code');
    await page.reload();
    expect(await page.innerText('main')).not.toContain(key);
    return key;
  }

  await visit(page, '/keys');
  const first = await keyAfter('Create key', { name: '<i>CI</i>' });
  const expiry = new Date(Date.now() + 90 * 86_400_000).getUTCFullYear();
  expect(await page.innerText('li')).toMatch(
    new RegExp(`^<i>CI</i>\\s+sk_example_\\S+ · profile · never used · expires .*${expiry}`),
  );
  expect(await (await call(first)).json()).toEqual({ email: 'eli@example.com' });
  const second = await keyAfter('Rotate');
  expect(await statusesOf(first, second)).toEqual([401, 200]);
  await submit(page, 'Revoke');
  await page.uncheck('[type=checkbox]');
  const third = await keyAfter('Create key', { name: 'no scopes' });
  expect(await statusesOf(second, third)).toEqual([401, 403]);

  await visit(page, '/auth/forgot');
  await submit(page, 'Send the link');
  await visit(page, await nextLink());
  await submit(page, 'Reset password', { password });
  expect(await statusesOf(third)).toEqual([401]);
});

test('an admin invites a user to a team, acts as them, and disables them', async () => {
  const admin = await signIn('admin');
  await visit(admin, '/admin');
  expect(await submit(admin, 'Invite', { email: 'no address', team: '<b>Red</b>' })).toContain(
    'not an email address',
  );
  expect(await submit(admin, 'Invite', { email: 'aaron@example.com' })).toContain('is invited');
  const aaron = await open(await nextLink());
  expect(await submit(aaron, 'Create account', { password })).toContain('Your teams: <b>Red</b>');

  // The list is in the order of email addresses, so the first button is for this user.
  await visit(admin, '/admin');
  expect(await submit(admin, 'Act as')).toContain('Hello, aaron@');
  await visit(admin, '/keys');
  expect(await submit(admin, 'Create key', { name: 'mine' })).toContain('while you act as another user');
  await visit(admin, '/');
  expect(await submit(admin, 'Stop acting as this user')).toContain('Hello, admin@');
  await visit(admin, '/admin');
  expect(await submit(admin, 'Disable')).toMatch(/aaron@example.com\s+disabled/);
  await visit(aaron, '/');
  expect(await submit(aaron, 'Sign in', { email: 'aaron@example.com', password })).toContain('is disabled');
  await submit(admin, 'Enable');
  expect(await submit(aaron, 'Sign in', { password })).toContain('Hello, aaron@');
});

test('an old tab changes nothing for the next user, and no error shows a stack trace', async () => {
  const context = await newContext();
  const stale = await signIn('fay', context);
  await visit(stale, '/keys');
  const page = await signIn('gus', context);
  expect(await submit(stale, 'Create key', { name: 'fay' })).toContain('Someone else is signed in');

  await visit(page, '/keys');
  await page.evaluate("document.querySelector('main form').action = '/keys/rotate'");
  expect(await submit(page, 'Create key', { name: 'no such key' })).toMatch(
    /^That did not work\s+[^\n]+\s+Home$/,
  );
  const tooLarge = await fetch(`${origin}/keys`, {
    method: 'POST',
    body: new URLSearchParams({ name: 'x'.repeat(200_000) }),
  });
  expect([tooLarge.status, await tooLarge.text()]).toEqual([
    413,
    expect.not.stringContaining('node_modules'),
  ]);
});
