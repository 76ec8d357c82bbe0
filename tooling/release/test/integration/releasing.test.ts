// The manual's release steps, from a fresh clone to a Verdaccio on loopback. Each test goes on from the one before.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, startProgram } from '@ids/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { PACKAGES, read, root } from '../../src/packages.js';
import { attempt, npmInstall, run, Scratch, sharedBuilds, writeFiles } from '../../src/projects.js';
import { expectJobs } from './installed.ts';

const scratch = new Scratch();
const clone = join(scratch.path, 'clone');
const address = `127.0.0.1:${await freePort()}`;
const scope = `@ids:registry=http://${address}/\n`;
const project = scratch.project({ '.npmrc': scope });
const names = PACKAGES.map(({ name }) => name);
let stop;

beforeAll(async () => {
  const config = `storage: storage
uplinks: {}
web: { enable: false }
packages: { '@ids/*': { access: $all, publish: $all } }`;
  const args = [
    '--config',
    join(scratch.project({ 'config.yaml': config }), 'config.yaml'),
    '--listen',
    address,
  ];
  stop = await startProgram(largeTool('verdaccio'), args, /http address/);

  run(scratch.path, 'git', ['clone', '--quiet', root, clone]);
  run(clone, 'git', ['config', 'user.name', 'CI']);
  run(clone, 'git', ['config', 'user.email', 'ci@example.com']);
  // The rehearsal starts from the last versions, whatever has been changed since.
  for (const file of readdirSync(join(clone, '.changeset')).filter((name) => name.endsWith('.md')))
    rmSync(join(clone, '.changeset', file));
});
afterAll(async () => {
  await stop?.();
  scratch.remove();
});

const script = (name) => attempt(clone, 'npm', ['run', '--silent', name], sharedBuilds());
function expectToPass(name) {
  const { status, stdout, stderr } = script(name);
  expect(status, stdout + stderr).toBe(0);
}

const versionIn = (...folder) => JSON.parse(read(...folder, 'package.json')).version;
const versions = () => ({
  ids: versionIn(clone),
  ...Object.fromEntries([...names, 'internal'].map((name) => [name, versionIn(clone, 'packages', name)])),
});

/** Changes a source file, adds its changeset, and releases. Gives the names of what got a new version. */
function releasePatch(name, file, from, to, beforeVersions) {
  const [before, path] = [versions(), `packages/${name}/src/${file}`];
  expect(read(clone, path)).toContain(from);
  writeFiles(clone, {
    [path]: read(clone, path).replace(from, to),
    '.changeset/fix.md': `---\n'@ids/${name}': patch\n---\n\nMend ${name}.\n`,
  });
  beforeVersions?.();
  expectToPass('release:version');
  expectToPass('release');
  return Object.keys(before).filter((each) => versions()[each] !== before[each]);
}

/** The message of what a call on the installed `uuid` throws. */
const messageOf = (call) =>
  run(project, process.execPath, [
    '--print',
    `try { const uuid = require('@ids/uuid'); ${call} } catch ({ message }) { message }`,
  ]);

test('nothing is published until the scope has a registry', () => {
  expect(script('release')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Set @ids:registry'),
  });
});

test('one command publishes every package, and again has nothing to do', () => {
  writeFiles(clone, { '.npmrc': `${scope}//${address}/:_authToken=made-up\n` });
  expectToPass('release');
  const tags = run(clone, 'git', ['tag', '--list', '@ids/*']).split('\n');
  expect(tags).toEqual(expect.arrayContaining(names.map((name) => `@ids/${name}@${versions()[name]}`)));
  expectToPass('release');

  const all = scratch.project({ '.npmrc': scope });
  npmInstall(all, '--prefer-online', ...names.map((name) => `@ids/${name}`));
  expect(readdirSync(join(all, 'node_modules/@ids'))).toEqual(names);
  expectJobs(all, names);
  expect(run(all, 'node_modules/.bin/ids', ['--version'])).toBe(versions().cli);
});

test('one package installs alone, with what it builds on and its changelog', () => {
  npmInstall(project, '@ids/uuid');
  expect(readdirSync(join(project, 'node_modules/@ids'))).toEqual(['encoding', 'random', 'uuid']);
  expect(messageOf('uuid.v7()')).toMatch(/^[\da-f-]{36}$/);
  expect(read(project, 'node_modules/@ids/uuid/CHANGELOG.md')).toContain('## 1.0.0');
});

test('an installed uuid takes up a patch of random, with no release of its own', () => {
  const released = releasePatch(
    'random',
    'platform/node-pool.ts',
    'return pool[--cursor.left];',
    "throw new Error('Patched in random');",
  );
  expect(released).toEqual(['ids', 'random']);
  run(project, 'npm', ['update', '--no-audit', '--prefer-online']);
  expect(messageOf('uuid.v4()')).toBe('Patched in random');
});

test('a patch of internal releases the packages that bundle it, and cannot be versioned without them', () => {
  const released = releasePatch('internal', 'checks/check.ts', 'Invalid $', 'Patched in internal $', () => {
    expect(script('release')).toMatchObject({ status: 1, stderr: expect.stringContaining('no version yet') });
    const bare = attempt(clone, 'node_modules/.bin/changeset', ['version']);
    expect(bare.stdout + bare.stderr).toContain('Use `npm run release:version`');
    expect(existsSync(join(clone, '.changeset/fix.md'))).toBe(true);
  });
  expect(released).toEqual(['ids', ...names]);
  run(project, 'npm', ['update', '--no-audit', '--prefer-online']);
  expect(messageOf('uuid.parse(7)')).toContain('Patched in internal');
  expect(read(project, 'node_modules/@ids/uuid/CHANGELOG.md')).toContain('- Mend internal.');
});
