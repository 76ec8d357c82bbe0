import { Command } from 'commander';
import { addDemo } from './commands/demo.ts';
import { addRandomCommands } from './commands/random.ts';
import { addUuidCommands } from './commands/uuid.ts';
import { withExamples } from './options.ts';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

export function createProgram(): Command {
  const program = new Command('ids')
    .description('Secure random values, unique ids and tokens.')
    .version(PACKAGE_VERSION)
    .exitOverride()
    // Errors are thrown, and `run` words each as one line.
    .configureOutput({ writeErr: () => {} });
  for (const add of [addUuidCommands, addRandomCommands, addDemo]) add(program);
  return withExamples(program, 'ids uuid v7 -n 1000', 'ids random 6 --type numeric');
}
