import { type Duration, parseDuration } from './duration.ts';

const LONGEST_TIMER = 2 ** 31 - 1;

/** The milliseconds to wait for a server. */
export const timeoutOf = ({ timeout = '5s' }: { timeout?: Duration }): number =>
  Math.min(parseDuration(timeout, 'timeout'), LONGEST_TIMER);

/** Clients queue their commands while a server is away, which would hold every caller up. */
export function within<Result>(timeout: number, work: Promise<Result>, late: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(late()), timeout);
    const ending =
      <Value>(settle: (value: Value) => void) =>
      (value: Value): void => {
        clearTimeout(timer);
        settle(value);
      };
    work.then(ending(resolve), ending(reject));
  });
}

export const pause = (millis: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, millis));
