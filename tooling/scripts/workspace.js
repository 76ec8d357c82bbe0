// Runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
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

function filesUnder(path) {
  if (!existsSync(path) || path.endsWith('node_modules')) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

/** A digest of the names and contents of these files and folders. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesUnder(join(root, path))))
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** The `ids` command as one file, for `npm start`. */
export const COMMAND = 'node_modules/.cache/ids.mjs';

const inEachPackage = (...files) =>
  readdirSync(join(root, 'packages')).flatMap((name) => files.map((file) => `packages/${name}/${file}`));

// A step is due when the files that it reads or writes differ from what it left.
const INSTALL = {
  name: 'installed',
  args: ['install', '--frozen-lockfile', '--prod=false'],
  paths: () => ['pnpm-lock.yaml'],
};
const buildStep = (task) => ({
  name: task.replace(':', '-'),
  args: ['exec', 'turbo', 'run', task, '--concurrency=3'],
  paths: () => [
    'pnpm-lock.yaml',
    'tsconfig.base.json',
    'tooling/config',
    ...inEachPackage('src', 'package.json', 'tsup.config.js', 'dist/node'),
  ],
});
const INSTALL_FOR_COMMAND = {
  name: 'command-installed',
  args: ['install', '--frozen-lockfile', '--prod', '--filter-prod', '@ids/start...'],
  paths: () => ['pnpm-lock.yaml'],
};
const BUILD_COMMAND = {
  name: 'command-built',
  args: ['exec', 'node', 'tooling/start/bundle.js'],
  paths: () => ['pnpm-lock.yaml', 'tooling/start', COMMAND, ...inEachPackage('src', 'package.json')],
};

const stampOf = ({ name }) => join(root, 'node_modules', `.${name}`);
const isDue = (step) =>
  !existsSync(stampOf(step)) || readFileSync(stampOf(step), 'utf8') !== fingerprint(step.paths());

/** Runs the steps that are due. It shows one line meanwhile, and a log only when a step fails. */
function runSteps(steps, progress) {
  const due = steps.filter(isDue);
  if (due.length === 0) return;
  const { isTTY } = process.stderr;
  process.stderr.write(`${progress}...${isTTY ? '' : '\n'}`);
  for (const step of due) {
    pnpm(step.args, { stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 2 ** 28 });
    writeFileSync(stampOf(step), fingerprint(step.paths()));
  }
  if (isTTY) process.stderr.write('\r\x1b[K');
}

/** Installs and builds whatever is out of date. */
export function setUp({ withTypes = true } = {}) {
  runSteps(
    [INSTALL, buildStep(withTypes ? 'build' : 'build:code')],
    'Building the packages, which can take a minute or two',
  );
}

export function setUpCommand() {
  // The small install would remove the tools of a whole one.
  const hasTools = existsSync(join(root, 'node_modules/turbo'));
  runSteps([hasTools ? INSTALL : INSTALL_FOR_COMMAND, BUILD_COMMAND], 'Building the command');
}
