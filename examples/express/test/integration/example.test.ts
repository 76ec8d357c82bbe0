import { approveAtProvider } from '@ids/testing';
import { addAuthenticator } from '@ids/testing/browser';
import jsQR from 'jsqr';
import { URI } from 'otpauth';
import { expect, test } from 'vitest';
import {
  followMail,
  newContext,
  newPassword,
  nextLink,
  open,
  origin,
  password,
  signIn,
  signUp,
  submit,
  visit,
} from './app.ts';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('with script off: sign up, change the name, password and address, end devices, reset, delete', async () => {
  const context = await newContext({ javaScriptEnabled: false });
  const laptop = await signUp('ann', context);
  expect(await submit(laptop, 'Save', { name: '<b>Ann</b>' })).toContain('Hello, <b>Ann</b>');
  const phone = await open('/');
  expect(await signIn(phone, 'ann', newPassword)).toContain('is not right');
  expect(await phone.inputValue('[name=email]')).toBe('ann@example.com');
  expect(await signIn(phone, 'ANN')).toContain('Hello');
  await visit(laptop, '/account');
  await submit(laptop, 'End');
  expect(await visit(phone, '/account')).toContain('Keep me signed in');
  expect(await submit(laptop, 'Change password', { password: newPassword })).toContain(
    'Your password is saved',
  );

  await submit(laptop, 'Change email', { email: 'anna@example.com' });
  await visit(phone, await nextLink());
  expect(await submit(phone, 'Confirm')).toContain('You were signed out');
  expect(await submit(phone, 'Sign in', { email: 'ann@example.com', password: newPassword })).toContain(
    'Confirm your new',
  );
  await submit(phone, 'Confirm');
  expect(await phone.inputValue('[name=email]')).toBe('anna@example.com');

  const page = await followMail('/forgot', 'anna', context);
  expect(await submit(page, 'Save', { password })).toContain('Hello');
  await signIn(phone, 'anna');
  await submit(page, 'Sign out everywhere');
  expect(await visit(phone, '/account')).toContain('Keep me signed in');
  await signIn(page, 'anna');
  await visit(page, '/delete');
  await submit(page, 'Delete my account');
  expect(await signIn(page, 'anna')).toContain('is not right');
});

/** Reads the QR code from a picture of the page, as a phone would. */
async function scan(page) {
  const picture = [...(await page.locator('.qr').screenshot())];
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    return { pixels: [...data], width, height };
  }, picture);
  return URI.parse(jsQR(Uint8ClampedArray.from(pixels), width, height).data);
}

test('an authenticator app, and its recovery codes', async () => {
  const page = await signUp('bea');
  await press(page, 'Set up an app');
  const app = await scan(page);
  await page.fill('[name=code]', '000000');
  await press(page, 'Turn on');
  expect(await page.innerText('[role=alert]')).toContain('code is wrong');
  await page.fill('[name=code]', app.generate());
  await press(page, 'Turn on');
  const [first] = (await page.innerText('.codes')).split('\n');
  await visit(page, '/account');
  await press(page, 'Make new recovery codes');
  const [second] = (await page.innerText('.codes')).split('\n');

  expect(await signIn(page, 'bea')).toContain('One more step');
  expect(await submit(page, 'Continue', { code: first })).toContain('code is wrong');
  expect(await submit(page, 'Continue', { code: second })).toContain('9 recovery codes left');
  const other = await followMail('/forgot', 'bea');
  expect(await submit(other, 'Save', { password: newPassword })).toContain('Give a code');
  const code = app.generate({ timestamp: Date.now() + 30_000 });
  expect(await submit(other, 'Save', { password: newPassword, code })).toContain('Hello');
  expect(await submit(other, 'Turn off')).toContain('Set up an app');
});

test('a passkey', async () => {
  const page = await signUp('cy');
  await addAuthenticator(page);
  expect(await submit(page, 'Add a passkey', { passkeyName: '<i>Laptop</i>' })).toContain('<i>Laptop</i>');
  await press(page, 'Add a passkey');
  expect(await page.innerText('[role=alert]')).toContain('already has a passkey');
  // The virtual authenticator answers autofill at once.
  const entered = page.waitForResponse(/sign-in\/passkey$/);
  await press(page, 'Sign out');
  expect((await entered).status()).toBe(200);
  await page.getByText('Hello, cy').waitFor();
  expect(await submit(page, 'Remove')).not.toContain('Laptop');
});

test('a provider signs up, unlinks and links', async () => {
  const page = await open('/sign-in');
  await submit(page, 'Continue with single sign-on');
  await approveAtProvider(page, 'dee');
  expect(await page.innerText('main')).toMatch(/Hello, dee[\s\S]*Set a password/);
  await submit(page, 'Unlink');
  expect(await submit(page, 'Link')).toContain('Unlink');
});

test('API keys are made, used, rotated and revoked, and end with a reset', async () => {
  const page = await signUp('eli');
  const call = (key) => fetch(`${origin}/api/me`, { headers: { authorization: `Bearer ${key}` } });
  const statusesOf = (...keys) => Promise.all(keys.map(async (key) => (await call(key)).status));
  async function keyAfter(button, fields) {
    await submit(page, button, fields);
    const key = await page.innerText('code');
    await visit(page, '/keys');
    return key;
  }

  await visit(page, '/keys');
  const first = await keyAfter('Create key', { name: '<i>CI</i>' });
  expect(await page.innerText('li')).toMatch(/^<i>CI<\/i>\s+sk_example_\.{3}\w{4}, profile, never used/);
  expect(await (await call(first)).json()).toEqual({ email: 'eli@example.com', name: 'eli' });
  const second = await keyAfter('Rotate');
  expect(await statusesOf(first, second)).toEqual([401, 200]);
  await submit(page, 'Revoke');
  await page.uncheck('[type=checkbox]');
  const third = await keyAfter('Create key', { name: 'no scopes' });
  expect(await statusesOf(second, third)).toEqual([401, 403]);
  await submit(await followMail('/forgot', 'eli'), 'Save', { password: newPassword });
  expect(await statusesOf(third)).toEqual([401]);
});

test("a tab that was opened before someone else signed in cannot change that user's account", async () => {
  const context = await newContext();
  const stale = await signUp('fay', context);
  await signUp('gus', context);
  expect(await submit(stale, 'Change password', { password: newPassword })).toContain(
    'Someone else is signed in',
  );
});
