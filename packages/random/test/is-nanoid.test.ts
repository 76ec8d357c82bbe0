import { expect, test } from 'vitest';
import { customAlphabet, isNanoid, nanoid } from '../src/index.ts';

test('it knows what we make, and can be passed to filter', () => {
  const ids = Array.from({ length: 200 }, () => nanoid());
  const others = [nanoid(20), nanoid(22), `${nanoid(20)}\n`, `${nanoid(20)}é`, null, 21, [nanoid()]];
  expect([...ids, ...others].filter(isNanoid)).toEqual(ids);
});

test('with a size and an alphabet, whose characters are code points and no pattern', () => {
  const format = { size: 10, alphabet: '🔑^a-c]' };
  expect(isNanoid(customAlphabet(format.alphabet, 10)(), format)).toBe(true);
  expect(['b'.repeat(10), '🔑'.repeat(5)].map((text) => isNanoid(text, format))).toEqual([false, false]);
});

test.each([
  [{ size: -1 }, /size/],
  [{ alphabet: 'aa' }, /alphabet/],
  [{ length: 10 }, /length/],
  [10, /object/],
])('the format %j throws', (format, message) => {
  expect(() => isNanoid('x', format)).toThrow(message);
});
