// Every `ts` block in the manual is type-checked. It is also run, unless it is marked `ts no-run`, and a line
// that ends in `// => value` must give that value.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { brokenLinks, linkedFiles } from '../src/links.js';
import { PACKAGES, read, root } from '../src/packages.js';

const manual = readdirSync(join(root, 'docs'), { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

const pages = [
  'README.md',
  'SECURITY.md',
  ...PACKAGES.map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'examples')).map((name) => `examples/${name}/README.md`),
  ...manual,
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

function run(code) {
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assert.deepEqual($2, $3);');
  const input = transformSync(`import assert from 'node:assert/strict';\n${checked}`, { loader: 'ts' }).code;
  const env = {
    ...process.env,
    APP_SECRET: 'made-up-secret-'.repeat(5),
    JWT_SECRET: 'made-up-jwt-secret-'.repeat(4),
    OLD_SECRET: 'made-up-older-'.repeat(5),
  };
  return spawnSync(process.execPath, ['--input-type=module'], {
    input,
    env,
    encoding: 'utf8',
    timeout: 60_000,
  });
}

test.each(examples.filter(({ noRun }) => !noRun))('$place runs', ({ code }) => {
  expect(run(code)).toMatchObject({ stderr: '', status: 0 });
});

/** Enough of an OpenID provider, on loopback, for a sign-in to begin. */
const START_PROVIDER = `
{
  const provider = (await import('node:http')).createServer((_, response) => {
    const endpoints = { authorization_endpoint: issuer, token_endpoint: issuer, jwks_uri: issuer };
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ issuer, ...endpoints }));
  });
  await new Promise((resolve) => provider.listen(0, '127.0.0.1', resolve));
  const issuer = 'http://127.0.0.1:' + provider.address().port;
  Object.assign(process.env, { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'made-up' });
}
`;

const VISIT_EVERY_ROUTE = `
const listening = app.listen(0, '127.0.0.1', async () => {
  const routes = app._router.stack.flatMap((layer) => layer.route ?? []);
  assert.notEqual(routes.length, 0);
  for (const { path, methods } of routes)
    for (const headers of [{}, { origin: 'https://other.example' }, { authorization: 'Bearer x' }])
      for (const body of methods.get ? [undefined] : [undefined, '{}', '{"email":"a","password":"b"}']) {
        const { status } = await fetch('http://127.0.0.1:' + listening.address().port + path, {
          method: Object.keys(methods)[0],
          headers: { 'content-type': 'application/json', cookie: '__Host-auth=x', ...headers },
          body,
          redirect: 'manual',
          signal: AbortSignal.timeout(10_000),
        });
        // A 404 would mean that the request never reached the route.
        assert.ok([200, 204, 302, 303, 400, 401, 403, 429].includes(status), path + ' gave ' + status);
      }
  process.exit();
});`;

test.each(examples.filter(({ code }) => /^import express\b/m.test(code)))(
  'no request to a route of $place ends the process on Express 4',
  ({ code }) => {
    const program = START_PROVIDER + code.replace("from 'express'", "from 'express4'") + VISIT_EVERY_ROUTE;
    expect(run(program)).toMatchObject({ stderr: '', status: 0 });
  },
);

test.each(pages)('the links of %s lead somewhere', (page) => {
  expect(brokenLinks(root, page)).toEqual([]);
});

test('the index links to every page', () => {
  const listed = ['docs/README.md', ...linkedFiles(root, 'docs/README.md')];
  expect(manual.filter((page) => !listed.includes(page))).toEqual([]);
});

// A tarball holds only the pages that its README links to.
test("auth's README links to every page about it", () => {
  const about = manual.filter((page) => /^docs\/(auth|frameworks|low-level)\//.test(page));
  const listed = linkedFiles(root, 'packages/auth/README.md');
  expect(about).toContain('docs/auth/quick-start.md');
  expect(about.filter((page) => !listed.includes(page))).toEqual([]);
});
