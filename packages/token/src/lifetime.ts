import { checkInteger, clockOf, type Duration, parseDuration } from '@ids/internal';
import { TokenError } from './error.ts';

/** How long a token lasts: a `Duration` of whole seconds, or `'never'` for no expiry. */
export type Ttl = Duration | 'never';

/** In the year 5138. Any later figure is taken for milliseconds given by mistake. */
export const MAX_SECONDS = 1e11;

export interface LifetimeOptions {
  /** How far another machine's clock may be off. Defaults to none. */
  clockTolerance?: Duration;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

export interface Lifetime {
  /** The present, in whole Unix seconds. */
  seconds(): number;
  /** The expiry of a token issued at that second, if the `ttl` gives one. */
  expiry(issuedAt: number): number | undefined;
  /** Refuses a token outside its span. The names are for the error's cause. */
  check(exp: number | undefined, nbf?: number, endName?: string, startName?: string): void;
}

function ttlSeconds(ttl: Duration): number {
  const millis = parseDuration(ttl, 'ttl', 1000);
  if (millis % 1000) throw new RangeError(`ttl must be whole seconds, got ${ttl}`);
  return millis / 1000;
}

export function requireTtl(ttl: Ttl | undefined): Ttl {
  if (ttl === undefined) throw new TypeError("ttl is required: a duration such as '15m', or 'never'");
  return ttl;
}

/** @param tolerance In milliseconds, in place of the options' own. */
export function createLifetime(
  ttl: Ttl | undefined,
  options: LifetimeOptions,
  tolerance = parseDuration(options.clockTolerance ?? '0s', 'clockTolerance', 0),
): Lifetime {
  const clock = clockOf(options);
  const span = ttl === undefined || ttl === 'never' ? undefined : ttlSeconds(ttl);
  // Every comparison with NaN is false, so an unchecked clock could let a token live for ever.
  const now = (): number => checkInteger(clock(), 'now()', 0, MAX_SECONDS * 1000);

  return {
    seconds: () => Math.floor(now() / 1000),
    expiry: (issuedAt) => (span === undefined ? undefined : issuedAt + span),
    check(exp, nbf, endName = 'exp', startName = 'nbf') {
      const time = now();
      if (exp === undefined) {
        if (ttl !== 'never') throw new TokenError('bad_claim', "A token with no exp needs ttl: 'never'");
      } else if (time >= exp * 1000 + tolerance) throw new TokenError('expired', `${endName} has passed`);
      if (nbf !== undefined && time < nbf * 1000 - tolerance)
        throw new TokenError('not_yet_valid', `${startName} has not passed`);
    },
  };
}
