// Runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const TO_STANDARD_ERROR = ['ignore', 2, 2];

/** Runs a program, and ends this process with its status when it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs the pinned pnpm through npx, which also puts it on the PATH where turbo looks for it. */
export function pnpm(args, options = {}) {
  run('npx', ['--yes', '--prefer-offline', packageManager, ...args], {
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', IDS_SETTING_UP: '1' },
    shell: process.platform === 'win32',
    ...options,
  });
}

function install() {
  const stamp = join(root, 'node_modules', '.installed-lockfile');
  const wanted = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  pnpm(['install', '--frozen-lockfile', '--prod=false'], { stdio: TO_STANDARD_ERROR });
  writeFileSync(stamp, wanted);
}

/** Installs and builds whatever is out of date, leaving standard input and output alone. */
export function setUp() {
  install();
  pnpm(['exec', 'turbo', 'run', 'build', '--concurrency=3'], { stdio: TO_STANDARD_ERROR });
}
