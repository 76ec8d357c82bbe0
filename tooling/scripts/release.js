// Publishes the packages, but only to a registry that was chosen for the scope.
import { execSync } from 'node:child_process';
import readChangesets from '@changesets/read';
import { build, root, run } from './workspace.js';

function refuse(message) {
  console.error(message);
  process.exit(1);
}

const registry = execSync('npm config get @ids:registry', { cwd: root, encoding: 'utf8' }).trim();
if (!URL.canParse(registry)) refuse('Set @ids:registry in .npmrc first; see docs/installing.md');
if ((await readChangesets(root)).length > 0)
  refuse('Some changes have no version yet. Run `npm run release:version` first, or check out a release');

build();
run('changeset', ['publish', ...process.argv.slice(2)], {
  // Changesets reads no .npmrc, and would otherwise ask the public registry what is published.
  env: { ...process.env, npm_config_registry: registry },
  shell: process.platform === 'win32',
});
