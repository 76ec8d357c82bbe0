import { showSetting } from '../checks/check.ts';

/** A length of time with its unit: `'500ms'`, `'30s'`, `'15m'`, `'2h'`, `'14d'` or `'1w'`. */
export type Duration = `${number}${'ms' | 's' | 'm' | 'h' | 'd' | 'w'}`;

const UNITS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

/** A little over 100 years. */
const LONGEST = 32e11;

/** The duration in milliseconds. */
export function parseDuration(duration: Duration, name: string, min = 1): number {
  const match = typeof duration === 'string' && /^(-?\d+(?:\.\d+)?)(ms|[smhdw])$/.exec(duration);
  if (!match)
    throw new TypeError(
      `${name} must be a duration with a unit, such as '30s' or '14d', got ${showSetting(duration)}`,
    );
  const millis = Number(match[1]) * UNITS[match[2]];
  if (!Number.isInteger(Number(match[1])) || millis < min || millis > LONGEST) {
    throw new RangeError(
      `${name} must be a whole number of its unit, from ${min}ms to 100 years, got ${duration}`,
    );
  }
  return millis;
}
