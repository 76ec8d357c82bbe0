import type { Argon2Cost } from '../platform/hash-costs.ts';

export function checkCost(isWithinLimits: boolean, cost: string): void {
  if (!isWithinLimits) throw new RangeError(`The cost of the hash is outside the limits, got ${cost}`);
}

/** The limits admit RFC 9106's largest suggestion, 2 GiB in one pass. */
export function checkArgon2Cost({ m, t, p }: Argon2Cost): void {
  checkCost(
    p >= 1 && p <= 64 && t >= 1 && t <= 64 && m >= 8 * p && m <= 2 ** 21 && m * t <= 2 ** 22,
    `m=${m},t=${t},p=${p}`,
  );
}
