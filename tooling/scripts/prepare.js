// Builds the root package `ids`, which is what an install from git gets: every package, as a subpath.
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { root, setUp } from './workspace.js';

const dist = join(root, 'dist');

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

/** How `from` imports the built file behind a name such as `uuid` or `uuid/guid`. */
function link(from, name) {
  const [folder, entry = 'index'] = name.split('/');
  const extension = /\.c[jt]s$/.test(from) ? 'cjs' : 'js';
  return posix.relative(posix.dirname(from), `packages/${folder}/${entry}.${extension}`);
}

/** Siblings are reached by path, so each exists once and shares its state and classes. */
function copyPackage(folder) {
  cpSync(join(root, 'packages', folder, 'dist'), join(dist, 'packages', folder), { recursive: true });
  for (const file of readdirSync(join(dist, 'packages', folder), { recursive: true })) {
    if (!/\.c?[jt]s$/.test(file)) continue;
    const path = `packages/${folder}/${file.replaceAll('\\', '/')}`;
    const code = readFileSync(join(dist, path), 'utf8')
      .replace(/(?<=from |require\()'@ids\/([\w/]+)'/g, (_, name) => `'${link(path, name)}'`)
      .replaceAll("'#platform'", `'#platform/${folder}'`);
    write(path, code);
  }
}

function writeEntries(folder) {
  const { exports } = JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));
  for (const subpath of Object.keys(exports).filter((each) => each !== './package.json')) {
    const name = posix.join(folder, subpath);
    for (const extension of ['js', 'cjs', 'd.ts', 'd.cts']) {
      const path = `entries/${name}.${extension}`;
      const target = link(path, name);
      write(
        path,
        extension === 'cjs' ? `module.exports = require('${target}');\n` : `export * from '${target}';\n`,
      );
    }
  }
}

// The workspace's own install runs this script too, and must not start itself again.
if (!process.env.IDS_SETTING_UP) {
  setUp();
  rmSync(dist, { recursive: true, force: true });
  for (const folder of readdirSync(join(root, 'packages'))) {
    copyPackage(folder);
    writeEntries(folder);
  }
  chmodSync(join(dist, 'packages/cli/bin.js'), 0o755);
}
