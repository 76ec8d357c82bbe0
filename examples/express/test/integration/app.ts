// The example, running, and what a user does with it.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { freePort, startOpenIdProvider } from '@ids/testing';
import { launchChromium } from '@ids/testing/browser';
import { afterAll, beforeAll, expect } from 'vitest';

export const password = 'a made-up password';
const folder = mkdtempSync(join(tmpdir(), 'ids-example-'));
export let origin;
let server, browser, lines, provider;
export const newContext = (options) => browser.newContext(options);

/** The URL in the next line that has one. */
export async function nextLink() {
  for (;;) {
    const link = (await lines.next()).value.match(/http:\S+/);
    if (link) return link[0];
  }
}

beforeAll(async () => {
  const port = await freePort();
  provider = await startOpenIdProvider(`http://localhost:${port}/auth/providers/sso/callback`);
  const example = fileURLToPath(new URL('../..', import.meta.url));
  const settings = { PORT: port, DATABASE: join(folder, 'example.db'), AUTH_SECRET: password.repeat(3) };
  server = spawn(process.execPath, ['--import', 'tsx', 'server.ts'], {
    cwd: example,
    env: { ...process.env, ...settings, ...provider.settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  origin = await nextLink();
  browser = await launchChromium();
});
afterAll(async () => {
  server.kill();
  provider.stop();
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Fills in a form, presses its button, and gives the text of the page that follows. */
export async function submit(page, button, fields = {}) {
  for (const [name, value] of Object.entries(fields)) await page.fill(`main [name="${name}"]`, value);
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: button, exact: true }).first().click(),
  ]);
  return page.innerText('main');
}

export const visit = (page, path) => page.goto(new URL(path, origin).href).then(() => page.innerText('main'));

export async function open(path, context) {
  const page = await (context ?? (await browser.newContext())).newPage();
  await visit(page, path);
  return page;
}

/** With a magic link, which signs a new user up. */
export async function signIn(name, context) {
  const page = await open('/auth/sign-in', context);
  await submit(page, 'Email me a sign-in link', { email: `${name}@example.com` });
  const isNew = (await visit(page, await nextLink())).includes('Finish signing up');
  expect(await submit(page, isNew ? 'Create account' : 'Sign in')).toContain(`Hello, ${name}@`);
  return page;
}
