// Empty projects outside the checkout, and the commands that a user would run in them.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGES } from './packages.js';

/** What the commands above us added, and a user's shell would not have. */
const INHERITED =
  /^(npm_(package_|lifecycle_|command|execpath|config_(local_prefix|user_agent|yes|package|call))|IDS_SETTING_UP|INIT_CWD|NODE_PATH|TURBO_HASH)/;
const userEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/** Runs a program and gives its output. A failure throws with all that it printed. */
export function run(cwd, program, args, env = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...userEnv, ...env },
    encoding: 'utf8',
    timeout: 20 * 60_000,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout.trim();
}

export const npmInstall = (cwd, ...what) =>
  run(cwd, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...what]);

export class Scratch {
  path = mkdtempSync(join(tmpdir(), 'ids-release-'));

  project(files = {}) {
    const folder = mkdtempSync(join(this.path, 'project-'));
    for (const [name, text] of Object.entries({ 'package.json': '{ "private": true }', ...files }))
      writeFileSync(join(folder, name), text);
    return folder;
  }

  /** Packs every package, and gives each tarball's path by its name. */
  pack() {
    for (const { folder } of PACKAGES) run(folder, 'pnpm', ['pack', '--pack-destination', this.path]);
    const files = readdirSync(this.path);
    return Object.fromEntries(
      PACKAGES.map(({ name }) => [
        name,
        join(
          this.path,
          files.find((file) => file.startsWith(`ids-${name}-`)),
        ),
      ]),
    );
  }

  remove() {
    rmSync(this.path, { recursive: true, force: true });
  }
}
