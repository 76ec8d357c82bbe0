import { checkInteger, type Duration, parseDuration } from '@ids/internal';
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

export const checkLimit = ({ limit, window }: Limit, prefix = ''): CheckedLimit => ({
  limit: checkInteger(limit, `${prefix}limit`, 1, 1e9),
  millis: parseDuration(window, `${prefix}window`),
});

/** The stored count while its window is open, or else an empty one that would open now. */
export const openCount = (stored: Count | undefined, millis: number, now: number): Count =>
  stored && stored.count > 0 && now < stored.endsAt
    ? { count: stored.count, endsAt: stored.endsAt }
    : { count: 0, endsAt: now + millis };

export const throttled = (millis: number): AccessError =>
  new AccessError('throttled', { retryAfter: Math.ceil(millis / 1000) });
