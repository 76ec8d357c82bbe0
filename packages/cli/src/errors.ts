/** The command line is wrong: one line on standard error, and exit status 2. */
export class UsageError extends Error {}

/** Bad input whose details are already on standard error: exit status 1. */
export class ReportedFailure extends Error {}

/** The packages refuse a bad argument with these two. */
export function isRefusal(error: unknown): error is TypeError | RangeError {
  return error instanceof TypeError || error instanceof RangeError;
}

/** Runs a call whose arguments came from the command line, so that a refusal counts as bad usage. */
export function asUsage<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw isRefusal(error) ? new UsageError(error.message) : error;
  }
}
