import { resetRandom } from '@ids/random';
import { cyclingSource, firstOutOfOrder, fromHex, lookAlikes, NOT_TEXT, scriptedClock } from '@ids/testing';
import fc from 'fast-check';
import * as peer from 'ulid';
import { expect, test } from 'vitest';
import {
  createUlid,
  isUlid,
  ulid,
  ulidBounds,
  ulidFromBytes,
  ulidTime,
  ulidToBytes,
  ulidToUuid,
  uuidToUlid,
} from '../src/index.ts';

const LAST = 2 ** 48 - 1;
const anyBytes = fc.uint8Array({ minLength: 16, maxLength: 16 });

test('agrees with the ulid package in either case, and orders as bytes do', () => {
  fc.assert(
    fc.property(anyBytes, anyBytes, (bytes, other) => {
      const id = ulidFromBytes(bytes);
      const uuid = peer.ulidToUUID(id);
      expect([ulidToUuid(id), uuidToUlid(uuid), ulidToBytes(id.toLowerCase())]).toEqual([
        uuid.toLowerCase(),
        id,
        bytes,
      ]);
      expect(ulidTime(id).getTime()).toBe(peer.decodeTime(id));
      expect(id < ulidFromBytes(other)).toBe(Buffer.compare(bytes, other) < 0);
    }),
  );
});

test('the first and last time work, and one past either throws', () => {
  expect([0, LAST].map((time) => peer.decodeTime(ulid(time)))).toEqual([0, LAST]);
  for (const time of [-1, LAST + 1, 1.5]) expect(() => ulid(time)).toThrow(RangeError);
  expect(ulidBounds(0, LAST)).toEqual({ min: peer.MIN_ULID, max: peer.MAX_ULID });
});

test('bounds hold exactly the ids of their span', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: LAST - 5 }),
      fc.nat(3),
      fc.integer({ min: -2, max: 5 }),
      (from, length, shift) => {
        const { min, max } = ulidBounds(from, from + length);
        const id = ulid(from + shift);
        expect(id >= min && id <= max).toBe(shift >= 0 && shift <= length);
      },
    ),
  );
});

test.each(['0000000000007fffffff', '000000000000ffffffff', '00007fffffffffffffff', '0000ffffffffffffffff'])(
  'adding 1 carries past %s',
  (bits) => {
    const next = createUlid({ monotonic: true, now: () => 1, random: cyclingSource(fromHex(bits)) });
    const first = next();
    expect(next()).toBe(peer.incrementBase32(first));
  },
);

test('monotonic ids rise through a frozen and a backward clock, a reset and a supplied time', () => {
  const next = createUlid({ monotonic: true, now: scriptedClock(9, 9, 3) });
  const ids = [next(), next(), next()];
  expect([next(0), next(LAST)].map((id) => peer.decodeTime(id))).toEqual([0, LAST]);
  ids.push(next());
  expect(ids[3]).toBe(peer.incrementBase32(ids[2]));
  resetRandom();
  ids.push(next());
  expect(ids[4]).not.toBe(peer.incrementBase32(ids[3]));
  expect(firstOutOfOrder(ids)).toBeUndefined();
});

test('a used-up millisecond throws until the clock moves', () => {
  const next = createUlid({ monotonic: true, now: scriptedClock(1, 1, 1, 2), random: cyclingSource([255]) });
  next();
  expect(next).toThrow(RangeError);
  expect(next).toThrow(RangeError);
  expect(peer.decodeTime(next())).toBe(2);
});

test('refuses junk and values above 128 bits', () => {
  for (const bad of [
    `8${'0'.repeat(25)}`,
    `${'0'.repeat(25)}U`,
    `${ulid()}\n`,
    ...lookAlikes('01ARZ3NDEKTSV4RRFFQ69G5FAV'),
    ...NOT_TEXT,
  ]) {
    expect(isUlid(bad)).toBe(false);
    for (const read of [ulidTime, ulidToBytes, ulidToUuid]) expect(() => read(bad)).toThrow(TypeError);
  }
});
