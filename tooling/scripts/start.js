// Installs and builds what the `ids` command needs, and runs it; with no arguments, its tour of every kind.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, install, quietPnpm, root, run, withProgress } from './workspace.js';

const command = join(root, COMMAND);

/** When a file, or anything in a folder, last changed. */
function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : [];
  return Math.max(stats?.ctimeMs ?? 0, ...inside);
}

const sources = [
  'pnpm-lock.yaml',
  'tooling/start/bundle.js',
  ...readdirSync(join(root, 'packages')).flatMap((name) => [
    `packages/${name}/src`,
    `packages/${name}/package.json`,
  ]),
];

// This install leaves out turbo, which would otherwise tell what is out of date.
if (Math.max(...sources.map((path) => changedAt(join(root, path)))) >= changedAt(command)) {
  // The small install would remove the tools of a whole one.
  const hasTools = existsSync(join(root, 'node_modules/turbo'));
  withProgress('Building the command', () => {
    install({
      flags: hasTools ? undefined : ['--prod', '--filter-prod', '@ids/start...'],
      showsProgress: false,
    });
    quietPnpm(['exec', 'node', 'tooling/start/bundle.js']);
  });
}

const args = process.argv.slice(2);
run(process.execPath, [command, ...(args.length > 0 ? args : ['demo'])], {
  // npm runs scripts in the root, but file names are meant from where it was called.
  cwd: process.env.INIT_CWD ?? process.cwd(),
});
