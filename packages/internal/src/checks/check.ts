// An error says what was expected and what came. What came may be a secret, so text and bytes are given by length.
import { hasLoneSurrogate } from '../text/text.ts';

/** Such as `null`, `string` or `Date`. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return typeof value === 'object' ? Object.prototype.toString.call(value).slice(8, -1) : typeof value;
}

export function wrongKind(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${kindOf(value)}`);
}

/** The error for a value that should have spelled an id, or something else with a fixed form. */
export function invalidText(format: string, expected: string, value: unknown): TypeError {
  const found = typeof value === 'string' ? `other text of ${value.length} characters` : kindOf(value);
  return new TypeError(`Invalid ${format}: expected ${expected}, got ${found}`);
}

/** Returns `value` when it is a whole number from `min` to `max`, both included. */
export function checkInteger(value: unknown, name: string, min: number, max: number): number {
  if (typeof value !== 'number') throw new TypeError(`${name} must be a number, got ${typeof value}`);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new RangeError(`${name} must be an integer from ${min} to ${max}, got ${value}`);
}

/** Unlike `instanceof`, this also knows a Uint8Array from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function checkBytes(value: unknown, name: string): Uint8Array {
  if (isBytes(value)) return value;
  throw wrongKind(name, 'a Uint8Array', value);
}

export function checkByteLength(value: unknown, name: string, length: number): Uint8Array {
  const bytes = checkBytes(value, name);
  if (bytes.length === length) return bytes;
  throw new RangeError(`${name} must have ${length} bytes, got ${bytes.length}`);
}

export function checkString(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw wrongKind(name, 'a string', value);
}

/** Text that UTF-8 can hold, so that no two texts give the same bytes. */
export function checkText(value: unknown, name: string, min: number, max: number): string {
  const text = checkString(value, name);
  if (text.length < min || text.length > max)
    throw new RangeError(`${name} must have ${min} to ${max} characters, got ${text.length}`);
  if (hasLoneSurrogate(text)) throw new TypeError(`${name} holds half of a surrogate pair`);
  return text;
}

export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongKind(name, 'true or false', value);
}

export function checkFunction<Value>(value: Value, name: string): Value {
  if (typeof value === 'function') return value;
  throw wrongKind(name, 'a function', value);
}

/** An object with named fields: not null and not a list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function checkRecord<Value>(value: Value, name: string): Value {
  if (isRecord(value)) return value;
  throw wrongKind(name, 'an object', value);
}

/** Shows a setting's text when it is as short as a word, which no key or token is. */
export function showSetting(value: unknown): string {
  return typeof value === 'string' && value.length < 16 ? JSON.stringify(value) : kindOf(value);
}

export function checkChoice<Choice>(value: unknown, name: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new TypeError(`${name} must be one of ${choices.join(', ')}, got ${showSetting(value)}`);
}
