// Installs, then runs the given command with the workspace's tools on the PATH.
// With `--build` or `--build:code` first, it runs that task before the command. `turbo run` builds what it needs by itself.
import { build, install, pnpm } from './workspace.js';

const command = process.argv.slice(2);
install();
if (command[0]?.startsWith('--build')) build(command.shift().slice(2));
if (command.length > 0) pnpm(['exec', ...command]);
