import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { basename, join } from 'node:path';
import { createAccounts } from '@ids/auth/accounts';
import { sqliteStore } from '@ids/auth/sqlite';
import { approveAtProvider, freePort, startOpenIdProvider } from '@ids/testing';
import { addAuthenticator, launchChromium } from '@ids/testing/browser';
import Database from 'better-sqlite3';
import { beforeAll, describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { installNextExample, NEXT_EXAMPLE } from '../../../scripts/next-example.js';
import { read } from '../../src/packages.js';
import { run, Scratch, writeFiles } from '../../src/projects.js';
import { build, SECRET, serve, VERSIONS } from './next-apps.ts';

const password = 'a made-up password';
const DAY = 86_400_000;

async function copyOfExample(scratch, version) {
  const project = scratch.project();
  cpSync(NEXT_EXAMPLE, project, {
    recursive: true,
    filter: (path) => !/^(node_modules|\.next|\.env|notes\.db)/.test(basename(path)),
  });
  writeFiles(project, {
    'package.json': read(project, 'package.json').replace(/(?<="next": ")[^"]+/, version),
  });
  if (version.startsWith('15')) {
    writeFiles(project, {
      'middleware.ts': read(project, 'proxy.ts').replace('{ matcher', "{ runtime: 'nodejs', matcher"),
    });
    rmSync(join(project, 'proxy.ts'));
  }
  await installNextExample(
    project,
    (name, path) => cpSync(inject('tarballs')[name], path),
    (args) => run(project, 'npm', args),
  );
  return project;
}

async function listen(handle) {
  const server = createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return server.address().port;
}

describe.each(VERSIONS)('the example on Next.js %s', (version) => {
  let project, server, browser, origin;

  beforeAll(async () => {
    const scratch = new Scratch();
    project = await copyOfExample(scratch, version);
    const { status, output } = build(project);
    expect(status, output).toBe(0);
    const port = await freePort();
    origin = `http://localhost:${port}`;
    const provider = await startOpenIdProvider(`${origin}/auth/providers/sso/callback`);
    [server, browser] = [await serve(project, provider.settings, port), await launchChromium()];
    return () => Promise.all([browser.close(), server.stop(), provider.stop()]).then(() => scratch.remove());
  });

  /** Fills in a form, presses its button, and waits for the text. */
  async function submit(page, button, fields, expected) {
    await page.waitForLoadState('networkidle');
    for (const [name, value] of Object.entries(fields)) await page.fill(`[name=${name}]`, value);
    const answered = page.waitForResponse((response) => response.request().method() === 'POST');
    await page.getByRole('button', { name: button, exact: true }).first().click();
    await answered;
    await page.waitForSelector('button:disabled', { state: 'detached' });
    await page.getByText(expected).first().waitFor();
  }

  async function followMail(page, email, subject, from = server) {
    const [, link] = await vi.waitUntil(
      () => from.log.match(`Mail to ${email}: ${subject}.* (http\\S+)`),
      10_000,
    );
    await page.goto(link);
  }

  async function signUp(email, options, at = origin, from = server) {
    const page = await (await browser.newContext(options)).newPage();
    await page.goto(`${at}/auth/sign-up`);
    await submit(page, 'Continue', { email }, 'Check your email');
    await followMail(page, email, 'Finish', from);
    await submit(page, 'Create account', { password }, 'Your notes');
    return page;
  }

  const cookieOf = async (page) =>
    (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
  const statusWith = async (cookie) =>
    (await fetch(server.origin, { headers: { cookie }, redirect: 'manual' })).status;

  describe.each([true, false])('with script %s', (javaScriptEnabled) => {
    test('sign up, add and remove a note, sign out, be throttled, sign in', async () => {
      const email = `ann-${javaScriptEnabled}@example.com`;
      const page = await signUp(email, { javaScriptEnabled });
      expect(await page.innerText('header')).toContain(email);
      await submit(page, 'Add', { text: '<b>tea</b>' }, '<b>tea</b>');
      await submit(page, 'Add', { text: 'milk' }, 'milk');
      await submit(page, 'Remove', {}, 'tea');
      await expect.poll(() => page.locator('li span').allInnerTexts()).toEqual(['<b>tea</b>']);

      const cookie = await cookieOf(page);
      await submit(page, 'Sign out', {}, 'No account yet?');
      expect([await cookieOf(page), await statusWith(cookie)]).toEqual(['', 307]);

      const guess = { email: `nobody-${email}`, password };
      for (let count = 0; count < 5; count++) await submit(page, 'Sign in', guess, 'password is wrong');
      await submit(page, 'Sign in', guess, 'Too many attempts');
      await submit(page, 'Sign in', { email, password }, '<b>tea</b>');
    });

    test('a login that is due is renewed by a visit or an action, and a sign-out clears one', async () => {
      const db = new Database(join(project, 'notes.db'));
      onTestFinished(() => db.close());
      const email = `old-${javaScriptEnabled}@example.com`;
      const page = await signUp(email, { javaScriptEnabled });
      const row = db.prepare('SELECT * FROM accounts WHERE email = ?').get(email);
      const lastWeek = createAccounts({
        origin,
        secret: SECRET,
        store: sqliteStore(db),
        users: { byId: () => row, byEmail() {}, create() {}, update() {} },
        sendMail() {},
        now: () => Date.now() - 8 * DAY,
      });
      async function plantOldLogin() {
        const { headers } = await lastWeek.auth.login(row.id);
        const [name, value] = headers.getSetCookie()[0].split(/[=;]/);
        await page.context().addCookies([{ name, value, url: origin, httpOnly: true }]);
      }
      // A planted cookie ends with the browser, and a renewed one has a date.
      const isRenewed = async () => (await page.context().cookies()).every(({ expires }) => expires > 0);

      await plantOldLogin();
      expect(await isRenewed()).toBe(false);
      expect((await page.goto(origin)).headers()['cache-control']).toContain('no-store');
      expect(await isRenewed()).toBe(true);
      await page.waitForLoadState('networkidle');
      await plantOldLogin();
      await submit(page, 'Add', { text: 'renewed' }, 'renewed');
      expect(await isRenewed()).toBe(true);
      await plantOldLogin();
      await submit(page, 'Sign out', {}, 'No account yet?');
      expect(await cookieOf(page)).toBe('');
    });
  });

  test('a passkey, a provider, the list of devices and a reset', async () => {
    const email = 'dee@example.com';
    const page = await signUp(email);
    await addAuthenticator(page);
    await page.getByRole('link', { name: email }).click();
    await page.getByRole('link', { name: 'Add: New passkey' }).click();
    await submit(page, 'Add passkey', {}, 'Added');
    await page.getByRole('link', { name: 'Link: SSO' }).click();
    await page.getByRole('button', { name: 'Continue with SSO' }).click();
    await approveAtProvider(page, 'dee');
    await page.getByText('The account has been linked').waitFor();
    const accent = "getComputedStyle(document.body).getPropertyValue('--auth-accent')";
    expect(await page.evaluate(accent)).toBe('#1f6f54');
    // The virtual authenticator answers autofill at once.
    await submit(page, 'Sign out', {}, 'Your notes');

    const phone = await (await browser.newContext()).newPage();
    await phone.goto(`${origin}/auth/account`);
    await phone.getByRole('button', { name: 'Continue with SSO' }).click();
    await approveAtProvider(phone, 'dee');
    await submit(phone, 'Sign out: Chrome on Linux', {}, 'You are signed out there');
    expect(await statusWith(await cookieOf(page))).toBe(307);
    await phone.goto(`${origin}/auth/forgot`);
    await submit(phone, 'Send the link', { email }, 'Check your email');
    await followMail(phone, email, 'Reset');
    await submit(phone, 'Reset password', { password }, 'Your password has been reset');
  });

  test('a note that cannot be saved keeps its text', async () => {
    const email = 'eli@example.com';
    const page = await signUp(email);
    await page.waitForLoadState('networkidle');
    await page.fill('[name=text]', 'a long thought');
    await page.context().setOffline(true);
    await page.getByRole('button', { name: 'Add' }).click();
    await page.getByText('The server did not answer').waitFor();
    await page.context().setOffline(false);
    await page.context().clearCookies();
    await submit(page, 'Add', {}, 'Your session has ended');
    const tab = await page.context().newPage();
    await tab.goto(origin);
    await submit(tab, 'Sign in', { email, password }, 'Your notes');
    await submit(page, 'Add', {}, 'a long thought');
    expect(await page.inputValue('[name=text]')).toBe('');

    // An action's own redirect must reach the ready page, which is no React page.
    await page.context().clearCookies();
    await submit(page, 'Remove', {}, 'No account yet?');
  });

  test('a client that asks for too many links is stopped, and others are not', async () => {
    const ask = async (address) => {
      const headers = { 'x-forwarded-for': `forged, ${address}`, 'content-type': 'application/json' };
      return (
        await fetch(`${server.origin}/auth/forgot`, {
          method: 'POST',
          headers,
          body: '{"email":"a@example.com"}',
        })
      ).status;
    };
    for (let count = 0; count < 200; count++) await ask('192.0.2.7');
    expect([await ask('192.0.2.7'), await ask('192.0.2.8')]).toEqual([429, 200]);
  });

  test("another site's copy of the forms changes nothing", async () => {
    const page = await signUp('bea@example.com', { javaScriptEnabled: false });
    const copy = (await page.innerHTML('body')).replace(
      /action="([^"]*)"/g,
      (_, path) => `action="${new URL(path, origin)}"`,
    );
    const port = await listen((_, response) => response.setHeader('content-type', 'text/html').end(copy));
    for (const button of ['Add', 'Sign out']) {
      await page.goto(`http://127.0.0.1:${port}/`);
      await page.fill('[name=text]', 'forged');
      const answered = page.waitForResponse((response) => response.request().method() === 'POST');
      await page.getByRole('button', { name: button }).click();
      expect((await answered).status()).toBeGreaterThanOrEqual(400);
      await page.waitForURL(`${origin}/**`);
    }
    await page.goto(origin);
    expect([await page.innerText('h1'), await page.locator('li').count()]).toEqual(['Your notes', 0]);
  });

  test('it works behind a reverse proxy that rewrites Host, for a browser with no Sec-Fetch-Site', async () => {
    const port = await listen((request, response) => {
      const { 'sec-fetch-site': _, host, ...rest } = request.headers;
      const headers = { ...rest, 'x-forwarded-host': host, 'x-forwarded-for': 'forged, 192.0.2.1' };
      const onward = forward(behind.origin + request.url, { method: request.method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      );
      request.pipe(onward.on('error', () => response.destroy()));
    });
    const behind = await serve(project, { ORIGIN: `http://localhost:${port}` });
    onTestFinished(behind.stop);
    const page = await signUp('cy@example.com', {}, `http://localhost:${port}`, behind);
    await submit(page, 'Add', { text: 'proxied' }, 'proxied');
    await submit(page, 'Sign out', {}, 'No account yet?');
    await submit(page, 'Sign in', { email: 'cy@example.com', password }, 'proxied');
  });
});
