// Empty projects outside the checkout, and the commands that a user would run in them.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root, withSiblings } from './packages.js';

/** What the commands above us added, and a user's shell would not have. */
const INHERITED =
  /^(npm_(package_|lifecycle_|command|execpath|config_(local_prefix|user_agent|yes|package|call))|IDS_SETTING_UP|INIT_CWD|NODE_PATH|TURBO_HASH)/;
const userEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/** Where turbo keeps this checkout's builds. The worktrees of a repository share one cache. */
function turboCache() {
  const gitFolder = run(root, 'git', ['rev-parse', '--path-format=absolute', '--git-common-dir']);
  return process.env.TURBO_CACHE_DIR ?? join(dirname(gitFolder), '.turbo/cache');
}

/** With this in its environment, a clone builds only the packages that differ from this checkout's. */
export const sharedBuilds = () => ({ TURBO_CACHE_DIR: turboCache() });

/** Runs a program, and gives its status and all that it printed. */
export function attempt(cwd, program, args, env = {}) {
  return spawnSync(program, args, {
    cwd,
    env: { ...userEnv, ...env },
    encoding: 'utf8',
    timeout: 20 * 60_000,
  });
}

/** Runs a program and gives its output. A failure throws with all that it printed. */
export function run(cwd, program, args, env) {
  const { status, stdout, stderr, error } = attempt(cwd, program, args, env);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout.trim();
}

const NPM_INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];
export const npmInstall = (cwd, ...what) => run(cwd, 'npm', [...NPM_INSTALL, ...what]);

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export class Scratch {
  path = mkdtempSync(join(tmpdir(), 'ids-release-'));

  project(files = {}) {
    const folder = mkdtempSync(join(this.path, 'project-'));
    writeFiles(folder, { 'package.json': '{ "private": true }', ...files });
    return folder;
  }

  /** Packs the package in a folder, and gives the tarball's path. */
  pack(folder) {
    const printed = run(folder, 'pnpm', ['pack', '--json', '--pack-destination', this.path]);
    // The lines of the prepack script come first.
    return JSON.parse(printed.slice(printed.indexOf('\n{'))).filename;
  }

  /** The tarballs of the named package and of every sibling that it needs. */
  packWithSiblings(name) {
    return withSiblings(name).map((each) => this.pack(join(root, 'packages', each)));
  }

  remove() {
    rmSync(this.path, { recursive: true, force: true });
  }
}
