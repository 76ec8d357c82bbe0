// Publishes the packages, but only to a registry that was chosen for the scope.
import { execSync } from 'node:child_process';
import { pnpm, root, setUp } from './workspace.js';

const registry = execSync('npm config get @ids:registry', { cwd: root, encoding: 'utf8' }).trim();
if (!URL.canParse(registry)) {
  console.error('Set @ids:registry in .npmrc first; see docs/installing.md');
  process.exit(1);
}
setUp();
pnpm(['exec', 'changeset', 'publish', ...process.argv.slice(2)]);
