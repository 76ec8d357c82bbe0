// Putting fields into an object without JavaScript changing their meaning or their order.
import type { Document } from './bson-type.ts';
import { BSONError } from './error.ts';

/** V8 hashes a longer string by its length alone, so many such keys would take quadratic time. */
export const LONG_KEY = 16383;

export function checkLongKeys(count: number, offset: number): void {
  if (count > 100) throw new BSONError(`More than 100 keys are over ${LONG_KEY} characters`, { offset });
}

export function setField(document: Document, key: string, value: unknown): void {
  // Assigning this name would replace the prototype.
  if (key === '__proto__')
    Object.defineProperty(document, key, { value, writable: true, enumerable: true, configurable: true });
  else document[key] = value;
}

/** An object lists integer-like keys first. Where that would move a field, a proxy lists them as they came. */
export function inOrder(document: Document, keys: string[]): Document {
  if (!keys.some((key) => key < ':') || Object.keys(document).every((key, at) => key === keys[at]))
    return document;
  return new Proxy(document, {
    ownKeys: (target) => [
      ...new Set([...keys.filter((key) => Object.hasOwn(target, key)), ...Reflect.ownKeys(target)]),
    ],
  });
}
