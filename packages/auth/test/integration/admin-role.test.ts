// The manual's app with an admin role, as it is printed, in Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { freePort } from '@ids/testing';
import { TOTP } from 'otpauth';
import { expect, onTestFinished, test } from 'vitest';
import { SECRET } from '../helpers.ts';
import { blocksOf } from './manual.ts';
import { ANN, BOB, newPerson } from './ui-app.ts';

const LINK = /http\S+token=\S+(?=\s)/;

test('an invited admin sets up 2FA, and invites a member', async () => {
  const port = await freePort();
  // Inside the package, so that its imports are found.
  const cwd = resolve('admin-role.tmp');
  mkdirSync(cwd, { recursive: true });
  for (const name of ['accounts.mjs', 'app.mjs', 'invite-admin.mjs']) {
    const [code] = blocksOf('auth/invitations-and-admin.md', `js file=${name}`);
    writeFileSync(
      join(cwd, name),
      code.replace('listen(3000', "listen(3000, '127.0.0.1'").replaceAll('3000', port),
    );
  }
  const settings = { cwd, env: { ...process.env, APP_SECRET: SECRET }, encoding: 'utf8' };
  const server = spawn(process.execPath, ['app.mjs'], settings);
  onTestFinished(() => {
    server.kill();
    rmSync(cwd, { recursive: true });
  });
  let printed = '';
  server.stdout.on('data', (chunk) => (printed += chunk));
  await expect.poll(() => printed).toContain('Open');

  const app = { origin: `http://localhost:${port}` };
  const [ann, bob] = [await newPerson(app, 'script off'), await newPerson(app, 'script off')];
  await ann.open(LINK.exec(execFileSync(process.execPath, ['invite-admin.mjs', ANN], settings))[0]);
  const [, secret] = /in the app:\s+(\w+)/.exec(await ann.press('Create account'));
  await ann.press('Turn on', { '2. Enter the code that the app shows.': new TOTP({ secret }).generate() });
  await ann.touch('I have saved them');
  for (const [email, message] of [
    ['<bob>', 'not an email address'],
    [BOB, `${BOB} is invited`],
  ]) {
    await ann.fill({ 'Email address': email });
    await ann.touch('Invite');
    await ann.page.getByText(message).waitFor();
  }

  await expect.poll(() => printed).toMatch(LINK);
  await bob.open(LINK.exec(printed)[0]);
  await bob.touch('Create account');
  await bob.page.getByText('{"role":"member"}').waitFor();
  expect((await bob.page.goto(`${app.origin}/admin`)).status()).toBe(403);
});
