import { cyclingSource, fromHex, toHex, vectors } from '@ids/testing';
import { expect, test } from 'vitest';
import { createKsuid, Ksuid } from '../../src/index.ts';

const { cases, compare, invalidStrings, invalidParts, originalDefects } = vectors('ksuid');

test.each(cases)('$string', ({ timeMs, payloadHex, string, rawHex, timestamp, date }) => {
  expect(`${Ksuid.fromParts(timeMs, fromHex(payloadHex))}`).toBe(string);
  expect(createKsuid({ now: () => timeMs, random: cyclingSource(fromHex(payloadHex)) })()).toBe(string);
  const id = Ksuid.parse(string);
  expect([toHex(id.raw), id.timestamp, id.date.toISOString()]).toEqual([rawHex, timestamp, date]);
});

test.each(compare)('compares $a with $b', ({ a, b, expected }) => {
  expect(Ksuid.parse(a).compare(b)).toBe(expected);
});

test.each([...invalidStrings, ...originalDefects])('refuses $string', ({ string }) => {
  expect(() => Ksuid.parse(string)).toThrow(TypeError);
});

test.each(invalidParts)('refuses $timeMs with $payloadHex', ({ timeMs, payloadHex }) => {
  expect(() => Ksuid.fromParts(timeMs, fromHex(payloadHex))).toThrow(RangeError);
});
