import { parseIsoDate } from '@ids/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { asUsage, isRefusal } from './errors.ts';
import { writeLines } from './output.ts';
import { NAMED_EPOCHS } from './readings/epochs.ts';
import { FORMS } from './readings/forms.ts';
import { translatorOf } from './readings/short.ts';

export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number.');
}

/** Wraps a parser of an option's value, so that its refusal reads as commander's own. */
function parser<Value>(parse: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw isRefusal(error) ? new InvalidArgumentError(`${error.message}.`) : error;
    }
  };
}

/** The Unix milliseconds of an ISO 8601 date, or of `now`. */
export function parseDate(text: string): number {
  if (/^\d\d?[/.-]\d\d?[/.-]\d{2,4}\b/.test(text)) {
    throw new TypeError(`${text} is ambiguous: write the year first, as in 2025-03-04`);
  }
  return text === 'now' ? Date.now() : parseIsoDate(text, text);
}

function parseEpoch(text: string): number {
  // A shorter number is more likely seconds or a date without dashes.
  return (
    NAMED_EPOCHS.get(text.toLowerCase()) ?? (/^(0|\d{12,14})$/.test(text) ? Number(text) : parseDate(text))
  );
}

export const timeOption = (): Option =>
  new Option('-t, --time <date>', 'the time to encode: ISO 8601, UTC unless it says otherwise').argParser(
    parser(parseDate),
  );

export const epochOption = (): Option =>
  new Option('-e, --epoch <epoch>', 'twitter, discord, an ISO 8601 date or Unix milliseconds').argParser(
    parser(parseEpoch),
  );

export const fromOption = (): Option =>
  new Option('--from <form>', 'needed for microsoft, mysql, java and unpadded base64').choices(
    Object.keys(FORMS),
  );

export const alphabetOption = (): Option =>
  new Option(
    '-a, --alphabet <characters>',
    "of short UUIDs; base57 is Python's shortuuid (default: base58, Flickr's)",
  ).argParser(parser((alphabet) => translatorOf(alphabet) && alphabet));

export const layoutOption = (): Option =>
  new Option('--layout <layout>', 'for Sonyflake').choices(['sony', 'infocyph']);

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
