import { generateKeyPairSync } from 'node:crypto';
import express from 'express';
import Provider from 'oidc-provider';
import { expect, test, vi } from 'vitest';
import { toFetchRequest } from '../../src/adapters/node/index.ts';
import { createOAuth } from '../../src/oauth/index.ts';
import { SECRET } from '../helpers.ts';
import { STAND_INS } from '../providers.ts';
import { blocksOf, importBlock } from './manual.ts';
import { newPage, startSite } from './pages.ts';

const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });

test.each([
  ['confidential', 'made-up: secret & more'],
  ['public', undefined],
])("in Chromium, the manual's app signs in at oidc-provider as a %s client", async (_, secret) => {
  // Two hosts, so that the callback comes from another site.
  const [site, issuer] = [await startSite(), await startSite('127.0.0.1')];
  const paths = [];
  const provider = new Provider(issuer.origin, {
    clients: [
      {
        client_id: 'app',
        client_secret: secret,
        token_endpoint_auth_method: secret ? 'client_secret_basic' : 'none',
        redirect_uris: [`${site.origin}/callback`],
      },
    ],
    jwks: { keys: [key] },
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: `${sub}@example.com`, email_verified: true, name: '<b>Ann</b>' }),
    }),
  }).callback();
  issuer.handle = (request, response) => paths.push(request.url) && provider(request, response);

  for (const [name, value] of Object.entries({
    APP_SECRET: SECRET,
    OIDC_ISSUER: issuer.origin,
    OIDC_CLIENT_ID: 'app',
    OIDC_CLIENT_SECRET: secret,
  }))
    vi.stubEnv(name, value);
  const code = blocksOf('providers.md', 'ts')[0].replaceAll('http://localhost:3000', site.origin);
  const { app, guard, users } = await importBlock(`${code}\nexport { app, guard, users };`);
  site.handle = app.get('/me', guard.required(), (request, response) =>
    response.json(guard.current(request).identity),
  );

  const [page, stranger] = [await newPage(), await newPage()];
  const answerOf = async (tab) => JSON.parse(await tab.locator('pre').textContent());
  await page.goto(`${site.origin}/sign-in`);
  await page.getByText('Cancel').click();
  expect(await answerOf(page)).toEqual({ error: 'denied' });

  await page.goto(`${site.origin}/sign-in?returnTo=/me`);
  await page.fill('[name=login]', 'ann');
  await page.fill('[name=password]', 'any');
  await page.getByRole('button', { name: 'Sign-in' }).click();
  const [callback] = await Promise.all([
    page.waitForRequest(/\/callback\?/),
    page.getByRole('button', { name: 'Continue' }).click(),
  ]);
  await page.waitForURL(`${site.origin}/me`);
  expect([...users]).toEqual([
    [`${issuer.origin} ann`, { id: await answerOf(page), email: 'ann@example.com', name: '<b>Ann</b>' }],
  ]);

  for (const tab of [page, stranger]) {
    await tab.goto(callback.url());
    expect(await answerOf(tab)).toEqual({ error: 'bad_state' });
  }
  expect(paths.filter((path) => path.includes('well-known'))).toHaveLength(1);
});

test.each([false, true])(
  "Apple's form brings its cookie from another site, with a body parser: %s",
  async (hasParser) => {
    const [site, apple, standIn] = [await startSite(), await startSite('127.0.0.1'), STAND_INS.apple()];
    const oauth = createOAuth({
      provider: standIn.provider,
      redirectUri: `${site.origin}/callback`,
      secret: SECRET,
    });
    site.handle = express()
      .use(hasParser ? express.urlencoded({ extended: true }) : (_request, _response, next) => next())
      .get('/start', async (request, response) => {
        const { url, headers } = await oauth.start(toFetchRequest(request));
        response
          .append('set-cookie', headers.getSetCookie())
          .redirect(`${apple.origin}/${new URL(url).search}`);
      })
      .post('/callback', async (request, response) =>
        response.json((await oauth.finish(toFetchRequest(request))).name),
      );
    apple.handle = express().get('/', (request, response) => {
      const fields = { ...standIn.approve(apple.origin + request.url), user: '{"name":{"firstName":"Zoë"}}' };
      const inputs = Object.entries(fields).map(([name, value]) => `<input name="${name}" value='${value}'>`);
      response.send(
        `<form method="post" action="${site.origin}/callback">${inputs.join('')}<button>Continue</button></form>`,
      );
    });
    const page = await newPage();
    await page.goto(`${site.origin}/start`);
    await page.getByRole('button').click();
    expect(await page.locator('pre').textContent()).toBe('"Zoë"');
  },
);
