// An unavailable store is always reported: to the app's hook, or else to the log.
import { hasBrand } from '@ids/internal';
import { isOurError } from './base-error.ts';

const LOG_INTERVAL_MS = 60_000;
const MAX_LINES = 5;
const MAX_CAUSES = 5;

/** Global, since each entry of this package has its own copy of this file. */
const LOGGED = /* @__PURE__ */ Symbol.for('@ids/auth/logged');

const isUnavailable = (error: unknown): boolean =>
  isOurError(error) ? error.status === 503 : hasBrand(error, 'KeySetError');

/** Names, codes and messages alone. A driver's other fields may hold the command that it sent, or its password. */
function describe(error: unknown, left = MAX_CAUSES): string {
  if (typeof (error as Error | undefined)?.message !== 'string')
    return `a thrown ${error === null ? error : typeof error}`;
  const { name, message, code, cause, errors } = error as AggregateError & { code?: unknown };
  const text = `${name}${typeof code === 'string' ? ` (${code})` : ''}: ${message.replace(/(?<=:\/\/)[^\s/]*@/g, '')}`;
  const next = cause ?? errors?.[0];
  return next === undefined || left === 0 ? text : `${text}\n  caused by ${describe(next, left - 1)}`;
}

/** Writes a failure to the log, unless the same one was written within the last minute. All 503 errors count as the same. */
export function logFailure(error: unknown): void {
  const state = globalThis as { [LOGGED]?: { kind: string; at: number }[] };
  const line = describe(error);
  const kind = isUnavailable(error) ? 'unavailable' : line;
  const recent = (state[LOGGED] ?? []).filter(({ at }) => Math.abs(Date.now() - at) < LOG_INTERVAL_MS);
  if (recent.some((each) => each.kind === kind) || (kind === line && recent.length >= MAX_LINES)) return;
  state[LOGGED] = [...recent, { kind, at: Date.now() }];
  console.error(`@ids/auth: ${line}`);
}

/** Calls an app's hook without waiting for it. If there is none, or it fails, `otherwise` runs. */
function callHook<Value>(
  hook: ((value: Value) => unknown) | undefined,
  value: Value,
  otherwise: () => void,
): void {
  if (!hook) return otherwise();
  (async () => hook(value))().catch(otherwise);
}

/** Reports an error that we answer ourselves. */
export function report(error: Error, onError?: (error: Error) => unknown): void {
  callHook(onError, error, () => isUnavailable(error) && logFailure(error));
}
