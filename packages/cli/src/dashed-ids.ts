import type { Command } from 'commander';
import { UsageError } from './errors.ts';
import { isId, isWords } from './tables/cells.ts';

/** One NanoID in 64 starts with a dash, and would be taken for an option with its value attached. */
export function refuseDashedIds(program: Command, args: readonly string[]): void {
  const command = program.commands.find(
    (each) => each.name() === args[0] && /^(inspect|convert)$/.test(args[0]),
  );
  if (!command) return;
  const optionOf = (text: string) =>
    command.options.find(({ short, long }) => text === short || text === long);
  const isAnyLength = args.some((text) => /^(--as=)?nanoid$/.test(text));
  for (let at = 1; at < args.length && args[at] !== '--'; at++) {
    const text = args[at];
    const isOtherNanoid = isAnyLength && /^-[\w-]{7,}$/.test(text) && !isWords(text.slice(2));
    if (optionOf(text)?.required) at++;
    else if (text.startsWith('-') && !optionOf(text) && (isOtherNanoid || isId(text)))
      throw new UsageError(`${text} starts with a dash; to give it as an id, put -- before it`);
  }
}
