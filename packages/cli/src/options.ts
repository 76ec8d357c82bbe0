import { type Command, InvalidArgumentError } from 'commander';
import { asUsage } from './errors.ts';
import { writeLines } from './output.ts';

export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number.');
}

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((line) => `  ${line}`).join('\n')}`);
}

/**
 * Makes a command print `-n` values.
 * @param create Takes the command's options and arguments, and returns what makes one value.
 */
export function generates<Options>(
  command: Command,
  create: (options: Options, args: string[]) => () => string,
): Command {
  return command.option('-n, --count <count>', 'how many to print', wholeNumber, 1).action(async () => {
    const options = command.opts();
    const next = asUsage(() => create(options as Options, command.args));
    // Bad usage shows at the first value, before anything is printed, and also with `-n 0`.
    const pending = [asUsage(next)];
    await writeLines(options.count, () => pending.pop() ?? next());
  });
}
