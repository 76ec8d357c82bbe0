import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { isRefusal, ReportedFailure, UsageError } from '../errors.ts';
import { BATCH_SIZE, report, write } from '../output.ts';
import { Progress } from '../progress.ts';
import { readBytes } from './source.ts';
import { decodeText, splitLines } from './text.ts';

const LONGEST_LINE = 4096;
const LONGEST_ECHO = 100;

export const lowerAscii = (text: string): string =>
  text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

export const withoutBraces = (text: string): string => text.replace(/^\{(.*)\}$|^\((.*)\)$/, '$1$2').trim();

/** A line without what an editor or a spreadsheet puts around a value. */
export function cleanItem(line: string): string {
  return line
    .trim()
    .replace(/[,;]$/, '')
    .trimEnd()
    .replace(/^["'`“‘](.*)["'`”’]$/, '$1')
    .trim();
}

export function listArguments(command: Command): Command {
  return command
    .argument('[ids...]', 'ids, or files with one id a line; standard input when there are none')
    .option('-f, --file <path>', 'a file with one id a line');
}

/** Prints what `handle` makes of each item, and reports those that it refuses. */
class ListRun {
  failures = 0;
  private output = '';
  readonly progress = new Progress('lines');

  constructor(private readonly handle: (item: string) => string) {}

  /** The reason when the item is refused. */
  attempt(line: string): string | undefined {
    if (line.length > LONGEST_LINE) return `longer than ${LONGEST_LINE} characters`;
    try {
      this.output += this.handle(cleanItem(line));
    } catch (error) {
      if (isRefusal(error)) return error.message;
      throw error;
    }
  }

  async fail(place: string, line: string, reason: string): Promise<void> {
    await this.flush();
    this.progress.clear();
    this.failures++;
    await report(
      `${place}: ${reason}: ${line.length > LONGEST_ECHO ? `${line.slice(0, LONGEST_ECHO)}…` : line}`,
    );
  }

  async flush(): Promise<void> {
    if (!this.output) return;
    this.progress.clearForOutput();
    await write(this.output);
    this.output = '';
  }

  async readList(path: string): Promise<void> {
    const label = path === '-' ? 'line' : `${path}, line`;
    let number = 0;
    for await (const lines of splitLines(decodeText(readBytes(path), false), LONGEST_LINE + 1)) {
      for (const line of lines) {
        number++;
        const isBlank = line.length <= LONGEST_LINE && !cleanItem(line);
        const reason = !isBlank && this.attempt(line);
        if (reason) await this.fail(`${label} ${number}`, line, reason);
        else if (this.output.length > BATCH_SIZE) await this.flush();
      }
      await this.flush();
      this.progress.update(number);
    }
  }
}

/**
 * Runs `handle` on the ids of the arguments, a file or standard input. A bad one does not stop the rest.
 * @param handle Returns the text to print, or throws TypeError or RangeError.
 */
export async function eachItem(
  args: string[],
  file: string | undefined,
  handle: (item: string) => string,
): Promise<void> {
  if (file !== undefined && args.length > 0) throw new UsageError('give ids or --file, not both');
  const run = new ListRun(handle);
  try {
    if (args.length === 0) await run.readList(file ?? '-');
    for (const [at, argument] of args.entries()) {
      // An id comes first, since files are often named by one.
      const reason = argument === '-' ? 'a list' : run.attempt(argument);
      if (reason && (argument === '-' || existsSync(argument))) await run.readList(argument);
      else if (reason)
        await run.fail(
          `argument ${at + 1}`,
          argument,
          /[./\\]/.test(argument) ? `no such file, and ${reason}` : reason,
        );
    }
    await run.flush();
  } finally {
    run.progress.clear();
  }
  if (run.failures > 0) throw new ReportedFailure();
}
