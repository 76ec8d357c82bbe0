// The manual's magic links and its recipe for teams, as they stand, on PostgreSQL and in Chromium.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { postgresStore } from '@ids/auth/postgres';
import { totpCode } from '@ids/auth/totp';
import { startPostgres } from '@ids/testing';
import { launchChromium } from '@ids/testing/browser';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { ANN, EVE, NEW_PASSWORD, PASSWORD } from '../accounts.ts';
import { SECRET } from '../helpers.ts';
import { blocksOf, importBlock } from './manual.ts';

const ADMIN = 'admin@example.com';
const CLIENT = readFileSync('dist/node/client.js');
const browser = await launchChromium();
afterAll(() => browser.close());

/** Opens a port first, since an app needs its origin. Every page that the app lacks is empty. */
async function serve(appAt) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const made = await appAt(origin);
  made.app.get('/client.js', (_request, response) => response.type('js').send(CLIENT));
  server.on(
    'request',
    made.app.use((_request, response) => response.send('<title>Empty</title>')),
  );
  return { ...made, origin };
}

test('the magic link page signs in by code, and by link in another browser, once', async () => {
  const mails = [];
  vi.stubEnv('APP_SECRET', SECRET);
  const log = vi.spyOn(console, 'log').mockImplementation((_to, text) => mails.push(text));
  onTestFinished(() => log.mockRestore());
  const example = blocksOf('auth/custom-pages.md', 'ts').find((code) => code.includes('magicLink: true'));
  const { origin } = await serve((origin) =>
    importBlock(`${example.replace('http://localhost:3000', origin)} export { app };`),
  );
  const [laptop, phone] = [await browser.newPage(), await browser.newPage()];
  const emailOf = async (page) =>
    (await (await page.request.get(`${origin}/auth/session`)).json()).user?.email;
  async function ask() {
    await laptop.goto(`${origin}/sign-in`);
    await laptop.getByLabel('Email').fill(ANN);
    await laptop.getByRole('button').click();
    await laptop.waitForURL(/magic-link/);
    await expect.poll(() => mails.length).toBe(1);
    return mails.pop();
  }

  const first = await ask();
  await laptop.getByLabel('Code').fill(/: (\d{8})/.exec(first)[1]);
  await laptop.getByRole('button').click();
  await laptop.waitForURL(/status=signed_in/);
  expect(await emailOf(laptop)).toBe(ANN);

  const [link] = /http\S+/.exec(await ask());
  await phone.goto(link);
  await phone.getByText(`Sign in as ${ANN}?`).waitFor();
  expect(await emailOf(phone)).toBeUndefined();
  await phone.getByRole('button').click();
  await phone.waitForURL(/status=signed_in/);
  expect(await emailOf(phone)).toBe(ANN);
  await phone.goto(link);
  await phone.getByText('no longer valid').waitFor();
});

test('teams and an admin role', async () => {
  const postgres = await startPostgres();
  const pool = new pg.Pool({ host: '127.0.0.1', port: postgres.port, user: 'postgres' }).on(
    'error',
    () => {},
  );
  onTestFinished(() => pool.end().then(postgres.stop));
  const table = await importBlock(
    blocksOf('low-level/storage.md', 'ts').find((code) => code.includes('GENERATED ALWAYS')),
  );
  const recipe = await importBlock(blocksOf('auth/invitations-and-admin.md', 'ts file=teams')[0]);
  await pool.query(`${table.schema}; ${recipe.schema}`);
  const mails = [];
  const options = {
    secret: SECRET,
    store: postgresStore(pool),
    users: table.usersOn(pool),
    sendMail: (mail) => mails.push(mail),
  };
  const { accounts, origin } = await serve((origin) => recipe.createApp(pool, { ...options, origin }));
  const tokenFor = (email) =>
    new URL(mails.findLast(({ to, url }) => to === email && url).url).searchParams.get('token');

  /** A person with a browser. `call` is a method of the client, and `send` a request to the app's own routes. */
  async function person() {
    const page = await browser.newPage();
    await page.goto(origin);
    await page.evaluate(
      `import('/client.js').then(({ createClient }) => { window.client = createClient(); })`,
    );
    const call = (...args) =>
      page.evaluate(([name, fields]) => window.client[name](fields).catch(({ code }) => code), args);
    const send = (...args) =>
      page.evaluate(async ([path, fields]) => {
        const init = fields && {
          method: 'POST',
          body: JSON.stringify(fields),
          headers: { 'content-type': 'application/json' },
        };
        const response = await window.client.fetch(path, init);
        const body = await response.json().catch(() => response.status);
        return body.error ?? body;
      }, args);
    return { call, send };
  }
  const [admin, ann] = [await person(), await person()];

  await accounts.invite(ADMIN, { data: 'staff' });
  const adminId = (await admin.call('finishSignUp', { token: tokenFor(ADMIN), password: PASSWORD })).userId;
  expect(await admin.send(`/admin/users/${adminId}`)).toBe(403);
  await pool.query('UPDATE users SET admin = true');
  expect(await admin.send(`/admin/users/${adminId}`)).toBe('two_factor_required');
  const { key, pending } = await admin.call('addTotp');
  await admin.call('finishTotp', { pending, code: totpCode(key) });
  expect((await admin.call('session')).user).toEqual({ id: adminId, email: ADMIN, admin: true });

  expect(await admin.send('/admin/teams/red/invitations', { email: 'nobody' })).toBe('bad_email');
  await admin.send('/admin/teams/red/invitations', { email: ANN });
  const { userId, callbackUrl } = await ann.call('finishSignUp', {
    token: tokenFor(ANN),
    password: PASSWORD,
  });
  await admin.send('/admin/teams/blue/invitations', { email: ANN });
  expect(await admin.call('acceptInvitation', { token: tokenFor(ANN) })).toBe('unexpected_identity');
  await ann.call('acceptInvitation', { token: tokenFor(ANN) });
  expect([await ann.send(callbackUrl), await ann.send(`/admin/users/${adminId}/disable`, {})]).toEqual([
    ['blue', 'red'],
    403,
  ]);

  await admin.send(`/admin/users/${userId}/impersonate`, {});
  expect(await admin.call('session')).toMatchObject({ user: { email: ANN }, actor: adminId });
  expect([
    await admin.send('/teams'),
    await admin.call('deleteAccount'),
    await admin.send(`/admin/users/${userId}`),
  ]).toEqual([['blue', 'red'], 'not_allowed', 'sign_in_again']);
  await admin.call('endImpersonation');
  expect(await admin.send('/teams')).toEqual(['staff']);

  await admin.send(`/admin/users/${userId}/disable`, {});
  expect([
    (await ann.call('session')).user,
    await ann.call('signIn', { email: ANN, password: PASSWORD }),
  ]).toEqual([null, 'account_disabled']);
  await admin.send(`/admin/users/${userId}/reclaim`, { email: EVE });
  await admin.send(`/admin/users/${userId}/enable`, {});
  expect((await ann.call('reset', { token: tokenFor(EVE), password: NEW_PASSWORD })).userId).toBe(userId);
  expect((await ann.call('signIn', { password: NEW_PASSWORD, reauthenticate: true })).status).toBe(
    'signed_in',
  );
  expect(await admin.send(`/admin/users/${userId}`)).toMatchObject({
    user: { email: EVE },
    disabled: false,
    sessions: [{ method: 'password' }],
  });
});
