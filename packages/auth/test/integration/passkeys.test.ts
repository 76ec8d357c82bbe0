import { addAuthenticator } from '@ids/testing/browser';
import { expect, test, vi } from 'vitest';
import { SECRET } from '../helpers.ts';
import { blocksOf, importBlock } from './manual.ts';
import { newPage, startSite } from './pages.ts';

test("in Chromium, the manual's app registers passkeys, and signs in by button and by autofill", async () => {
  const site = await startSite();
  vi.stubEnv('APP_SECRET', SECRET);
  const code = blocksOf('passkeys.md', 'ts')[0].replaceAll('http://localhost:3000', site.origin);
  const { app, guard, saved } = await importBlock(`${code}\nexport { app, guard, saved };`);
  site.handle = app
    .get('/as-ann', (_, response) => guard.login(response, 'ann').then(() => response.redirect('/')))
    .get('/me', guard.required(), (request, response) => response.json(guard.current(request).identity))
    .get('/', (_, response) =>
      response.send(
        `<input autocomplete="username webauthn"><script>${blocksOf('passkeys.md', 'js')[0]}</script>`,
      ),
    );

  const page = await newPage();
  const authenticator = await addAuthenticator(page);
  const me = () => page.evaluate("fetch('/me').then((response) => response.json())");
  await page.goto(`${site.origin}/as-ann`);
  await page.evaluate('addPasskey()');
  await expect(page.evaluate('addPasskey()')).rejects.toThrow('InvalidStateError');

  for (const call of ['signIn()', "signIn('conditional')"]) {
    await page.context().clearCookies();
    expect(await me()).toEqual({ error: 'no_auth_data' });
    await page.evaluate(call);
    expect(await me()).toBe('ann');
  }

  await authenticator.replace();
  await page.evaluate('addPasskey()');
  await page.context().clearCookies();
  await page.evaluate('signIn()');
  expect([await me(), saved.get('ann').map(({ counter }) => counter)]).toEqual(['ann', [3, 2]]);
});
