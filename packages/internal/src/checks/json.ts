import { kindOf } from './check.ts';

function refuseLoss(_key: string, value: unknown): unknown {
  const isLost =
    typeof value === 'object'
      ? value !== null && !Array.isArray(value) && Object.prototype.toString.call(value) !== '[object Object]'
      : typeof value === 'function' ||
        typeof value === 'symbol' ||
        typeof value === 'bigint' ||
        (typeof value === 'number' && !Number.isFinite(value));
  if (isLost)
    throw new TypeError(`Only JSON can be kept, got ${typeof value === 'number' ? value : kindOf(value)}`);
  return value;
}

/** Whether lists and objects go more than `levels` deep, as they do for ever in a cycle. */
export function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null || typeof (value as Date).toJSON === 'function')
    return false;
  if (levels === 0) return true;
  for (const item of Object.values(value)) if (isDeeperThan(levels - 1, item)) return true;
  return false;
}

const MAX_DEPTH = 1000;

/** Refuses what would overflow the stack of `JSON.stringify`. */
export function checkDepth<Value>(value: Value, name: string): Value {
  if (isDeeperThan(MAX_DEPTH, value))
    throw new RangeError(`${name} must have at most ${MAX_DEPTH} levels, and no cycle`);
  return value;
}

/** The value as JSON, with an error where `JSON.stringify` would empty a part of it. */
export const strictJson = (value: object): string => JSON.stringify(value, refuseLoss);
