// Runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

/** The folders in packages/ that are published. */
export const publicPackages = () =>
  readdirSync(join(root, 'packages')).filter(
    (name) =>
      existsSync(join(root, 'packages', name, 'package.json')) && !readManifest(`packages/${name}`).private,
  );

/** Runs a program, and ends this process with its status when it fails. Output that was held back is then shown. */
export function run(program, args, options = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd: root,
    stdio: 'inherit',
    ...options,
  });
  if (error) throw error;
  if (status === 0) return;
  if (stdout || stderr) process.stderr.write(`\n${stdout ?? ''}${stderr ?? ''}`);
  process.exit(status ?? 1);
}

/** Runs the pinned pnpm through npx, which also puts it on the PATH where turbo looks for it. */
export function pnpm(args, options = {}) {
  run('npx', ['--yes', '--prefer-offline', readManifest('.').packageManager, ...args], {
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', IDS_SETTING_UP: '1' },
    shell: process.platform === 'win32',
    ...options,
  });
}

/** The `ids` command as one file, for `npm start`. */
export const COMMAND = 'node_modules/.cache/ids.mjs';

/** Runs pnpm, and shows its log only when it fails. */
export const quietPnpm = (args) => pnpm(args, { stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 2 ** 28 });

/** Shows one line while `work` runs. */
export function withProgress(text, work) {
  const { isTTY } = process.stderr;
  process.stderr.write(`${text}...${isTTY ? '' : '\n'}`);
  work();
  if (isTTY) process.stderr.write('\r\x1b[K');
}

/** An install with nothing to do takes seconds, so it is skipped while its flags and the lockfile are the same as last time. */
export function install({ flags = ['--prod=false'], showsProgress = true } = {}) {
  const stamp = join(root, 'node_modules/.installed');
  const wanted = `${flags}\n${readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')}`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  const work = () => quietPnpm(['install', '--frozen-lockfile', ...flags]);
  if (showsProgress) withProgress('Installing', work);
  else work();
  writeFileSync(stamp, wanted);
}

/** Turbo builds what is out of date, and takes the rest from its cache. The task `build:code` leaves out the declarations. */
export function build(task = 'build') {
  withProgress('Building the packages, which can take a minute or two', () =>
    quietPnpm(['exec', 'turbo', 'run', task, '--concurrency=3']),
  );
}
