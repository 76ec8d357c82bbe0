// Builds the root package `ids`, which is what an install from git gets: every package, as a subpath.
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { build, install, publicPackages, root } from './workspace.js';

const dist = join(root, 'dist');
const exportsOf = (folder) =>
  JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8')).exports;

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

/** How `from` imports a name such as `uuid` or `uuid/guid`: by the path of the file of its own platform and format. */
function link(from, name) {
  const [folder, entry] = name.split('/');
  const conditions = exportsOf(folder)[entry ? `./${entry}` : '.'];
  const format = /\.c[jt]s$/.test(from) ? 'require' : 'import';
  const isForNode = from.split('/').slice(0, 3).includes('node');
  const target = /\.d\.c?ts$/.test(from)
    ? conditions.types[format].replace(/\.d\.(c?)ts$/, '.$1js')
    : ((isForNode && conditions.node) || conditions)[format];
  return posix.relative(posix.dirname(from), target.replace('./dist', `packages/${folder}`));
}

/** Siblings are reached by path, so each exists once and shares its state and classes. */
function copyPackage(folder) {
  cpSync(join(root, 'packages', folder, 'dist'), join(dist, 'packages', folder), { recursive: true });
  for (const file of readdirSync(join(dist, 'packages', folder), { recursive: true })) {
    if (!/\.c?[jt]s$/.test(file)) continue;
    const path = `packages/${folder}/${file.replaceAll('\\', '/')}`;
    const code = readFileSync(join(dist, path), 'utf8');
    write(
      path,
      code.replace(/(?<=from |require\()['"]@ids\/([\w/-]+)['"]/g, (_, name) => `'${link(path, name)}'`),
    );
  }
}

const ENTRY_FILES = [
  'node/*.js',
  'node/*.cjs',
  'portable/*.js',
  'portable/*.cjs',
  'types/*.d.ts',
  'types/*.d.cts',
];

function writeEntries(folder) {
  for (const subpath of Object.keys(exportsOf(folder)).filter((each) => each !== './package.json')) {
    const name = posix.join(folder, subpath);
    for (const pattern of ENTRY_FILES) {
      const path = `entries/${pattern.replace('*', name)}`;
      const target = link(path, name);
      write(
        path,
        path.endsWith('.cjs') ? `module.exports = require('${target}');\n` : `export * from '${target}';\n`,
      );
    }
  }
}

// The workspace's own install runs this script too, and must not start itself again.
if (!process.env.IDS_SETTING_UP) {
  install();
  build();
  rmSync(dist, { recursive: true, force: true });
  for (const folder of publicPackages()) {
    copyPackage(folder);
    writeEntries(folder);
  }
  chmodSync(join(dist, 'packages/cli/node/bin.js'), 0o755);
}
