import { checkInteger, checkOptions, checkRecord, type Duration, parseDuration } from '@ids/internal';
import { AccessError } from '../errors/access-error.ts';

/** At most `limit` attempts in a `window`, which opens at the first of them. */
export interface Limit {
  limit: number;
  window: Duration;
}

export interface CheckedLimit {
  limit: number;
  millis: number;
}

/** The attempts of one window, as they are stored. */
export interface Count {
  count: number;
  endsAt: number;
}

export const MAX_LIMIT = 1e9;

export const checkLimit = ({ limit, window }: Limit, prefix = ''): CheckedLimit => ({
  limit: checkInteger(limit, `${prefix}limit`, 1, MAX_LIMIT),
  millis: parseDuration(window, `${prefix}window`),
});

/** One entry of a `limits` option, checked, with the defaults for what it leaves out. */
export function readLimit<Name extends string>(
  limits: { [Key in Name]?: Partial<Limit> },
  name: Name,
  defaults: Limit,
): Limit {
  const path = `limits.${name}`;
  const given: Partial<Limit> = checkOptions(checkRecord(limits[name] ?? {}, path), path, [
    'limit',
    'window',
  ]);
  const { limit = defaults.limit, window = defaults.window } = given;
  checkLimit({ limit, window }, `${path}.`);
  return { limit, window };
}

/** The stored count while its window is open, or else an empty one that would open now. */
export const openCount = (stored: Count | undefined, millis: number, now: number): Count =>
  stored && stored.count > 0 && now < stored.endsAt
    ? { count: stored.count, endsAt: stored.endsAt }
    : { count: 0, endsAt: now + millis };

export const throttled = (millis: number): AccessError =>
  new AccessError('throttled', { retryAfter: Math.ceil(millis / 1000) });
