// Passkeys and providers bring outside libraries, which must load in every runtime, and only when asked for.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { PACKAGES, read, root } from '../../src/packages.js';
import { run } from '../../src/projects.js';
import { bundle, inWorkerd } from '../../src/smoke.js';
import { installedProject } from './installed.ts';

/** A stored passkey, and the browser's side of both ceremonies at a fixed time. */
const recorded = read(root, 'packages/auth/test/fixtures/passkeys.json');

const PROGRAM = `
async function prove({ memoryStore }, { createPasskeys }, { createOAuth, oidc }, { createJwtIssuer, generateKeyPair }) {
  const { secret, origin, time, keys } = ${recorded};
  const passkeys = createPasskeys({ origin, name: 'Smoke', secret, store: memoryStore(), now: () => time });
  const found = [];
  for (const { creation, assertion } of keys) {
    const passkey = await passkeys.register('ann', creation);
    found.push((await passkeys.verify(assertion, () => [passkey])).identity);
  }

  const issuer = 'https://login.example';
  const tokens = createJwtIssuer({ key: (await generateKeyPair('RS256')).privateKey, issuer, audience: 'app', ttl: '1m' });
  let asked;
  const answers = {
    '/.well-known/openid-configuration': () => ({ issuer, authorization_endpoint: issuer, token_endpoint: issuer + '/token', jwks_uri: issuer + '/keys' }),
    '/keys': tokens.keySet,
    '/token': async () => ({ access_token: 'a', token_type: 'Bearer', id_token: await tokens.sign({ sub: 'bob', nonce: asked.get('nonce') }) }),
  };
  const fetch = async (url) => Response.json(await answers[new URL(url).pathname]());
  const oauth = createOAuth({ provider: oidc({ name: 'work', issuer, clientId: 'app', clientSecret: 's', fetch }), redirectUri: origin, secret });
  const { url, headers } = await oauth.start(new Request(origin));
  asked = new URL(url).searchParams;
  const cookie = headers.getSetCookie()[0].split(';')[0];
  return [...found, (await oauth.finish(new Request(origin + '?code=c&state=' + asked.get('state'), { headers: { cookie } }))).subject].join();
}`;
const EXPECTED = 'ann,ann,ann,bob';

const NAMES = ['@ids/auth', '@ids/auth/passkeys', '@ids/auth/oauth', '@ids/token/public-key'];
const IMPORTING = `${NAMES.map((name, at) => `import * as m${at} from '${name}';`).join('')}${PROGRAM}
  const main = async () => console.log(await prove(m0, m1, m2, m3));`;
const files = {
  'main.mjs': `${IMPORTING} await main();`,
  'main.cjs': `${PROGRAM} prove(${NAMES.map((name) => `require('${name}')`)}).then(console.log);`,
};
const project = installedProject(files, '@simplewebauthn/server', 'oauth4webapi');
const withoutPeers = installedProject(files);

test.each([
  ['this Node', () => process.execPath, ['--no-experimental-require-module']],
  ['the newest Node', () => largeTool('node'), []],
  ['Bun', () => largeTool('bun'), ['--no-install']],
  ['Deno', () => largeTool('deno'), ['run', '--allow-read', '--allow-env', '--allow-sys', '--no-remote']],
])('both work on %s, by import and by require', (_, program, args) => {
  for (const file of Object.keys(files))
    expect(run(project, program(), [...args, file], { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' })).toBe(
      EXPECTED,
    );
});

test('both work on workerd, without its Node compatibility', () => {
  expect(inWorkerd(project, `${IMPORTING} export default { test: main };`)).toContain(EXPECTED);
});

test('a missing peer is named, with the command that installs it', () => {
  const script = `
    import { memoryStore } from '@ids/auth';
    import { createOAuth, github } from '@ids/auth/oauth';
    import { createPasskeys } from '@ids/auth/passkeys';
    const [origin, secret] = ['https://app.example', 'made-up-secret-'.repeat(4)];
    const show = ({ message }) => console.log(message.split(': ')[1]);
    await createPasskeys({ origin, secret, name: 'a', store: memoryStore() }).signInOptions().catch(show);
    await createOAuth({ provider: github({ clientId: 'a', clientSecret: 'b' }), redirectUri: origin, secret }).start(new Request(origin)).catch(show);`;
  writeFileSync(join(withoutPeers, 'missing.mjs'), script);
  expect(run(withoutPeers, process.execPath, ['missing.mjs'])).toBe(
    'npm install @simplewebauthn/server\nnpm install oauth4webapi',
  );
});

test.each(['node', 'browser'])('no other entry reaches either library, in a bundle for %s', (platform) => {
  const { entries } = PACKAGES.find(({ name }) => name === 'auth');
  const reaches = ({ specifier }) =>
    /simplewebauthn\/server['"]|oauth4webapi['"]/.test(
      bundle(project, `export * from '${specifier}';`, {
        platform,
        external: ['@simplewebauthn/*', 'oauth4webapi', '@node-rs/*', 'next/*', 'react', 'server-only'],
      }),
    );
  expect(entries.filter(reaches).map(({ specifier }) => specifier)).toEqual([
    '@ids/auth/passkeys',
    '@ids/auth/oauth',
  ]);
});
