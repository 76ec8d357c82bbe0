import { resetRandom } from '@ids/random';
import { cyclingSource, firstOutOfOrder, lookAlikes, NOT_TEXT, scriptedClock, toHex } from '@ids/testing';
import fc from 'fast-check';
import KSUID from 'ksuid';
import { expect, test } from 'vitest';
import { createKsuid, isKsuid, Ksuid, ksuid, ksuidBounds, ksuidTime } from '../src/index.ts';

const FIRST = Date.parse('2014-05-13T16:53:20Z');
const LAST = Date.parse('2150-06-19T23:21:35.999Z');
const anyBytes = fc.uint8Array({ minLength: 20, maxLength: 20 });
const second = (millis) => Math.floor(millis / 1000);

test('agrees with the ksuid package, and orders as bytes do', () => {
  fc.assert(
    fc.property(anyBytes, anyBytes, (bytes, other) => {
      const theirs = new KSUID(Buffer.from(bytes));
      const ours = Ksuid.parse(theirs.string);
      expect([ours.raw, ours.date, ours.timestamp, toHex(ours.payload)]).toEqual([
        bytes,
        theirs.date,
        theirs.timestamp,
        toHex(theirs.payload),
      ]);
      expect([Ksuid.fromBytes(bytes), Ksuid.fromParts(ours.date, ours.payload)]).toEqual([ours, ours]);
      expect(ours.compare(Ksuid.fromBytes(other))).toBe(Buffer.compare(bytes, other));
    }),
  );
});

test('the first and last time work, and one past either throws', () => {
  expect([FIRST, LAST].map((time) => ksuidTime(ksuid(time)).getTime())).toEqual([FIRST, LAST - 999]);
  for (const time of [0, FIRST - 1, LAST + 1, FIRST + 0.5]) expect(() => ksuid(time)).toThrow(RangeError);
  expect(ksuidBounds(FIRST, LAST)).toEqual({ min: `${Ksuid.MIN}`, max: `${Ksuid.MAX}` });
});

test('bounds hold exactly the ids of their seconds', () => {
  const anyTime = fc.integer({ min: FIRST + 2000, max: LAST - 5000 });
  fc.assert(
    fc.property(anyTime, fc.nat(3000), fc.integer({ min: -2000, max: 5000 }), (from, length, shift) => {
      const { min, max } = ksuidBounds(from, from + length);
      const [id, at] = [ksuid(from + shift), second(from + shift)];
      expect(id >= min && id <= max).toBe(at >= second(from) && at <= second(from + length));
    }),
  );
});

test('next and prev carry into the time, and never wrap', () => {
  const edge = Ksuid.fromParts(FIRST, new Uint8Array(16).fill(255));
  expect(edge.next()).toEqual(Ksuid.fromParts(FIRST + 1000, new Uint8Array(16)));
  expect(edge.next().prev().equals(edge)).toBe(true);
  expect(() => Ksuid.MAX.next()).toThrow(RangeError);
  expect(() => Ksuid.MIN.prev()).toThrow(RangeError);
});

test('monotonic ids rise through a frozen and a backward clock, a reset and a supplied time', () => {
  const next = createKsuid({ monotonic: true, now: scriptedClock(FIRST + 9000, FIRST + 9000, FIRST) });
  const ids = [next(), next(), next()];
  expect(ksuidTime(next(LAST)).getTime()).toBe(LAST - 999);
  ids.push(next());
  expect(ids[3]).toBe(`${Ksuid.parse(ids[2]).next()}`);
  resetRandom();
  ids.push(next());
  expect(ids[4]).not.toBe(`${Ksuid.parse(ids[3]).next()}`);
  expect(firstOutOfOrder(ids)).toBeUndefined();
  const full = createKsuid({ monotonic: true, now: () => FIRST, random: cyclingSource([255]) });
  expect(firstOutOfOrder([full(), full(), full()])).toBeUndefined();
});

test('refuses junk and values above 160 bits', () => {
  for (const bad of [
    'aWgEPTl1tmebfsQzFP4bxwgy80W',
    `${'0'.repeat(26)}-`,
    `${ksuid()}\n`,
    ...lookAlikes(ksuid()),
    ...NOT_TEXT,
  ]) {
    expect([isKsuid(bad), Ksuid.isValid(bad), Ksuid.MIN.equals(bad)]).toEqual([false, false, false]);
    for (const read of [Ksuid.parse, ksuidTime, (id) => Ksuid.MIN.compare(id)])
      expect(() => read(bad)).toThrow(TypeError);
  }
  expect(() => Ksuid.fromBytes(new Uint8Array(19))).toThrow(RangeError);
});
