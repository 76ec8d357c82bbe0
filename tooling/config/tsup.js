import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { restoreConst } from './restore-const.js';
import { scriptTag } from './script-tag.js';

const INTERNAL = /^@ids\/internal$/;
const NOBLE = /^@noble\//;
const read = (path) => readFileSync(path, 'utf8');

/** `.` is src/index.ts, and `./guid` is src/guid/index.ts or src/guid.ts. */
function publicEntries(manifest) {
  const names = Object.keys(manifest.exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => subpath.slice(2) || 'index');
  return Object.fromEntries(
    names.map((name) => [
      name,
      existsSync(`src/${name}/index.ts`) ? `src/${name}/index.ts` : `src/${name}.ts`,
    ]),
  );
}

function platformEntries(manifest) {
  if (!manifest.imports) return {};
  return { 'platform/node': 'src/platform/node.ts', 'platform/portable': 'src/platform/portable.ts' };
}

/**
 * Bundlers keep a class with a static block even when it is unused, unless they can drop its whole file.
 * Naming its module as an entry gives it a file of its own. `@ownChunk` in a comment asks for the same.
 */
function classEntries() {
  const files = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts') && /static \{|@ownChunk/.test(read(file)));
  return Object.fromEntries(files.map((file) => [`classes/${basename(file, '.ts')}`, file]));
}

/** esbuild renames a class that mentions itself to `_Name`, which logs would show. */
const restoreClassNames = {
  name: 'restore-class-names',
  renderChunk(code) {
    const names = new Set(code.match(/(?<== class )_\w+/g));
    return { code: code.replace(/\b_\w+/g, (word) => (names.has(word) ? word.slice(1) : word)) };
  },
};

/** esbuild imports every chunk for side effects that ours do not have. That slows loading, and users' bundlers warn of it. */
const dropBareImports = {
  name: 'drop-bare-imports',
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles.filter((file) => /\.c?js$/.test(file.name))) {
      writeFileSync(name, read(name).replace(/^(import |require\()'\.[./]*chunk-\w+\.c?js'\)?;\n/gm, ''));
    }
  },
};

function writeLicenceNotices(manifest) {
  const bundled = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter((name) =>
    NOBLE.test(name),
  );
  if (bundled.length === 0) return;
  const notices = bundled.map((name) => `${name}\n\n${read(`node_modules/${name}/LICENSE`)}`);
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
}

/** The tsup settings of the package in the working directory, derived from its package.json. */
export function packageBuild() {
  const manifest = JSON.parse(read('package.json'));
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  writeLicenceNotices(manifest);

  const entry = { ...publicEntries(manifest), ...platformEntries(manifest), ...classEntries() };
  const code = {
    target: 'es2022',
    platform: 'neutral',
    // Entries share chunks, so state and classes exist once in each format.
    splitting: true,
    // Rollup then writes the CJS, without the slow syntax helpers of tsup's own converter.
    treeshake: true,
    removeNodeProtocol: false,
    external: ['#platform', /^node:/, ...Object.keys(manifest.optionalDependencies ?? {})],
    define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
    plugins: [restoreConst, restoreClassNames, dropBareImports],
    silent: true,
  };
  return [
    {
      ...code,
      format: 'esm',
      entry: { ...entry, ...(manifest.bin && { bin: 'src/bin.ts' }) },
      noExternal: [INTERNAL],
      plugins: [...code.plugins, scriptTag(manifest)],
    },
    // Noble has no CJS build to require.
    { ...code, format: 'cjs', entry, noExternal: [INTERNAL, NOBLE] },
    {
      entry: publicEntries(manifest),
      format: ['esm', 'cjs'],
      dts: {
        only: true,
        resolve: [INTERNAL],
        compilerOptions: {
          baseUrl: '.',
          rootDir: '../..',
          paths: {
            '#platform': ['./src/platform/portable.ts'],
            '@ids/internal': ['../../tooling/internal/src/index.ts'],
          },
        },
      },
    },
  ];
}
