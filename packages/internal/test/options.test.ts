import { expect, test } from 'vitest';
import { suggestOption } from '../src/checks/nearest-option.ts';
import { checkByteLength, checkChoice, checkInteger, checkString, checkText } from '../src/index.ts';

test.each([
  ['maxage', 'maxAge'],
  ['secrets', 'secret'],
  ['idle', 'idleTimeout'],
  ['purpse', 'purpose'],
])('the option nearest to %s is %s', (name, nearest) => {
  expect(suggestOption(name, ['secret', 'purpose', 'idleTimeout', 'maxAge', 'now'])).toBe(
    `the nearest valid one is ${nearest}`,
  );
});

test.each([
  [() => checkInteger(1.5, 'size', 0, 9), new RangeError('size must be an integer from 0 to 9, got 1.5')],
  [() => checkInteger('5', 'size', 0, 9), new TypeError('size must be a number, got string')],
  [() => checkString(123456, 'password'), new TypeError('password must be a string, got number')],
  [() => checkString(new Date(), 'name'), new TypeError('name must be a string, got Date')],
  [() => checkText('secret', 'key', 8, 9), new RangeError('key must have 8 to 9 characters, got 6')],
  [() => checkByteLength(new Uint8Array(5), 'node', 6), new RangeError('node must have 6 bytes, got 5')],
  [() => checkChoice('Lax', 'sameSite', ['lax']), new TypeError('sameSite must be one of lax, got "Lax"')],
  [() => checkChoice('k'.repeat(32), 'alg', ['a']), new TypeError('alg must be one of a, got string')],
])('an error says what was expected and what came, and shows no secret: %#', (call, error) => {
  expect(call).toThrow(error);
});
