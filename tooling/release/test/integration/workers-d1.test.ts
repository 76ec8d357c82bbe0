// The files of docs/frameworks/workers.md, as they are printed.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../src/packages.js';
import { run } from '../../src/projects.js';
import { RECIPES } from '../../src/recipes.js';
import { serveWorker } from '../../src/worker.js';
import { installedProject } from './installed.ts';

const project = installedProject(
  {
    ...RECIPES,
    'package.json': '{ "private": true, "type": "module" }',
    'env.d.ts': `declare namespace Cloudflare {
      interface Env extends Record<'ORIGIN' | 'MAIL_URL' | 'APP_SECRET' | 'MAIL_KEY', string> { DB: D1Database }
    }`,
  },
  '@cloudflare/workers-types@5.20261217.1',
);

test("it compiles with Cloudflare's types alone", () => {
  const flags =
    '--noEmit --strict --skipLibCheck --target es2022 --lib es2024 --module esnext --moduleResolution bundler --types @cloudflare/workers-types';
  expect(
    run(project, join(root, 'node_modules/.bin/tsc'), [...flags.split(' '), 'env.d.ts', 'worker.ts']),
  ).toBe('');
});

test('a user signs up, signs in, resets and signs out', async () => {
  const mails = [];
  const mailer = createServer(async (request, response) => {
    mails.push({ ...(await json(request)), key: request.headers.authorization });
    response.end();
  });
  await once(mailer.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => mailer.close());

  const wrangler = JSON.parse(RECIPES['wrangler.json']);
  run(project, process.execPath, ['migration.js']);
  const MAIL_URL = `http://127.0.0.1:${mailer.address().port}`;
  const { url, stop } = await serveWorker(
    project,
    `export { default } from './${wrangler.main}'`,
    {
      compatibilityDate: wrangler.compatibility_date,
      d1Databases: wrangler.d1_databases.map(({ binding }) => binding),
      bindings: { ...wrangler.vars, MAIL_URL, MAIL_KEY: 'made-up', APP_SECRET: 'made-up-'.repeat(8) },
    },
    'migrations/0001_auth.sql',
  );
  onTestFinished(() => stop());

  async function post(route, fields, cookie = '') {
    const headers = { 'content-type': 'application/json', cookie };
    const response = await fetch(`${url}/auth/${route}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(fields),
    });
    const cookies = response.headers.getSetCookie().map((line) => line.split(';')[0]);
    return { ...(await response.json()), cookie: cookies.join('; ') };
  }
  const whoIs = async ({ cookie }) => (await fetch(url, { headers: { cookie } })).json();
  async function mailedToken(route) {
    mails.length = 0;
    expect(await post(route, { email })).toMatchObject({ status: 'mail_sent' });
    await expect.poll(() => mails, { timeout: 20_000 }).toMatchObject([{ to: email, key: 'Bearer made-up' }]);
    return new URL(mails[0].text.match(/https:\S+/)[0]).searchParams.get('token');
  }
  const [email, password] = ['ann@example.com', 'a made-up password'];

  expect(await whoIs({ cookie: '' })).toEqual({ error: 'no_auth_data' });
  const signedUp = await post('sign-up/finish', { token: await mailedToken('sign-up'), password });
  expect(await whoIs(signedUp)).toEqual({ email });
  expect(await post('sign-in', { email, password: 'a wrong password' })).toMatchObject({
    error: 'bad_credentials',
  });
  const signedIn = await post('sign-in', { email, password });
  expect(await whoIs(signedIn)).toEqual({ email });

  const reset = await post('reset', { token: await mailedToken('forgot'), password: `${password} 2` });
  expect([await whoIs(signedIn), await whoIs(reset)]).toEqual([{ error: expect.any(String) }, { email }]);
  await post('sign-out', {}, reset.cookie);
  expect(await whoIs(reset)).toEqual({ error: expect.any(String) });
});
