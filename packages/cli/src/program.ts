import { Command } from 'commander';
import { addBounds } from './commands/bounds.ts';
import { addBson } from './commands/bson.ts';
import { addConvert } from './commands/convert.ts';
import { addDemo } from './commands/demo.ts';
import { addInspect } from './commands/inspect.ts';
import { addRandomCommands } from './commands/random.ts';
import { addTimeOrderedCommands } from './commands/time-ordered.ts';
import { addTokenCommands } from './commands/tokens.ts';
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
  for (const add of [
    addUuidCommands,
    addTimeOrderedCommands,
    addRandomCommands,
    addInspect,
    addConvert,
    addBounds,
    addTokenCommands,
    addBson,
    addDemo,
  ])
    add(program);
  return withExamples(
    program,
    'ids uuid v7 -n 1000',
    'ids random 6 --type numeric',
    'ids inspect 01ARZ3NDEKTSV4RRFFQ69G5FAV',
  );
}
