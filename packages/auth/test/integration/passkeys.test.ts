import { readFileSync } from 'node:fs';
import { addAuthenticator } from '@ids/testing/browser';
import { expect, test, vi } from 'vitest';
import { SECRET } from '../helpers.ts';
import { blocksOf, importBlock } from './manual.ts';
import { newPage, startSite } from './pages.ts';

/** An extension gives a plain object with the real prototype, so the browser's own `toJSON` throws for it. */
const LIKE_A_PASSWORD_MANAGER = `
  for (const name of ['create', 'get']) {
    const real = navigator.credentials[name].bind(navigator.credentials);
    navigator.credentials[name] = async (options) => {
      const { id, rawId, type, response } = await real(options);
      const fields = {};
      for (const field in response) if (typeof response[field] !== 'function') fields[field] = response[field];
      const copy = { id, rawId, type, response: Object.setPrototypeOf(fields, Object.getPrototypeOf(response)) };
      return Object.setPrototypeOf(copy, PublicKeyCredential.prototype);
    };
  }; 0`;

test("in Chromium, the manual's app registers passkeys, and signs in by button and by autofill", async () => {
  const site = await startSite();
  vi.stubEnv('APP_SECRET', SECRET);
  const code = blocksOf('low-level/passkeys.md', 'ts')[0].replaceAll('http://localhost:3000', site.origin);
  const { app, guard, saved } = await importBlock(`${code}\nexport { app, guard, saved };`);
  site.handle = app
    .get('/as-ann', (_, response) => guard.login(response, 'ann').then(() => response.redirect('/')))
    .get('/client.js', (_, response) => response.type('js').send(readFileSync('dist/node/client.js')))
    .get('/me', guard.required(), (request, response) => response.json(guard.current(request).identity))
    .get('/', (_, response) =>
      response.send(
        `<input autocomplete="username webauthn"><script type="importmap">{ "imports": { "@ids/auth/client": "/client.js" } }</script>
        <script type="module">${blocksOf('low-level/passkeys.md', 'js')[0]}; Object.assign(window, { addPasskey, signIn });</script>`,
      ),
    );

  const page = await newPage();
  const authenticator = await addAuthenticator(page);
  const me = () => page.evaluate("fetch('/me').then((response) => response.json())");
  await page.goto(`${site.origin}/as-ann`);
  await page.evaluate('addPasskey()');
  await expect(page.evaluate('addPasskey()')).rejects.toThrow('already has a passkey');

  for (const call of ['signIn()', 'signIn(true)']) {
    await page.context().clearCookies();
    expect(await me()).toEqual({ error: 'no_auth_data' });
    await page.evaluate(call);
    expect(await me()).toBe('ann');
  }

  await authenticator.replace();
  await page.evaluate(LIKE_A_PASSWORD_MANAGER);
  await page.evaluate('addPasskey()');
  await page.context().clearCookies();
  await page.evaluate('signIn()');
  expect([await me(), saved.get('ann').map(({ counter }) => counter)]).toEqual(['ann', [3, 2]]);
});
