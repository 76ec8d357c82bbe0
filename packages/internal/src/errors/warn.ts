import { emitWarning } from '#platform';

const seen = /* @__PURE__ */ new Set<string>();

/** Option names may come from data, which must not fill the log or the memory. */
const MAX_WARNINGS = 100;

/** For a mistake that released programs make, and that gives no wrong verdict. */
export function warnOnce(message: string): void {
  if (seen.has(message) || seen.size === MAX_WARNINGS) return;
  seen.add(message);
  emitWarning(message);
}
