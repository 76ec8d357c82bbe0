/**
 * What an app's code threw, as an `Error`. Frameworks take `undefined` or `'route'` for "go on", which would run the
 * handler behind a guard.
 */
export const asError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error('A value that is no Error was thrown', { cause: thrown });

/** For `catch`: fails with an `Error`, whatever was thrown. */
export function throwAsError(thrown: unknown): never {
  throw asError(thrown);
}
