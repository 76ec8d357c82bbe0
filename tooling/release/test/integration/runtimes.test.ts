import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { run } from '../../src/projects.js';
import { bundle, inWorkerd, JOBS, ORACLE, smokeFiles } from '../../src/smoke.js';
import { installedProject } from './installed.ts';

const project = installedProject(
  {
    ...smokeFiles(),
    'main.mjs': "import { smoke } from './suite.mjs'; console.log(await smoke());",
  },
  ORACLE,
);

// jose needs btoa, and Node's own Response, which the auth job makes, needs Buffer.
const BARE_JOBS = JOBS.filter((name) => name !== 'token/public-key' && name !== 'auth');

test.each([
  ['this Node', () => process.execPath, []],
  ['the newest Node', () => largeTool('node'), []],
  ['Bun', () => largeTool('bun'), ['--no-install']],
  [
    'Deno',
    () => largeTool('deno'),
    ['run', '--allow-read', '--allow-env', '--allow-ffi', '--allow-sys', '--no-remote'],
  ],
])('%s', (_, program, args) => {
  expect(
    run(project, program(), [...args, 'main.mjs'], { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }),
  ).toBe(JOBS.join());
});

test('workerd, without its Node compatibility', () => {
  const worker =
    "import { smoke } from './suite.mjs'; export default { async test() { console.log(await smoke()); } };";
  expect(inWorkerd(project, worker)).toContain(JOBS.join());
});

test('the portable build, with no Buffer, btoa or atob', () => {
  const main = `
    import { smoke } from './suite.mjs';
    // Node's own Request needs them while it loads.
    await new Response('').text();
    for (const name of ['Buffer', 'btoa', 'atob']) delete globalThis[name];
    console.log(await smoke(${JSON.stringify(BARE_JOBS)}));
    const { createJwtIssuer, createJwtVerifier, generateKeyPair } = await import('@ids/token/public-key');
    const [{ privateKey, publicKey }, names] = [await generateKeyPair(), { issuer: 'a', audience: 'b' }];
    const token = await createJwtIssuer({ ...names, key: privateKey, ttl: '1m' }).sign({ sub: 'ann' });
    console.log((await createJwtVerifier({ ...names, keys: publicKey }).verify(token)).sub);`;
  writeFileSync(join(project, 'bare.mjs'), bundle(project, main));
  expect(run(project, process.execPath, ['bare.mjs'])).toBe(`${BARE_JOBS.join()}\nann`);
});

test("without the addon, the newest Node's own Argon2 reads and makes the same hashes", () => {
  const options = "{ pepper: 'made-up', parallelism: 2 }";
  const script = (body) => `
    import crypto from 'node:crypto';
    import { hashPassword, verifyPassword } from '@ids/auth/password';
    ${body}`;
  const evaluate = (node, flags, body, ...args) =>
    run(project, node, [...flags, '--input-type=module', '-e', script(body), ...args]);
  const fromAddon = evaluate(process.execPath, [], `console.log(await hashPassword('a', ${options}))`);
  const [isRight, isWrong, hash, calls] = evaluate(
    largeTool('node'),
    ['--no-addons'],
    `const { argon2 } = crypto;
    let calls = 0;
    crypto.argon2 = (name, parameters, done) => argon2(name, parameters, (error, key) => done(error, key, calls += !error));
    const verify = (password) => verifyPassword(password, process.argv[1], ${options});
    process.stdout.write([await verify('a'), await verify('b'), await hashPassword('', ${options}), calls].join(' '));`,
    fromAddon,
  ).split(' ');
  const readByAddon = evaluate(
    process.execPath,
    [],
    `console.log(await verifyPassword('', process.argv[1], ${options}))`,
    hash,
  );
  expect([isRight, isWrong, calls, readByAddon]).toEqual(['true', 'false', '3', 'true']);
});

test('the store contract holds on node:sqlite', () => {
  const script = `
    import { DatabaseSync } from 'node:sqlite';
    import { sqliteStore } from '@ids/auth/sqlite';
    import { storeContract } from '@ids/auth/testing';
    const [db, rules] = [new DatabaseSync('store.db'), storeContract()];
    for (const rule of rules) await rule.run(sqliteStore(db));
    console.log(rules.length > 0, db.prepare('PRAGMA busy_timeout').get().timeout);`;
  writeFileSync(join(project, 'sqlite.mjs'), script);
  expect(run(project, largeTool('node'), ['sqlite.mjs'])).toBe('true 5000');
});
