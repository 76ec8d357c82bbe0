// On Cloudflare Workers a fetch belongs to one request, so sharing it takes care.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, startProgram } from '@ids/testing';
import { createJwtIssuer, generateKeyPair } from '@ids/token/public-key';
import { expect, onTestFinished, test } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { read, root } from '../../src/packages.js';
import { bundle } from '../../src/smoke.js';
import { installedProject } from './installed.ts';

const project = installedProject();
const { privateKey: key } = await generateKeyPair();
const issuer = createJwtIssuer({ key, issuer: 'login', audience: 'api', ttl: '1h' });

/** `/early` begins the fetch of the keys, and answers without waiting for it. */
const WORKER = `
  import { authenticateBearer, errorResponse } from '@ids/auth';
  import { createJwtVerifier, remoteKeySet } from '@ids/token/public-key';
  const keys = remoteKeySet('http://localhost/keys', { timeout: '2s' });
  const verifier = createJwtVerifier({ keys, issuer: 'login', audience: 'api' });
  export default {
    async fetch(request) {
      const checked = authenticateBearer(request, verifier).then(({ sub }) => new Response(sub), errorResponse);
      return request.url.endsWith('/early') ? scheduler.wait(50).then(() => new Response()) : checked;
    },
  };`;

async function startWorker(compatibilityDate, source = WORKER) {
  const seen = { fetches: 0 };
  const provider = createServer(async ({ url }, response) => {
    seen.fetches++;
    seen.url = url;
    await sleep(300);
    response.end(JSON.stringify(await issuer.keySet()));
  });
  await once(provider.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => provider.close());

  const port = await freePort();
  writeFileSync(join(project, 'worker.js'), bundle(project, source, { conditions: ['workerd', 'worker'] }));
  writeFileSync(
    join(project, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "provider", external = (address = "127.0.0.1:${provider.address().port}", http = ())),
        (name = "api", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "${compatibilityDate}", globalOutbound = "provider")),
      ],
      sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "api")]);`,
  );
  const args = ['serve', 'config.capnp', '--control-fd=1'];
  const stop = await startProgram(largeTool('workerd'), args, /"listen"/, { cwd: project });
  onTestFinished(() => stop('SIGKILL'));

  const headers = { authorization: `Bearer ${await issuer.sign({ sub: 'ann' })}` };
  const send = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`, { headers })).text();
  return { port, seen, send, sendTen: () => Promise.all(Array.from({ length: 10 }, () => send('/'))) };
}

test.each(['2024-01-01', '2026-01-01'])('requests at once share one fetch, as of %s', async (date) => {
  const { seen, sendTen } = await startWorker(date);
  expect([await sendTen(), seen.fetches]).toEqual([Array(10).fill('ann'), 1]);
});

test('a fetch that ended with its request is taken over', async () => {
  const { seen, send, sendTen } = await startWorker('2026-01-01');
  await send('/early');
  expect([await sendTen(), seen.fetches]).toEqual([Array(10).fill('ann'), 2]);
});

test("the manual's line mounts the accounts handler, and mail leaves after the answer", async () => {
  const [, line] = /^\| A Worker \| `(.*)`/m.exec(read(root, 'docs/frameworks/servers.md'));
  const { port, seen } = await startWorker(
    '2026-01-01',
    `import { memoryStore } from '@ids/auth';
    import { createAccounts, memoryUsers } from '@ids/auth/accounts';
    const sendMail = ({ url }) => fetch(url).then(() => fetch(url));
    const accounts = createAccounts({ origin: 'http://localhost', secret: 'made-up-'.repeat(8), store: memoryStore(), users: memoryUsers(), sendMail });
    ${line}`,
  );
  const post = (path, fields) =>
    fetch(`http://127.0.0.1:${port}/auth/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'cf-connecting-ip': '192.0.2.1' },
      body: JSON.stringify(fields),
    }).then((response) => response.json());
  expect(await post('sign-up', { email: 'ann@example.com' })).toEqual({ status: 'mail_sent' });
  await expect.poll(() => seen.fetches, { timeout: 10_000 }).toBe(2);
  const token = new URLSearchParams(seen.url.split('?')[1]).get('token');
  expect(await post('sign-up/finish', { token, password: 'a made-up password' })).toMatchObject({
    status: 'signed_in',
  });
});
