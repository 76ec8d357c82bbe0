import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { brokenLinks } from '../../src/links.js';
import { PACKAGES, read, root, withSiblings } from '../../src/packages.js';
import { npmInstall, run, Scratch } from '../../src/projects.js';
import { expectJobs } from './installed.ts';
import { blocksOf, installAsReadme, signUp, startApp } from './quick-start.ts';

const scratch = new Scratch();
const names = PACKAGES.map(({ name }) => name);
const tarballs = inject('tarballs');

afterAll(() => scratch.remove());

function expectWorkingLinks(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((file) =>
    /^(?!node_modules).*\.md$/.test(file),
  );
  expect(pages).toContain('docs/installing.md');
  expect(pages.flatMap((page) => brokenLinks(folder, page))).toEqual([]);
}

/** Type-checks an import of every entry, with the declarations themselves checked too. */
function expectTypes(project, scope) {
  npmInstall(project, '@types/node@20', 'fastify@5', 'hono@4', 'react@19');
  const imports = PACKAGES.flatMap(({ entries }) => entries).map(
    ({ specifier }, at) => `export * as entry${at} from '${specifier.replace('@ids', scope)}';`,
  );
  const source = `${imports.join('\n')}
    import { serialize } from '${scope}/bson';
    import { hex } from '${scope}/encoding';
    import { randomBytes } from '${scope}/random';
    import { parse, v4 } from '${scope}/uuid';
    export const bodies: BodyInit[] = [serialize({}), hex.decode(''), randomBytes(1), parse(v4())];
    // @ts-expect-error a UUID is no number
    export const id: number = v4();`;
  for (const file of ['use.mts', 'use.cts', 'use.ts']) writeFileSync(join(project, file), source);
  for (const args of [
    '--module node16 use.mts use.cts',
    '--module esnext --moduleResolution bundler use.ts',
  ]) {
    expect(
      run(
        project,
        join(root, 'node_modules/.bin/tsc'),
        `--noEmit --strict --target es2022 --esModuleInterop ${args}`.split(' '),
      ),
    ).toBe('');
  }
}

describe.each(names)('the tarball of %s', (name) => {
  test('holds the build, its part of the manual, the changelog and the licence, and nothing else', () => {
    const listed = run(root, 'tar', ['-tzf', tarballs[name]]).replaceAll('package/', '').split('\n');
    expect(listed.filter((file) => !/^(dist|docs)\//.test(file) || /\.test\./.test(file)).sort()).toEqual([
      'CHANGELOG.md',
      'LICENSE',
      'README.md',
      'package.json',
    ]);
  });

  test('passes publint and are-the-types-wrong', () => {
    expect(
      run(root, resolve('node_modules/.bin/publint'), [
        'run',
        tarballs[name],
        '--strict',
        '--level',
        'warning',
      ]),
    ).toContain('All good');
    expect(run(root, largeTool('attw'), [tarballs[name], '--no-definitely-typed'])).toContain(
      'No problems found',
    );
  });

  test('does its job with only its own dependencies, by import and by require, and its links lead somewhere', () => {
    const project = scratch.project();
    npmInstall(project, ...withSiblings(name).map((each) => tarballs[each]));
    expectJobs(project, [name]);
    expectWorkingLinks(join(project, 'node_modules/@ids', name));
  });
});

test("auth's tarball holds the manual's folders, with their pictures", () => {
  const listed = run(root, 'tar', ['-tzf', tarballs.auth]).replaceAll('package/docs/', '').split('\n');
  const pages = ['auth', 'frameworks', 'low-level'].flatMap((folder) =>
    readdirSync(join(root, 'docs', folder)).map((page) => `${folder}/${page}`),
  );
  expect(listed).toEqual(expect.arrayContaining([...pages, 'sign-in.png']));
});

test('types resolve under node16 and bundler', () => {
  const project = scratch.project();
  npmInstall(project, ...Object.values(tarballs));
  expectTypes(project, '@ids');
});

describe("the manual's recipe for tarballs", () => {
  const manual = read(root, 'docs/installing.md');
  const [overrides] = manual.match(/^overrides:\n( .*\n)+/m);

  test.each(['npm install', 'pnpm add'])('works with %s', (command) => {
    const project = scratch.project({
      'pnpm-workspace.yaml': overrides.replace(/ids-(\w+)-<version>\.tgz/g, (_, name) =>
        basename(tarballs[name]),
      ),
    });
    for (const tarball of Object.values(tarballs))
      cpSync(tarball, join(project, 'tarballs', basename(tarball)));
    const [line] = manual.match(new RegExp(`^${command} \\./tarballs/.*`, 'm'));
    run(project, 'bash', ['-c', line]);
    expectJobs(project, ['uuid']);
  });
});

describe("the README's install from git, in an empty folder", () => {
  let project;
  beforeAll(() => {
    project = installAsReadme(scratch);
  });

  test("runs the README's sign-in, whose user is still there after a restart", async () => {
    const app = await startApp(project, 'README.md');
    const { page } = app;
    await signUp(app, 'ann@example.com', 'a made-up password');
    expect(await page.innerText('pre')).toBe('"ann@example.com"');

    await app.restart();
    await page.context().clearCookies();
    await page.goto(app.origin);
    await page.getByLabel('Email').fill('ann@example.com');
    await page.getByLabel('Password', { exact: true }).fill('a made-up password');
    await page.getByRole('button', { name: 'Sign in', exact: true }).click();
    expect(await page.innerText('pre')).toBe('"ann@example.com"');
  });

  test("runs the README's id and token", () => {
    const printed = run(project, process.execPath, [
      '--input-type=module',
      '--eval',
      blocksOf('README.md', 'js')[1],
    ]);
    expect(printed).toMatch(/^[\da-f]{8}-[\da-f]{4}-7[\da-f-]{21}\n[\w-]{43}$/);
  });

  test('runs the quick start, which has the same commands', async () => {
    const quickStart = 'docs/auth/quick-start.md';
    expect(blocksOf(quickStart, 'sh')[0]).toBe(blocksOf('README.md', 'sh')[0]);
    const app = await startApp(project, quickStart);
    const { page } = app;
    const press = (name) => page.getByText(name, { exact: true }).click();
    await signUp(app, 'bob@example.com', 'a made-up password');
    await press('Save a note');
    expect(await page.innerText('pre')).toBe('{"saved":true}');
    await page.goto(app.origin);
    await press('Sign out');

    await page.getByLabel('Email').fill('bob@example.com');
    await press('Email me a sign-in link');
    await page.goto(await app.nextLink());
    await page.getByRole('button').first().click();
    await press('Who am I?');
    expect(JSON.parse(await page.innerText('pre')).email).toBe('bob@example.com');
  });

  test('gives `ids`: every package as a subpath, and the command', () => {
    const shared = `
    import { ObjectId as viaBson } from 'ids/bson';
    import { ObjectId } from 'ids/objectid';
    import { resetRandom } from 'ids/random';
    import { resetCount } from 'ids/random/pool';
    import { v7 } from 'ids/uuid';
    import { v7 as viaSubpath } from 'ids/uuid/v7';
    resetRandom();
    console.log(viaBson === ObjectId, v7 === viaSubpath, resetCount());`;
    writeFileSync(join(project, 'shared.mjs'), shared);
    expectJobs(project, names, 'ids');
    expect(run(project, process.execPath, ['shared.mjs'])).toBe('true true 1');
    expect(run(project, 'node_modules/.bin/ids', ['uuid', 'v7'])).toMatch(/^[\da-f-]{36}$/);
    expectTypes(project, 'ids');
    expectWorkingLinks(join(project, 'node_modules/ids'));

    const subpaths = PACKAGES.flatMap(({ entries }) => entries.map(({ specifier }) => specifier.slice(1)));
    // The adapter for Next.js loads only inside it.
    for (const subpath of subpaths.filter((each) => each !== 'ids/auth/next')) {
      const compare = `import('${subpath}').then((all) => console.log(Object.keys(all).join() === Object.keys(require('${subpath}')).sort().join()))`;
      expect(run(project, process.execPath, ['--eval', compare]), subpath).toBe('true');
    }
  });
});
