import { hasLoneSurrogate } from './text.ts';

/** Returns `value` when it is a whole number from `min` to `max`, both included. */
export function checkInteger(value: unknown, name: string, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    `${name} must be an integer from ${min} to ${max}`,
  );
}

/** Unlike `instanceof`, this also knows a Uint8Array from another realm. */
export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';

export function checkBytes(value: unknown, name: string): Uint8Array {
  if (isBytes(value)) return value;
  throw new TypeError(`${name} must be a Uint8Array`);
}

export function checkByteLength(value: unknown, name: string, length: number): Uint8Array {
  if (isBytes(value) && value.length === length) return value;
  throw new (isBytes(value) ? RangeError : TypeError)(`${name} must be a Uint8Array with ${length} bytes`);
}

export function checkString(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw new TypeError(`${name} must be a string`);
}

/** Text that UTF-8 can hold, so that no two texts give the same bytes. */
export function checkText(value: unknown, name: string, min: number, max: number): string {
  const text = checkString(value, name);
  if (text.length < min || text.length > max)
    throw new RangeError(`${name} must have ${min} to ${max} characters`);
  if (hasLoneSurrogate(text)) throw new TypeError(`${name} holds half of a surrogate pair`);
  return text;
}

export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw new TypeError(`${name} must be true or false`);
}

export function checkFunction<Value>(value: Value, name: string): Value {
  if (typeof value === 'function') return value;
  throw new TypeError(`${name} must be a function`);
}

/** An object with named fields: not null and not a list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function checkRecord<Value>(value: Value, name: string): Value {
  if (isRecord(value)) return value;
  throw new TypeError(`${name} must be an object`);
}

/** Refuses a name outside `known`, since a misspelt option would quietly leave its default in force. */
export function checkOptions<Options>(options: Options, known: readonly string[]): Options {
  for (const key in checkRecord(options, 'options')) {
    if (!known.includes(key)) throw new TypeError(`Unknown option ${key}`);
  }
  return options;
}

export function checkChoice<Choice>(value: unknown, name: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new TypeError(`${name} must be one of ${choices.join(', ')}`);
}
