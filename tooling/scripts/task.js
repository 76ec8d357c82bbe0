// Installs and builds, then runs the given command with the workspace's tools on the PATH.
import { pnpm, setUp } from './workspace.js';

const command = process.argv.slice(2);
setUp();
if (command.length > 0) pnpm(['exec', ...command]);
