import { createHash } from 'node:crypto';
import { resetRandom } from '@ids/random';
import { cyclingSource, fromHex, lookAlikes, NOT_TEXT, runModule, toHex } from '@ids/testing';
import * as bson from 'bson';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createObjectId,
  inspectObjectId,
  isObjectId,
  normalizeObjectId,
  ObjectId,
  objectId,
  objectIdBounds,
  objectIdTime,
} from '../src/index.ts';

const LAST = 2 ** 32 * 1000 - 1;
const ID = '507f1f77bcf86cd799439011';
const anyBytes = fc.uint8Array({ minLength: 12, maxLength: 12 });
const anyTime = fc.integer({ min: 0, max: LAST });
const second = (millis) => Math.floor(millis / 1000);

describe('generating', () => {
  test('the bson package reads the time, also past 2038', () => {
    for (const time of [0, 1999, 2 ** 31 * 1000, LAST]) {
      const id = objectId(new Date(time));
      expect(new bson.ObjectId(id).getTimestamp()).toEqual(objectIdTime(id));
      expect(objectIdTime(id).getTime()).toBe(second(time) * 1000);
    }
    for (const time of [-1, LAST + 1, 1.5, new Date(Number.NaN)])
      expect(() => objectId(time)).toThrow(RangeError);
    for (const time of [null, '0']) expect(() => objectId(time)).toThrow(TypeError);
  });

  test('the counter wraps without touching the random bytes, and a supplied time leaves it alone', () => {
    const next = createObjectId({ now: () => 1000, random: cyclingSource([1, 2, 3, 4, 5, 255, 255, 255]) });
    expect(next()).toBe('000000010102030405ffffff');
    next(0);
    expect(next()).toBe('000000010102030405000000');
  });

  test('a full lap of the counter in one second repeats nothing', () => {
    // The built package, because the test runner's imports would make 33 million calls slow.
    const printed = runModule(`
      import { createObjectId } from '@ids/objectid';
      for (const layout of [{}, { machine: 1, pid: 1 }]) {
        const next = createObjectId({ now: () => 0, ...layout });
        const first = next();
        for (let count = 1; count < 2 ** 24; count++) next();
        try { console.log(next() === first); } catch (error) { console.log(error.name); }
      }`);
    expect(printed).toBe('false\nRangeError');
  });

  test('resetRandom changes the random bytes', () => {
    const { random } = inspectObjectId(objectId());
    expect(inspectObjectId(objectId()).random).toBe(random);
    resetRandom();
    expect(inspectObjectId(objectId()).random).not.toBe(random);
  });

  test('the older layout holds the machine and process', () => {
    const machine = createHash('md5').update('hôte').digest('hex').slice(0, 6);
    for (const given of ['hôte', fromHex(machine), Number.parseInt(machine, 16)]) {
      const next = createObjectId({
        machine: given,
        pid: 0x1abcd,
        now: () => 1000,
        random: cyclingSource([255]),
      });
      expect(next()).toBe(`00000001${machine}abcd000000`);
      expect(inspectObjectId(next())).toMatchObject({ machine, pid: 0xabcd, counter: 1 });
    }
    expect(() => createObjectId({ pid: 1 })).toThrow(TypeError);
    expect(() => createObjectId({ machine: 2 ** 24, pid: 1 })).toThrow(RangeError);
  });

  test('bounds hold exactly the ids of their seconds', () => {
    fc.assert(
      fc.property(anyTime, fc.nat(3000), fc.integer({ min: -2000, max: 5000 }), (from, length, shift) => {
        fc.pre(from + 5000 <= LAST && from + shift >= 0);
        const { min, max } = objectIdBounds(from, from + length);
        const [id, at] = [objectId(from + shift), second(from + shift)];
        expect(id >= min && id <= max).toBe(at >= second(from) && at <= second(from + length));
      }),
    );
    expect(objectIdBounds(0, LAST)).toEqual({ min: '0'.repeat(24), max: 'f'.repeat(24) });
    expect(() => objectIdBounds(2, 1)).toThrow(RangeError);
  });
});

describe('the class', () => {
  test('agrees with the bson package both ways, and orders as bytes do', () => {
    fc.assert(
      fc.property(anyBytes, anyBytes, (bytes, other) => {
        const [ours, theirs] = [new ObjectId(bytes), new bson.ObjectId(bytes)];
        expect([ours.id, `${ours}`, ours.getTimestamp()]).toEqual([
          bytes,
          `${theirs}`,
          theirs.getTimestamp(),
        ]);
        expect([new bson.ObjectId(ours).equals(theirs), theirs.equals(ours), ours.equals(theirs)]).toEqual([
          true,
          true,
          true,
        ]);
        for (const form of [theirs, ours, ours.toExtendedJSON(), toHex(bytes).toUpperCase()])
          expect(new ObjectId(form)).toEqual(ours);
        expect(ours.compare(other)).toBe(Buffer.compare(bytes, other));
      }),
    );
  });

  test('the bson serializer refuses it, and never stores something else', () => {
    expect(() => bson.serialize({ _id: new ObjectId() })).toThrow(bson.BSONError);
  });

  test('shares no bytes with the caller', () => {
    const bytes = Buffer.from(`ff${ID}`, 'hex');
    const id = new ObjectId(bytes, 1);
    bytes.fill(0);
    id.id.fill(0);
    expect(JSON.stringify(id)).toBe(`"${ID}"`);
    expect(() => id.writeTo(bytes, 2)).toThrow(RangeError);
  });

  test('createFromTime takes seconds', () => {
    expect(`${ObjectId.createFromTime(2 ** 32 - 1)}`).toBe(`${bson.ObjectId.createFromTime(2 ** 32 - 1)}`);
    for (const rest of [ID.slice(8), fromHex(ID.slice(8))])
      expect(`${ObjectId.createFromTime(0x507f1f77, rest)}`).toBe(ID);
    expect(() => ObjectId.createFromTime(Date.now())).toThrow(RangeError);
  });

  test('refuses what only looks like an id', () => {
    const others = [
      'twelve chars',
      { length: 12 },
      { $oid: ID, more: 1 },
      { _bsontype: 'ObjectId', id: ID },
      `${ID}\n`,
    ];
    for (const bad of [...others, ...lookAlikes(ID), ...NOT_TEXT.slice(1)]) {
      expect([isObjectId(bad), ObjectId.isValid(bad), new ObjectId(ID).equals(bad)]).toEqual([
        false,
        false,
        false,
      ]);
      expect(() => new ObjectId(bad)).toThrow(TypeError);
    }
    expect(() => new ObjectId(new Uint8Array(13))).toThrow(RangeError);
    expect(() => new ObjectId().compare()).toThrow(TypeError);
  });
});

test.each([
  ` ${ID.toUpperCase()}\r\n`,
  `ObjectId("${ID}")`,
  `new ObjectId('${ID}')`,
  `{"$oid": "${ID}"}`,
  `{ $oid: '${ID}' }`,
])('normalizes %j', (text) => {
  expect(normalizeObjectId(text)).toBe(ID);
  expect(() => normalizeObjectId(`${text}"`)).toThrow(TypeError);
});
