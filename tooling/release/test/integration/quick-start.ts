// Follows the README and the quick start, as a reader would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { freePort } from '@ids/testing';
import { launchChromium } from '@ids/testing/browser';
import { expect, onTestFinished } from 'vitest';
import { read, root } from '../../src/packages.js';
import { run, sharedBuilds } from '../../src/projects.js';

const SQLITE = join(root, 'packages/auth/node_modules/better-sqlite3');

export const blocksOf = (page, language) =>
  [...read(root, page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );

/** Runs the README's first commands in a new folder, and gives its path. */
export function installAsReadme(scratch) {
  // better-sqlite3 would download or compile its addon. It takes the workspace's build from this folder instead.
  const { version } = JSON.parse(read(SQLITE, 'package.json'));
  const { versions, platform, arch } = process;
  const addon = join(
    scratch.path,
    `better-sqlite3-v${version}-node-v${versions.modules}-${platform}-${arch}.tar.gz`,
  );
  run(root, process.execPath, ['tooling/scripts/build-sqlite.js']);
  run(SQLITE, 'tar', ['-czf', addon, 'build/Release/better_sqlite3.node']);

  const commands = blocksOf('README.md', 'sh')[0]
    .replace('<the URL of this repository>', pathToFileURL(root).href)
    .replace(`better-sqlite3@${version.split('.')[0]}`, `better-sqlite3@${version}`);
  const folder = mkdtempSync(join(scratch.path, 'empty-'));
  run(folder, 'bash', ['-ec', commands], {
    ...sharedBuilds(),
    npm_config_better_sqlite3_local_prebuilds: scratch.path,
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  });
  return folder;
}

/** Saves the page's app, starts it with the page's command on a free port of loopback, and opens a browser. */
export async function startApp(folder, manualPage) {
  const port = await freePort();
  const code = blocksOf(manualPage, 'js')[0].replace('listen(3000', "listen(3000, '127.0.0.1'");
  writeFileSync(join(folder, 'app.mjs'), code.replaceAll('3000', port));
  const args = /node (.*app\.mjs)/.exec(read(root, manualPage))[1].split(' ');

  let [printed, stop] = [''];
  async function takeFromTerminal(pattern) {
    await expect.poll(() => printed, { timeout: 60_000 }).toMatch(pattern);
    const [found] = pattern.exec(printed);
    printed = '';
    return found;
  }
  async function start() {
    const child = spawn(process.execPath, args, { cwd: folder });
    const ended = once(child, 'close');
    stop = async () => {
      child.kill();
      await ended;
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
    return takeFromTerminal(/(?<=^Open )http\S+/m);
  }
  onTestFinished(() => stop());

  const [origin, browser] = [await start(), await launchChromium()];
  onTestFinished(() => browser.close());
  return {
    origin,
    page: await browser.newPage(),
    restart: () => stop().then(start),
    nextLink: () => takeFromTerminal(/http\S+token=\S+(?=\s)/),
  };
}

export async function signUp({ origin, page, nextLink }, email, password) {
  await page.goto(origin);
  await page.getByRole('link', { name: 'Sign up' }).click();
  await page.getByRole('heading', { name: 'Create your account' }).waitFor();
  await page.getByLabel('Email').fill(email);
  await page.getByRole('button').click();
  await page.goto(await nextLink());
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Create account' }).click();
}
