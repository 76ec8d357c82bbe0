import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { largeTool, largeTools } from '../../../scripts/large-tools.js';
import { run } from '../../src/projects.js';
import { bundle, inWorkerd, JOBS, ORACLE, smokeFiles } from '../../src/smoke.js';
import { installedProject } from './installed.ts';

const project = installedProject(
  {
    ...smokeFiles(),
    'main.mjs': "import { smoke } from './suite.mjs'; console.log(await smoke());",
    'uuids.mjs': `
      import { resetRandom } from '@ids/random';
      import { parse, stringify, v4, v7, version } from '@ids/uuid';
      const many = (make) => Array.from({ length: 20_000 }, () => make());
      const [random, ordered] = [many(v4), many(v7)];
      const own = crypto.getRandomValues;
      const bytes = Uint8Array.from({ length: 19 }, (_, at) => 0x6d + at * 17).fill(0x4f, 9, 10).fill(0x80, 11, 12);
      const results = {
        areV4: random.every((id) => version(id) === 4) && new Set(random).size === random.length,
        areInOrder: ordered.every((id, at) => version(id) === 7 && (at === 0 || ordered[at - 1] < id)),
        spellsBytes: stringify(bytes, 3).replaceAll('-', '') === Buffer.from(bytes.subarray(3)).toString('hex'),
        withOptions: v4({ random: new Uint8Array(16) }),
      };
      // The pool may still hold bytes of the real source.
      crypto.getRandomValues = (array) => array.fill(0);
      results.withSource = many(v4).at(-1);
      crypto.getRandomValues = own;
      // The runtime's own generator keeps bytes that a reset cannot drop.
      const nodeCrypto = process.getBuiltinModule('node:crypto');
      nodeCrypto.randomUUID = () => 'native';
      results.beforeReset = v4();
      resetRandom();
      results.afterReset = parse(v4()).length;
      console.log(JSON.stringify(results));`,
    'short-signature.mjs': `
      import { createJwtIssuer, createJwtVerifier, generateKeyPair } from '@ids/token/public-key';
      const [{ privateKey, publicKey }, names] = [await generateKeyPair('ES256'), { issuer: 'a', audience: 'b' }];
      const token = await createJwtIssuer({ ...names, key: privateKey, ttl: '1m' }).sign({ sub: 'ann' });
      const { verify } = createJwtVerifier({ ...names, keys: publicKey });
      console.log(await verify(token.replace(/[^.]*$/, 'AAAA')).catch((error) => error.code));`,
  },
  ORACLE,
);

// jose needs btoa, and Node's own Response, which the auth job makes, needs Buffer.
const BARE_JOBS = JOBS.filter((name) => name !== 'token/public-key' && name !== 'auth');

const OFFLINE = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
const BUN_FLAGS = ['--no-install'];
const DENO_FLAGS = ['run', '--allow-read', '--allow-env', '--allow-ffi', '--allow-sys', '--no-remote'];

/** These packages hold a program for Linux x64 alone, and npm links no command for them. */
function olderRuntime(path: string): string {
  const program = join(largeTools(), 'node_modules', path);
  if (!existsSync(program)) throw new Error(`${path} is missing. It installs only on Linux x64 with glibc`);
  return program;
}

test.each([
  ['this Node', () => process.execPath, []],
  ['the newest Node', () => largeTool('node'), []],
  ['Bun', () => largeTool('bun'), BUN_FLAGS],
  ['Bun 1.3', () => olderRuntime('bun-1.3/bin/bun'), BUN_FLAGS],
  ['Bun 1.2, the oldest that we support', () => olderRuntime('bun-1.2/bin/bun'), BUN_FLAGS],
  ['Deno', () => largeTool('deno'), DENO_FLAGS],
  ['Deno 2.8, the oldest with public keys', () => olderRuntime('deno-2.8/deno'), DENO_FLAGS],
])('%s', (_, program, args) => {
  expect(run(project, program(), [...args, 'main.mjs'], OFFLINE)).toBe(JOBS.join());
  expect(run(project, program(), [...args, 'short-signature.mjs'], OFFLINE)).toBe('bad_signature');
});

test.each([
  ['Bun', () => largeTool('bun')],
  ['Bun 1.2', () => olderRuntime('bun-1.2/bin/bun')],
])("on %s, v4 is the runtime's own only while no option, source or reset says otherwise", (_, program) => {
  const zeros = '00000000-0000-4000-8000-000000000000';
  expect(JSON.parse(run(project, program(), [...BUN_FLAGS, 'uuids.mjs'], OFFLINE))).toEqual({
    areV4: true,
    areInOrder: true,
    spellsBytes: true,
    withOptions: zeros,
    withSource: zeros,
    beforeReset: 'native',
    afterReset: 16,
  });
});

// This version's node:crypto cannot sign with ECDSA.
test('Deno 2.2, the oldest that we support, without public keys', () => {
  const jobs = JOBS.filter((name) => name !== 'token/public-key');
  const main = `import { smoke } from './suite.mjs'; console.log(await smoke(${JSON.stringify(jobs)}));`;
  writeFileSync(join(project, 'no-keys.mjs'), main);
  expect(run(project, olderRuntime('deno-2.2/deno'), [...DENO_FLAGS, 'no-keys.mjs'], OFFLINE)).toBe(
    jobs.join(),
  );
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
