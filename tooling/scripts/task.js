// Installs and builds, then runs the given command with the workspace's tools on the PATH.
// With `--no-types` first, the build leaves out the declarations, which take most of its time.
import { pnpm, setUp } from './workspace.js';

const args = process.argv.slice(2);
const withTypes = args[0] !== '--no-types';
const command = withTypes ? args : args.slice(1);
setUp({ withTypes });
if (command.length > 0) pnpm(['exec', ...command]);
