// A released commit's files, in a folder where its tests can reach today's packages.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { PACKAGES, read, root } from './packages.js';
import { writeFiles } from './projects.js';

function link(target, path) {
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path);
}

/** Lends the outside packages that one of today's folders has. */
function lendModules(from, to) {
  const modules = join(root, from, 'node_modules');
  for (const name of existsSync(modules) ? readdirSync(modules) : []) {
    if (name !== '@ids' && !name.startsWith('.')) link(join(modules, name), join(to, 'node_modules', name));
  }
}

/** Each name that the package could be imported by, and the source file behind it. */
function entriesOf(folder) {
  const { name, exports } = JSON.parse(read(folder, 'package.json'));
  const config = read(folder, 'tsup.config.js');
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => {
      const entry = subpath.slice(2) || 'index';
      const named = new RegExp(`\\b${entry}: '(src/.*)'`).exec(config)?.[1];
      const source = [named, `src/${entry}/index.ts`, `src/${entry}.ts`].find(
        (file) => file && existsSync(join(folder, file)),
      );
      return { specifier: posix.join(name, subpath), source: join(folder, source) };
    });
}

export function checkOut(commit, tree) {
  const archive = execFileSync('git', ['archive', commit, 'docs', 'packages', 'tooling'], {
    cwd: root,
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['-x', '-C', tree], { input: archive });
  const packages = PACKAGES.map(({ name }) => ({ name, folder: join(tree, 'packages', name) }))
    .filter(({ folder }) => existsSync(folder))
    .map((each) => ({ ...each, entries: entriesOf(each.folder) }));

  lendModules('.', tree);
  lendModules('tooling/testing', join(tree, 'tooling/testing'));
  for (const { name, folder } of packages) {
    lendModules(`packages/${name}`, folder);
    // The release is not built, so this must lead to its source.
    const imports = { '#platform': './src/platform/node.ts' };
    writeFiles(folder, {
      'package.json': JSON.stringify({ ...JSON.parse(read(folder, 'package.json')), imports }),
    });
    link(join(root, 'packages', name), join(tree, 'node_modules/@ids', name));
  }
  for (const folder of ['tooling/testing', 'tooling/internal', 'packages/internal']) {
    if (existsSync(join(tree, folder)))
      link(join(tree, folder), join(tree, 'node_modules/@ids', posix.basename(folder)));
  }
  return packages;
}

/** Builds one of the release's own source files, and gives the URL to import. */
export function bundleForNode(file) {
  const outfile = `${file}.mjs`;
  buildSync({
    entryPoints: [file],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['@node-rs/*'],
    tsconfigRaw: '{}',
  });
  return pathToFileURL(outfile).href;
}

/** From now on, each public source file of the release stands for today's built entry. */
export function pointAtToday(packages) {
  const command = `import '${pathToFileURL(join(root, 'packages/cli/dist/node/bin.js'))}';`;
  for (const { name, folder, entries } of packages) {
    // With its exports, the package would answer to its own name.
    const { exports: _, ...manifest } = JSON.parse(read(folder, 'package.json'));
    const { version } = PACKAGES.find((each) => each.name === name).manifest;
    writeFiles(folder, {
      'package.json': JSON.stringify({
        ...manifest,
        version,
      }),
      ...(manifest.bin && { 'dist/bin.js': command, 'dist/node/bin.js': command }),
      ...Object.fromEntries(
        entries.map(({ specifier, source }) => [
          posix.relative(folder, source),
          `export * from '${specifier}';`,
        ]),
      ),
    });
  }
}
