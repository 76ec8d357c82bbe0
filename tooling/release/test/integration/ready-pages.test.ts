// The ready pages from the packed packages: on Workers, under require, and absent from an app that has none.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@ids/testing';
import { launchChromium } from '@ids/testing/browser';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../../src/projects.js';
import { bundle } from '../../src/smoke.js';
import { serveWorker } from '../../src/worker.js';
import { installedProject } from './installed.ts';

const project = installedProject();
const SETTINGS = "secret: 'made-up-'.repeat(8), store: memoryStore(), users: memoryUsers()";
const IMPORTS =
  "import { memoryStore } from '@ids/auth'; import { createAccounts, memoryUsers } from '@ids/auth/accounts';";

test('on Workers, a user signs up in German and gets a QR code', async () => {
  const port = await freePort();
  const { url, stop } = await serveWorker(
    project,
    `${IMPORTS}
    import { de } from '@ids/auth/locales';
    import { createUi } from '@ids/auth/ui';
    let mail;
    const sendMail = (sent) => (mail = sent);
    const accounts = createAccounts({ origin: 'http://127.0.0.1:${port}', ${SETTINGS}, sendMail, passwords: false, magicLink: true, ui: createUi(), translations: { de } });
    export default {
      fetch: (request, env, ctx) =>
        request.url.endsWith('/mail') ? Response.json(mail ?? {}) : accounts.handle(request, { address: false, waitUntil: (work) => ctx.waitUntil(work) }),
    };`,
    { port, compatibilityDate: '2026-01-01' },
  );
  const browser = await launchChromium();
  onTestFinished(() => Promise.all([browser.close(), stop()]));
  const page = await browser.newPage({ locale: 'de' });
  await page.goto(`${url}/auth/two-factor`);
  expect(await page.evaluate("document.querySelector('main').offsetWidth")).toBe(416);
  await page.getByLabel('E-Mail-Adresse').fill('ann@example.com');
  await page.keyboard.press('Enter');
  const lastMail = () => fetch(`${url}/mail`).then((response) => response.json());
  await expect.poll(lastMail).toMatchObject({ html: expect.stringContaining('lang="de"') });
  await page.getByLabel('Code').fill((await lastMail()).code);
  await page.keyboard.press('Enter');
  await page.getByRole('img', { name: /^QR-Code/ }).waitFor();
});

test('they work under require', () => {
  const script = `
    const [{ memoryStore }, { createAccounts, memoryUsers }, { createUi }] = ['', '/accounts', '/ui'].map((path) => require('@ids/auth' + path));
    const accounts = createAccounts({ origin: 'http://localhost', ${SETTINGS}, sendMail() {}, ui: createUi() });
    const open = (page) => accounts.handle(new Request('http://localhost/auth/' + page), { address: false, waitUntil: false });
    Promise.all(['sign-in', 'account', 'reset?token=x'].map(open)).then((all) => console.log(all.map(({ status }) => status).join()));`;
  expect(run(project, process.execPath, ['--no-experimental-require-module', '--eval', script])).toBe(
    '200,303,400',
  );
});

test('an app without them loads no page, style sheet, QR code or other language', () => {
  const SIGNS = /Keep me signed in|--auth-accent|QrCode|Anmelden|role="presentation"/g;
  const signsIn = (text) => new Set(text.match(SIGNS)).size;
  const plain = `${IMPORTS} console.log(createAccounts, memoryStore, memoryUsers);`;
  const withUi = (language) =>
    `${plain} export { createUi } from '@ids/auth/ui'; export { ${language} } from '@ids/auth/locales';`;
  expect([plain, withUi('fr'), withUi('de')].map((source) => signsIn(bundle(project, source)))).toEqual([
    0, 4, 5,
  ]);
  const forNode = readFileSync(join(project, 'node_modules/@ids/auth/dist/node/accounts.js'), 'utf8');
  expect([signsIn(forNode), /from "(uqr|\.\/ui\.js|\.\/locales\.js)"/.test(forNode)]).toEqual([0, false]);
});
