import { CommanderError } from 'commander';
import { refuseDashedIds } from './dashed-ids.ts';
import { ReportedFailure, UsageError } from './errors.ts';
import { isClosedPipe, report } from './output.ts';
import { createProgram } from './program.ts';

const BAD_USAGE = 2;

function explain(error: unknown): number {
  if (isClosedPipe(error)) return 0;
  if (error instanceof ReportedFailure) return 1;
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return 0;
    const isHelp = error.code === 'commander.help';
    report(
      isHelp
        ? 'missing or unknown command; see --help'
        : error.message.replace(/^error: /, '').replace('\n(Did', ' (Did'),
    );
    return BAD_USAGE;
  }
  report(error instanceof Error ? error.message : String(error));
  return error instanceof UsageError ? BAD_USAGE : 1;
}

/**
 * Runs the `ids` command on this process's standard streams.
 * @param args The arguments after the command's name.
 * @returns The exit status: 0, 1 for bad input or a failure, 2 for bad usage.
 */
export async function run(args: readonly string[]): Promise<number> {
  // A failed write also reaches its own callback, which is where it is handled.
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  }
  try {
    const program = createProgram();
    refuseDashedIds(program, args);
    await program.parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
    return 0;
  } catch (error) {
    return explain(error);
  }
}
