// What a caller asks for is never ignored in silence. New API throws. Released API that let something by must
// keep running, so it warns, unless ignoring it gives a wrong verdict.
import { suggestOption } from '#platform';
import { warnOnce } from '../errors/warn.ts';
import { checkRecord, isRecord } from './check.ts';

function unknownOption(name: string, caller: string, known: readonly string[]): string {
  const shown = name.slice(0, 40);
  return `Unknown option ${shown} in ${caller}; ${suggestOption(shown, known)}`;
}

/** Refuses a name outside `known`, since a misspelt option would quietly leave its default in force. */
export function checkOptions<Options>(options: Options, caller: string, known: readonly string[]): Options {
  for (const name in checkRecord(options, 'options')) {
    if (!known.includes(name)) throw new TypeError(unknownOption(name, caller, known));
  }
  return options;
}

/**
 * {@link checkOptions} for a function whose release let some other names by.
 * @param ignored Those names, each with what to do instead. They only warn.
 */
export function checkReleasedOptions<Options>(
  options: Options,
  caller: string,
  known: readonly string[],
  ignored: Record<string, string>,
): Options {
  for (const name in checkRecord(options, 'options')) {
    if (known.includes(name)) continue;
    if (!Object.hasOwn(ignored, name)) throw new TypeError(unknownOption(name, caller, known));
    if (options[name] !== undefined) warnOnce(`${caller} ignores the option ${name}; ${ignored[name]}`);
  }
  return options;
}

/** {@link checkOptions} for a function whose release let any name by. */
export function warnOfUnknown<Options>(options: Options, caller: string, known: readonly string[]): Options {
  for (const name in checkRecord(options, 'options')) {
    if (!known.includes(name) && options[name] !== undefined) warnOnce(unknownOption(name, caller, known));
  }
  return options;
}

/**
 * Looks for options among arguments that a function does not take. What `map` or a framework adds to a callback,
 * such as an index or a request, is no plain object and passes.
 * @param judge Says what to do instead, for an option that cannot safely be ignored, or `true` for one that it has
 * applied. Others only warn.
 */
export function checkExtraArguments(
  extras: unknown[],
  caller: string,
  judge?: (name: string, value: unknown) => string | true | undefined,
): void {
  for (const extra of extras) {
    const isPlain = isRecord(extra) && !Object.getPrototypeOf(Object.getPrototypeOf(extra) ?? extra);
    for (const [name, value] of isPlain ? Object.entries(extra) : []) {
      if (value === undefined) continue;
      const advice = judge?.(name, value);
      if (advice === true) continue;
      if (advice) throw new TypeError(`${caller} cannot apply the option ${name}; ${advice}`);
      warnOnce(`${caller} takes no options, and ignores ${name.slice(0, 40)}`);
    }
  }
}

/** Mongoose and others hand a default's function their document, which is no size or time. */
export function refuseDocument(argument: unknown, caller: string): void {
  if (isRecord(argument) && !argument.getTime)
    throw new TypeError(
      `${caller} got an object; as a callback or a schema's default, write () => ${caller}()`,
    );
}

/** For new API. What `map` adds to a callback, an index and the list, passes. */
export function refuseExtraArguments(extras: unknown[], caller: string): void {
  if (extras.length === 0 || (typeof extras[0] === 'number' && Array.isArray(extras[1]))) return;
  if (extras.some((extra) => extra !== undefined))
    throw new TypeError(`${caller} got an argument that it does not take`);
}
