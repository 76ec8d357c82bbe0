import { generateKeyPairSync } from 'node:crypto';
import { approveAtProvider, startOpenIdProvider } from '@ids/testing';
import express from 'express';
import Provider from 'oidc-provider';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nodeAccounts, toFetchRequest } from '../../src/adapters/node/index.ts';
import { createOAuth, oidc } from '../../src/oauth/index.ts';
import { ANN, importedRow, PASSWORD, startApp } from '../accounts.ts';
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
  const code = blocksOf('low-level/oauth.md', 'ts')
    .find((block) => block.includes('express'))
    .replaceAll('http://localhost:3000', site.origin);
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

test("at oidc-provider, the manual's single sign-on links an employee, reauthenticates them, and is their only way in", async () => {
  const site = await startSite();
  const provider = await startOpenIdProvider(`${site.origin}/auth/providers/work/callback`);
  onTestFinished(provider.stop);
  for (const [name, value] of Object.entries(provider.settings)) vi.stubEnv(name, value);
  const { withSingleSignOn } = await importBlock(blocksOf('auth/single-sign-on.md', 'ts')[0]);
  const app = startApp({ origin: site.origin });
  await app.users.create(await importedRow(), {});
  await app.users.create(await importedRow({ id: '8', email: 'bob@other.example' }), {});
  const button = (name, fields = '') =>
    `<form method="post" action="/auth/providers/work">${fields}<button>${name}</button></form>`;
  site.handle = express().use(nodeAccounts(withSingleSignOn(app.options)), (_request, response) =>
    response.send(
      button('Sign in') + button('Confirm', '<input type="hidden" name="reauthenticate" value="true">'),
    ),
  );

  const page = await newPage();
  const session = async () => (await page.request.get(`${site.origin}/auth/session`)).json();
  await page.goto(site.origin);
  await page.getByText('Sign in').click();
  await approveAtProvider(page, 'ann');
  expect(await session()).toMatchObject({ user: { id: '7' }, method: 'provider:work', providers: ['work'] });

  // The provider has a session of its own, so only max_age makes it ask again.
  app.clock.time += 1000;
  const { signedInAt } = await session();
  await page.getByText('Confirm').click();
  await page.fill('[name=login]', 'ann');
  await page.fill('[name=password]', 'any');
  await page.getByRole('button', { name: 'Sign-in' }).click();
  await page.waitForURL(`${site.origin}/?status=signed_in`);
  expect(Date.parse((await session()).signedInAt)).toBe(Date.parse(signedInAt) + 1000);

  const post = async (path, data) =>
    (await page.request.post(`${site.origin}/auth/${path}`, { data })).json();
  await post('forgot', { email: ANN });
  const token = await vi.waitFor(() => app.tokenOf('reset'));
  const attempts = [
    await post('sign-in', { email: ANN, password: PASSWORD }),
    await post('reset', { token, password: PASSWORD }),
    await post('email', { email: 'ann@private.example' }),
    await post('providers/work/remove', {}),
  ];
  expect(attempts.map(({ error }) => error)).toEqual(Array(4).fill('not_allowed'));
  expect((await post('sign-in', { email: 'bob@other.example', password: PASSWORD })).userId).toBe('8');
});

test("the manual's advice on headers holds in Chromium", async () => {
  const [api, front] = [await startSite(), await startSite('127.0.0.1')];
  const provider = await startOpenIdProvider(`${api.origin}/auth/providers/work/callback`);
  onTestFinished(provider.stop);
  const { OIDC_ISSUER: issuer } = provider.settings;
  const { accounts } = startApp({
    origin: api.origin,
    origins: front.origin,
    providers: [oidc({ name: 'work', issuer, clientId: 'app' })],
  });
  api.handle = nodeAccounts(accounts);
  async function pressWith(headers) {
    front.handle = (_request, response) =>
      response
        .writeHead(200, { 'content-type': 'text/html', ...headers })
        .end(`<form method="post" action="${api.origin}/auth/providers/work"><button>Go</button></form>`);
    const page = await newPage();
    await page.goto(front.origin);
    const outcome = Promise.any([
      page.waitForEvent('console', (message) => message.text().includes('form-action')).then(() => 'blocked'),
      page.waitForRequest((request) => request.url().startsWith(issuer)).then(() => 'at the provider'),
      page.waitForResponse((response) => response.status() === 403).then(() => 'rejected'),
    ]);
    await page.getByRole('button').click({ noWaitAfter: true });
    return outcome;
  }
  expect(await pressWith({ 'referrer-policy': 'same-origin' })).toBe('rejected');
  expect(await pressWith({ 'referrer-policy': 'strict-origin' })).toBe('at the provider');
  expect(await pressWith({ 'content-security-policy': `form-action ${api.origin}` })).toBe('blocked');
  expect(await pressWith({ 'content-security-policy': `form-action ${api.origin} ${issuer}` })).toBe(
    'at the provider',
  );
});
