import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root, run } from './workspace.js';

const folder = join(root, 'tooling/scripts/large-tools');

/** The folder of large-tools/package.json, which is installed on first use. */
export function largeTools() {
  const stamp = join(folder, 'node_modules/.installed');
  const wanted = readFileSync(join(folder, 'package.json'), 'utf8');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    run('npm', ['install', '--no-package-lock', '--no-audit', '--no-fund'], {
      cwd: folder,
      stdio: ['ignore', 2, 2],
    });
    writeFileSync(stamp, wanted);
  }
  return folder;
}

/** As vitest's `globalSetup`, this installs them before test files that run side by side would each try to. */
export function setup() {
  largeTools();
}

/** The path of one of its programs. */
export const largeTool = (name) => join(largeTools(), 'node_modules/.bin', name);

/** Loads one of its libraries. */
export const largeLibrary = (name) => createRequire(join(largeTools(), 'package.json'))(name);
