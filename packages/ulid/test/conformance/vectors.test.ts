import { cyclingSource, fromHex, vectors } from '@ids/testing';
import { expect, test } from 'vitest';
import { createUlid, isUlid, ulid, ulidTime, ulidToUuid, uuidToUlid } from '../../src/index.ts';

const { cases, monotonic, validate, invalidTimes, undecodable } = vectors('ulid');

test.each(cases)('$ulid', ({ timeMs, randomHex, ulid: id, uuid }) => {
  expect(createUlid({ random: cyclingSource(fromHex(randomHex)) })(timeMs)).toBe(id);
  expect([ulidTime(id).getTime(), ulidToUuid(id), uuidToUlid(uuid)]).toEqual([timeMs, uuid, id]);
});

test.each(monotonic)('rises from $firstRandomHex', ({ firstRandomHex, timesMs, expected }) => {
  const times = [...timesMs];
  const next = createUlid({
    monotonic: true,
    now: () => times.shift(),
    random: cyclingSource(fromHex(firstRandomHex)),
  });
  for (const id of expected) {
    if (id === null) expect(next).toThrow(RangeError);
    else expect(next()).toBe(id);
  }
});

test.each(validate)('validates $id', ({ id, expected }) => {
  expect(isUlid(id)).toBe(expected);
});

test.each(invalidTimes)('refuses $timeMs', ({ timeMs }) => {
  expect(() => ulid(timeMs)).toThrow(RangeError);
});

test.each(undecodable)('refuses $id', ({ id }) => {
  expect(isUlid(id)).toBe(false);
  expect(() => ulidTime(id)).toThrow(TypeError);
});
