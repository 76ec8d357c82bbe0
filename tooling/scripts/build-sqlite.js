// better-sqlite3 may need a compiler, so it is built only for what uses it, and never by the default install.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { root, run } from './workspace.js';

const require = createRequire(join(root, 'packages/auth/package.json'));
try {
  new (require('better-sqlite3'))(':memory:').close();
} catch {
  console.error('Building better-sqlite3 once. With no prebuilt binary this needs python3, make and g++.');
  run('npm', ['run', 'install'], {
    cwd: dirname(require.resolve('better-sqlite3/package.json')),
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
}
