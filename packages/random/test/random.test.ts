import { BAD_SIZES } from '@ids/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as random from '../src/index.ts';

const { charset, createUid, customAlphabet, nanoid, randomBytes, randomInt, randomString } = random;

describe.each([
  ['randomBytes', randomBytes],
  ['nanoid', nanoid],
  ['customAlphabet', customAlphabet('abcdefghij')],
  ['randomString', (length) => randomString({ length })],
])('%s', (_, make) => {
  test.each([...BAD_SIZES, 2 ** 24 + 1])('refuses a size of %d, and the next call is sound', (size) => {
    expect(() => make(size)).toThrow(RangeError);
    const next = Array.from({ length: 50 }, () => make(21));
    expect(next.every((value) => value.length === 21)).toBe(true);
    expect(new Set(next.map(String)).size).toBe(50);
  });

  test('refuses a size that is not a number', () => {
    for (const size of ['21', null, 21n]) expect(() => make(size)).toThrow(TypeError);
  });

  test('fills a draw above 65,536 bytes to its end', () => {
    const value = make(200_001);
    expect(value).toHaveLength(200_001);
    for (const start of [65_536, 131_072, 199_800])
      expect(new Set(value.slice(start, start + 200)).size).toBeGreaterThan(5);
  });
});

test('randomBytesAsync fills every mebibyte, and rejects a bad size', async () => {
  const bytes = await random.randomBytesAsync(2 ** 21 + 100);
  expect(new Set(bytes.subarray(-100)).size).toBeGreaterThan(5);
  await expect(random.randomBytesAsync(-1)).rejects.toThrow(RangeError);
});

test('randomInt covers any safe range', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.maxSafeInteger(), (a, b) => {
      fc.pre(a !== b);
      const value = randomInt(Math.min(a, b), Math.max(a, b));
      return Number.isSafeInteger(value) && value >= Math.min(a, b) && value < Math.max(a, b);
    }),
  );
  const wide = Array.from({ length: 200 }, () => randomInt(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
  expect(new Set(wide.map((value) => Math.abs(value % 2))).size).toBe(2);
});

test('ranges are checked', () => {
  for (const [min, max] of [
    [1, 1],
    [2, 1],
    [0, 1.5],
    [0, 2 ** 53],
    [Number.NaN, 1],
  ]) {
    expect(() => randomInt(min, max)).toThrow(RangeError);
  }
  expect(() => randomInt(6)).toThrow(TypeError);
  expect(() => random.randomBigInt(0, 5)).toThrow(TypeError);
  expect(() => random.randomBigInt(5n, 5n)).toThrow(RangeError);
  expect(() => random.randomFloat(0, Number.POSITIVE_INFINITY)).toThrow(RangeError);
});

test('list functions leave their argument alone', () => {
  const items = Object.freeze([1, 2, 3, 4, 5]);
  expect(random.shuffle(items).sort()).toEqual(items);
  expect(new Set(random.sample(items, 3)).size).toBe(3);
  expect(items).toContain(random.pick(items));
  expect(random.shuffle([])).toEqual([]);
  expect(() => random.pick([])).toThrow(RangeError);
  expect(() => random.sample(items, 6)).toThrow(RangeError);
  expect(() => random.sample(items)).toThrow(TypeError);
  expect(() => random.shuffle('abc')).toThrow(TypeError);
});

test.each([
  ['hex', /^[0-9a-f]+$/, 16],
  ['base64', /^[A-Za-z0-9+/]+$/, 64],
  ['url-safe', /^[\w-]+$/, 64],
  ['numeric', /^\d+$/, 10],
  ['distinguishable', /^[CDEHKMPRTUWXY012458]+$/, 19],
  ['ascii-printable', /^[!-~]+$/, 94],
  ['alphanumeric', /^[A-Za-z0-9]+$/, 62],
])('the type %s', (type, pattern, size) => {
  const text = randomString({ length: 20_000, type });
  expect(text).toMatch(pattern);
  expect(new Set(text).size).toBe(size);
});

test('randomString counts code points, and refuses unclear options', () => {
  expect([...randomString({ length: 9, alphabet: '🍎🍌' })]).toHaveLength(9);
  expect(randomString({ bits: 128 })).toHaveLength(32);
  for (const options of [
    undefined,
    {},
    { length: 1, bits: 8 },
    { length: 1, type: 'hex', alphabet: 'ab' },
    { length: 1, type: 'constructor' },
    { length: 1, alphabet: 'aab' },
  ]) {
    expect(() => randomString(options)).toThrow(TypeError);
  }
});

test('charset', () => {
  expect(charset('a-cX-Z0-2_-')).toBe('abcXYZ012_-');
  expect(charset('-a-cb-d🍎-🍐')).toBe('-abcd🍎🍏🍐');
  expect(() => charset('z-a')).toThrow(RangeError);
});

test('createUid', async () => {
  expect(createUid()).toMatchObject({ bits: 128, length: 22, base: 58 });
  expect(createUid({ length: 10, alphabet: 'abc' })).toMatchObject({ bits: 15, length: 10, alphabet: 'abc' });
  expect(await createUid({ bits: 256 }).generateAsync()).toMatch(/^[1-9A-HJ-NP-Za-km-z]{44}$/);
  expect(() => createUid({ bits: 8, length: 2 })).toThrow(TypeError);
  expect(() => createUid({ bits: 0 })).toThrow(RangeError);
});

test('odds', () => {
  expect(random.entropyBits(64, 21)).toBe(126);
  expect(random.collisionProbability(Math.log2(365), 23)).toBeCloseTo(0.5, 2);
  expect(random.collisionProbability(122, 2.71e18)).toBeCloseTo(0.5, 2);
  expect(random.collisionProbability(128, 2)).toBe(2 ** -128);
  expect([random.collisionProbability(8, 1), random.collisionProbability(1, 3)]).toEqual([0, 1]);
});
