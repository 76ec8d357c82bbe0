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

export const npmInstall = (cwd, ...what) =>
  run(cwd, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...what]);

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
