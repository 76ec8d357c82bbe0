// Installs and builds what the `ids` command needs, and runs it; with no arguments, its tour of every kind.
import { join } from 'node:path';
import { COMMAND, root, run, setUpCommand } from './workspace.js';

const args = process.argv.slice(2);
setUpCommand();
run(process.execPath, [join(root, COMMAND), ...(args.length > 0 ? args : ['demo'])], {
  // npm runs scripts in the root, but file names are meant from where it was called.
  cwd: process.env.INIT_CWD ?? process.cwd(),
});
