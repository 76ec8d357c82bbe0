// What callers hand us to keep: identities, data, and the time.
import { checkInteger, checkString, clockOf } from '@ids/internal';

const MAX_IDENTITY_LENGTH = 8192;
const MAX_JSON_LENGTH = 0x10_0000;

export function checkIdentity(identity: string): string {
  if (checkString(identity, 'identity').length <= MAX_IDENTITY_LENGTH) return identity;
  throw new RangeError(`identity must have at most ${MAX_IDENTITY_LENGTH} characters`);
}

function refuseLoss(_key: string, value: unknown): unknown {
  const isLost =
    typeof value === 'object'
      ? value !== null && !Array.isArray(value) && Object.prototype.toString.call(value) !== '[object Object]'
      : typeof value === 'function' ||
        typeof value === 'symbol' ||
        (typeof value === 'number' && !Number.isFinite(value));
  if (isLost) throw new TypeError('data must be JSON: no Map, Set, bytes, function, NaN or Infinity');
  return value;
}

/** The value as JSON, with an error where `JSON.stringify` would empty a part of it. */
export function toJson(value: object): string {
  const json = JSON.stringify(value, refuseLoss);
  if (json.length <= MAX_JSON_LENGTH) return json;
  throw new RangeError(`data must be at most ${MAX_JSON_LENGTH} characters of JSON`);
}

/** Every comparison with NaN is false, so an unchecked clock could keep a login alive for ever. */
export function checkedClock(options: { now?: () => number }): () => number {
  const clock = clockOf(options);
  return () => checkInteger(clock(), 'now()', 0, 1e14);
}
