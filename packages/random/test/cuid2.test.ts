import { BAD_SIZES, cyclingSource, lookAlikes, NOT_TEXT } from '@ids/testing';
import { init, isCuid } from '@paralleldrive/cuid2';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createCuid2, cuid2, isCuid2 } from '../src/cuid2.ts';

test('the same time, chance, counter and fingerprint give the id of the original', () => {
  vi.useFakeTimers({ now: 1_700_000_000_000 });
  onTestFinished(() => vi.useRealTimers());
  let counter = 0;
  const theirs = init({ random: () => 0, counter: () => counter++, fingerprint: 'host-é' });
  const ours = createCuid2({ random: cyclingSource([0]), fingerprint: 'host-é' });
  expect([ours(), ours()]).toEqual([theirs(), theirs()]);
});

test('every length has the shape that the original accepts', () => {
  for (let length = 2; length <= 32; length++) {
    const id = cuid2(length);
    expect([id.length, isCuid(id), isCuid2(id, length)]).toEqual([length, true, true]);
  }
});

test.each([...BAD_SIZES, 1, 33])('a length of %d is refused', (length) => {
  expect(() => cuid2(length)).toThrow(RangeError);
  expect(() => createCuid2({ length })).toThrow(RangeError);
});

test('isCuid2 refuses other shapes', () => {
  const id = cuid2();
  for (const value of [...NOT_TEXT, ...lookAlikes(id), `1${id.slice(1)}`, id.toUpperCase(), `${id}a`]) {
    expect(isCuid2(value)).toBe(false);
  }
});
