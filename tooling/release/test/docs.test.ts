// Every `ts` block in the manual is type-checked. It is also run, unless it is marked `ts no-run`, and a line
// that ends in `// => value` must give that value.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { PACKAGES, read, root } from '../src/packages.js';

const pages = [
  'README.md',
  ...PACKAGES.map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const examples = pages.flatMap((page) => {
  const text = read(root, page);
  return [...text.matchAll(/^```ts( no-run)?\n([\s\S]*?)^```/gm)].map(({ 1: noRun, 2: code, index }) => ({
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    code,
    noRun,
  }));
});

const folder = resolve('examples.tmp');
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

test('the examples are well typed', () => {
  const files = examples.map(({ place, code }) => {
    const path = join(folder, `${place.replace(/\W/g, '-')}.ts`);
    writeFileSync(path, `${code}\nexport {};`);
    return path;
  });
  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2024,
    types: ['node'],
  });
  expect(files.length).toBeGreaterThan(PACKAGES.length);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe('');
});

test.each(examples.filter(({ noRun }) => !noRun))('$place runs', ({ code }) => {
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assert.deepEqual($2, $3);');
  const input = transformSync(`import assert from 'node:assert/strict';\n${checked}`, { loader: 'ts' }).code;
  const env = {
    ...process.env,
    APP_SECRET: 'made-up-secret-'.repeat(5),
    OLD_SECRET: 'made-up-older-'.repeat(5),
  };
  expect(
    spawnSync(process.execPath, ['--input-type=module'], { input, env, encoding: 'utf8', timeout: 60_000 }),
  ).toMatchObject({ stderr: '', status: 0 });
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).+/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = [...read(root, page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const path = join(root, file ? join(dirname(page), file) : page);
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
