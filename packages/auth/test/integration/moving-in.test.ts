// Users sign up with a real better-auth, the guide's own script moves them, and each signs in with what they hold.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { passkey } from '@better-auth/passkey';
import { nodeAccounts } from '@ids/auth/node';
import { MOVING_SETTINGS, saveMovingGuide, startPostgres } from '@ids/testing';
import { addAuthenticator } from '@ids/testing/browser';
import { testFolder } from '@ids/testing/folder';
import { betterAuth } from 'better-auth';
import { getMigrations } from 'better-auth/db/migration';
import { toNodeHandler } from 'better-auth/node';
import { admin, twoFactor } from 'better-auth/plugins';
import Database from 'better-sqlite3';
import { URI } from 'otpauth';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cookieJar } from '../helpers.ts';
import { CLIENT, STAND_INS } from '../providers.ts';
import { rowsOf } from './connect.js';
import { newPage, startSite } from './pages.ts';

const password = 'a made-up password, café';
const OID = 'aaaaaaaa-0000-1111-2222-bbbbbbbbbbbb';
const emailOf = (name) => `${name}@example.com`;

const DATABASES = {
  async PostgreSQL() {
    const { port, stop } = await startPostgres();
    const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
    const client = new pg.Pool({ connectionString: url }).on('error', () => {});
    onTestFinished(() => client.end().then(stop));
    return { url, client };
  },
  SQLite() {
    const url = join(testFolder(), 'app.db');
    const client = new Database(url);
    onTestFinished(() => void client.close());
    return { url, client };
  },
};

/** Both libraries reach the providers through the global `fetch`, which from now on reaches only the stand-ins. */
function standInForProviders() {
  const sites = { google: STAND_INS.google(), microsoft: STAND_INS.microsoft() };
  vi.stubGlobal('fetch', async (...call) => {
    const request = new Request(...call);
    const route = Object.values(sites)
      .map(({ routes }) => routes[request.url.split('?')[0]])
      .find(Boolean);
    if (!route) throw new Error(`No stand-in answers ${request.url}`);
    return route(request);
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  return sites;
}

/** A browser without a page. `base` is the URL of the handler's routes. */
function visitor(base, handle) {
  const jar = cookieJar();
  async function send(path, fields) {
    const headers = {
      cookie: jar.header(),
      origin: new URL(base).origin,
      'content-type': 'application/json',
    };
    const body = fields && JSON.stringify(fields);
    const response = await handle(
      new Request(`${base}/${path}`, { method: body ? 'POST' : 'GET', headers, body }),
    );
    jar.keep(response);
    return { ok: response.status < 400, ...JSON.parse((await response.text()) || '{}') };
  }
  async function must(...call) {
    const answer = await send(...call);
    expect(answer, JSON.stringify(answer)).toMatchObject({ ok: true });
    return answer;
  }
  const comeBack = (path, site, url, claims) => {
    site.claims = claims;
    return must(`${path}?${new URLSearchParams(site.approve(url))}`);
  };
  return { send, must, comeBack };
}

/** In a page: gets options at one path, asks the authenticator, and posts its response to another. */
async function ceremony([kind, optionsPath, optionsMethod, path]) {
  const call = async (url, method, body = method === 'POST' ? '{}' : undefined) =>
    (await fetch(url, { method, body, headers: { 'content-type': 'application/json' } })).json();
  const offer = await call(optionsPath, optionsMethod);
  const parse = kind === 'create' ? 'parseCreationOptionsFromJSON' : 'parseRequestOptionsFromJSON';
  const response = await navigator.credentials[kind]({
    publicKey: PublicKeyCredential[parse](offer.options ?? offer),
  });
  return call(path, 'POST', JSON.stringify({ response, ...(kind === 'create' && { name: 'Laptop' }) }));
}

/** Makes the users through better-auth's routes, and gives what they then hold. */
async function fillBetterAuth(site, client, sites) {
  const adminUserIds = [];
  const options = {
    baseURL: site.origin,
    secret: MOVING_SETTINGS.BETTER_AUTH_SECRET,
    database: client,
    telemetry: { enabled: false },
    logger: { level: 'error' },
    emailAndPassword: { enabled: true },
    socialProviders: { google: CLIENT, microsoft: { ...CLIENT, disableProfilePhoto: true } },
    plugins: [twoFactor(), passkey(), admin({ adminUserIds })],
  };
  await (await getMigrations(options)).runMigrations();
  const auth = betterAuth(options);
  const newVisitor = () => visitor(`${site.origin}/api/auth`, auth.handler);
  const [ids, browsers] = [{}, {}];
  for (const name of ['ann', 'bob', 'dan', 'fay', 'gus']) {
    browsers[name] = newVisitor();
    ids[name] = (
      await browsers[name].must('sign-up/email', { name, email: emailOf(name), password })
    ).user.id;
  }

  const { totpURI, backupCodes } = await browsers.bob.must('two-factor/enable', { password });
  const app = URI.parse(totpURI);
  await browsers.bob.must('two-factor/verify-totp', { code: app.generate() });
  await browsers.bob.must('two-factor/verify-backup-code', { code: backupCodes[0] });
  // Gus began to set up an authenticator app, and never finished.
  await browsers.gus.must('two-factor/enable', { password });

  adminUserIds.push(ids.ann);
  await browsers.ann.must('admin/ban-user', { userId: ids.dan });
  await browsers.ann.must('admin/ban-user', { userId: ids.fay, banExpiresIn: 86_400 });

  const claims = {
    google: { sub: 'at-google', email: emailOf('google') },
    microsoft: { sub: 'at-microsoft', oid: OID, email: emailOf('microsoft') },
  };
  for (const provider of Object.keys(claims)) {
    const browser = newVisitor();
    const { url } = await browser.must('sign-in/social', { provider });
    await browser.comeBack(`callback/${provider}`, sites[provider], url, claims[provider]);
    ids[provider] = (await browser.must('get-session')).user.id;
  }

  const page = await newPage();
  await addAuthenticator(page);
  site.handle = (request, response) =>
    request.url === '/' ? response.end() : toNodeHandler(auth)(request, response);
  await page.goto(site.origin);
  const signUp = (fields) =>
    fetch('/api/auth/sign-up/email', {
      method: 'POST',
      body: JSON.stringify(fields),
      headers: { 'content-type': 'application/json' },
    }).then((response) => response.json());
  ids.cat = (await page.evaluate(signUp, { name: 'cat', email: emailOf('cat'), password })).user.id;
  const paths = [
    '/api/auth/passkey/generate-register-options',
    'GET',
    '/api/auth/passkey/verify-registration',
  ];
  expect(await page.evaluate(ceremony, ['create', ...paths])).toMatchObject({ name: 'Laptop' });
  await page.context().clearCookies();
  return { ids, app, backupCodes, claims, page };
}

test.each(Object.keys(DATABASES))(
  'from better-auth on %s, everyone signs in with what they hold',
  async (name) => {
    const { url, client } = await DATABASES[name]();
    const [site, sites] = [await startSite(), standInForProviders()];
    const { ids, app, backupCodes, claims, page } = await fillBetterAuth(site, client, sites);

    // Inside this package, so that the files find its dependencies.
    const folder = resolve(`moving-${crypto.randomUUID()}.tmp`);
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const statement of saveMovingGuide(folder, name).trim().split('\n')) await rowsOf(client, statement);
    const settings = { ...MOVING_SETTINGS, ORIGIN: site.origin, DATABASE_URL: url };
    const move = (more) =>
      new Promise((done) => {
        const args = ['--import=data:text/javascript,delete globalThis.fetch', 'move.js'];
        execFile(
          process.execPath,
          args,
          { cwd: folder, env: { ...settings, ...more } },
          (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
        );
      });

    for (const entry of Object.entries(settings)) vi.stubEnv(...entry);
    // The guide's app logs its mail, and its pool logs that the server has stopped.
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { accounts } = await import(join(folder, 'accounts.js'));
    const newVisitor = () =>
      visitor(`${site.origin}/auth`, (request) =>
        accounts.handle(request, { address: false, waitUntil: false }),
      );
    const signIn = (user, browser = newVisitor()) =>
      browser.send('sign-in', { email: emailOf(user), password });
    async function mailedToken() {
      await accounts.drain();
      return new URL(log.mock.calls.findLast(([mail]) => mail.url)[0].url).searchParams.get('token');
    }

    // With the wrong secret, Bob is named and left behind. Not even his mailbox gets past his 2FA.
    const first = await move({ BETTER_AUTH_SECRET: 'another' });
    expect(first).toEqual({
      status: 1,
      stdout: expect.stringMatching(
        /^Enable .* \(fay@example.com\) at 20.*\n8 of 8\n7 moved, 1 not moved\n$/,
      ),
      stderr: `Not moved (1): ${ids.bob} (bob@example.com): BETTER_AUTH_SECRET does not decrypt their 2FA\n`,
    });
    await newVisitor().must('forgot', { email: emailOf('bob') });
    expect((await newVisitor().send('reset', { token: await mailedToken(), password })).error).toBe(
      'not_allowed',
    );
    expect(await move()).toEqual({ status: 0, stdout: '1 of 1\n1 moved, 0 not moved\n', stderr: '' });

    const ann = newVisitor();
    expect((await signIn('ann', ann)).status).toBe('signed_in');
    const rows = await rowsOf(client, 'SELECT * FROM "user" ORDER BY id');
    expect(await move()).toEqual({ status: 0, stdout: '0 moved, 0 not moved\n', stderr: '' });
    expect(await rowsOf(client, 'SELECT * FROM "user" ORDER BY id')).toEqual(rows);

    expect(await ann.send('session')).toMatchObject({ user: { id: ids.ann }, emailVerified: false });
    await ann.must('email', { email: emailOf('ann') });
    await ann.must('email/finish', { token: await mailedToken() });
    expect(await ann.send('session')).toMatchObject({ emailVerified: true, hasPassword: true });

    const secondStep = async (code) => {
      const { status, error } = await newVisitor().send('second-step', {
        token: (await signIn('bob')).token,
        code,
      });
      return status ?? error;
    };
    const results = [];
    for (const code of [app.generate(), backupCodes[0], backupCodes[1], backupCodes[1]])
      results.push(await secondStep(code));
    expect(results).toEqual(['signed_in', 'bad_code', 'signed_in', 'bad_code']);
    expect((await signIn('gus')).status).toBe('signed_in');
    for (const user of ['dan', 'fay']) expect((await signIn(user)).error).toBe('account_disabled');

    // Their email addresses have changed, so only the links can find them.
    for (const provider of ['google', 'microsoft', 'microsoft']) {
      const browser = newVisitor();
      const started = await browser.must(`providers/${provider}`, {});
      await browser.comeBack(`providers/${provider}/callback`, sites[provider], started.url, {
        ...claims[provider],
        email: emailOf('other'),
      });
      expect((await browser.send('session')).user?.id, provider).toBe(ids[provider]);
    }

    site.handle = nodeAccounts(accounts);
    const answer = await page.evaluate(ceremony, [
      'get',
      '/auth/sign-in/passkey/options',
      'POST',
      '/auth/sign-in/passkey',
    ]);
    expect(answer).toMatchObject({ status: 'signed_in', userId: ids.cat });
    expect((await accounts.getUser(ids.cat)).passkeys).toMatchObject([{ name: 'Laptop' }]);

    const newcomer = newVisitor();
    await newcomer.must('sign-up', { email: emailOf('new') });
    await newcomer.must('sign-up/finish', { token: await mailedToken(), password, profile: { name: 'New' } });
    expect((await signIn('new')).status).toBe('signed_in');
    await accounts.drain();
  },
);
