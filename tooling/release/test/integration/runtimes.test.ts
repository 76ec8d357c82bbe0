import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { launchChromium } from '@ids/testing/browser';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { PACKAGES, read } from '../../src/packages.js';
import { npmInstall, run, Scratch } from '../../src/projects.js';

vi.setConfig({ testTimeout: 10 * 60_000, hookTimeout: 30 * 60_000 });

const ID_JOBS = ['encoding', 'random', 'uuid', 'objectid', 'ksuid', 'ulid', 'snowflake'];
const JOBS = [...ID_JOBS, 'token', 'bson', 'auth'];
const MODULES = [
  ...JOBS,
  'random/cuid2',
  'uuid/guid',
  'uuid/short',
  'uuid/v9',
  'uuid/typeid',
  'auth/password',
];

// Every module is imported at the top, where workerd refuses entropy and timers.
const suite = `
  import jobs from './jobs.cjs';
  ${MODULES.map((name, at) => `import * as module${at} from '@ids/${name}';`).join('\n')}
  const modules = { ${MODULES.map((name, at) => `'${name}': module${at}`)} };
  export async function smoke() {
    const passed = [];
    for (const job of ${JSON.stringify(JOBS)}) passed.push(await jobs[job]((name) => modules[name]).then(() => job));
    return passed.join();
  }`;

const scratch = new Scratch();
let project, browser, server;

const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text;

beforeAll(async () => {
  project = scratch.project({
    'jobs.cjs': read('src/jobs.cjs'),
    'suite.mjs': suite,
    'main.mjs': "import { smoke } from './suite.mjs'; console.log(await smoke());",
  });
  npmInstall(project, ...Object.values(scratch.pack()));
  largeTool('node');
  server = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end('<!doctype html>'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium('--host-resolver-rules=MAP plain.test 127.0.0.1');
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  scratch.remove();
});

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
  writeFileSync(join(project, 'worker.js'), bundle(worker, { conditions: ['workerd', 'worker'] }));
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "smoke", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))
    ]);`;
  writeFileSync(join(project, 'config.capnp'), config);
  expect(run(project, largeTool('workerd'), ['test', 'config.capnp'])).toContain(JOBS.join());
});

async function openPage(host) {
  const page = await browser.newPage();
  await page.goto(`http://${host}:${server.address().port}/`);
  return page;
}

test.each([
  ['a secure page', '127.0.0.1', ['object', 'function']],
  ['a plain-http page, without crypto.subtle and randomUUID', 'plain.test', ['undefined', 'undefined']],
])('Chromium, on %s', async (_, host, kinds) => {
  const page = await openPage(host);
  expect(await page.evaluate('[typeof crypto.subtle, typeof crypto.randomUUID]')).toEqual(kinds);
  await page.addScriptTag({
    content: bundle("export { smoke } from './suite.mjs'", {
      format: 'iife',
      globalName: 'suite',
      minify: true,
    }),
  });
  expect(await page.evaluate('suite.smoke()')).toBe(JOBS.join());
});

test('the id packages, from plain script tags', async () => {
  const page = await openPage('plain.test');
  for (const { manifest } of PACKAGES.filter(({ name }) => ID_JOBS.includes(name)))
    await page.addScriptTag({ path: join(project, 'node_modules', manifest.name, manifest.unpkg) });
  await page.addScriptTag({ content: `var module = {}; ${read('src/jobs.cjs')}` });
  for (const job of ID_JOBS) await page.evaluate(`module.exports.${job}((name) => ids[name.split('/')[0]])`);
  expect(await page.evaluate('Object.keys(ids).sort()')).toEqual(ID_JOBS.toSorted());
});

test.each(['node', 'jsdom'])('stock Jest, with the environment %s', (environment) => {
  const jobs = [...ID_JOBS, 'token'];
  writeFileSync(
    join(project, 'ids.test.js'),
    `test.each(${JSON.stringify(jobs)})('%s', (job) => require('./jobs.cjs')[job]((name) => require('@ids/' + name)));`,
  );
  expect(
    JSON.parse(
      run(project, largeTool('jest'), ['--env', environment, '--json', '--no-watchman', '--no-cache']),
    ).numPassedTests,
  ).toBe(jobs.length);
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
