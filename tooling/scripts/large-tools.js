import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './workspace.js';

const folder = join(root, 'tooling/scripts/large-tools');

/** The path of a program from large-tools/package.json, which is installed on first use. */
export function largeTool(name) {
  const stamp = join(folder, 'node_modules/.installed');
  const wanted = readFileSync(join(folder, 'package.json'), 'utf8');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    run('npm', ['install', '--no-package-lock', '--no-audit', '--no-fund'], {
      cwd: folder,
      stdio: ['ignore', 2, 2],
    });
    writeFileSync(stamp, wanted);
  }
  return join(folder, 'node_modules/.bin', name);
}
