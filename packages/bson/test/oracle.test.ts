import { toHex } from '@ids/testing';
import * as peer from 'bson';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ours from '../src/index.ts';
import { everyType } from './helpers.ts';

const text = fc.oneof(fc.string(), fc.string({ unit: 'binary', maxLength: 60, size: 'max' }));
const key = text.filter((each) => !/^[$\d]|\0|^__proto__$|^_bsontype$/.test(each));
const uint32 = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const double = fc.double({ noNaN: true });
const decimalText = fc
  .tuple(
    fc.bigInt(1n - 10n ** 34n, 10n ** 34n - 1n),
    fc.oneof(fc.integer({ min: -45, max: 5 }), fc.integer({ min: -6176, max: 6111 })),
  )
  .map((parts) => parts.join('E'));

// Each generated value is a recipe, so that it can be built from either package's classes.
const of = (arbitrary, build = (_, value) => value) =>
  arbitrary.map((value) => (types) => build(types, value));
const { document } = fc.letrec((tie) => ({
  document: of(fc.dictionary(key, tie('value'), { maxKeys: 6 }), (types, fields) =>
    Object.fromEntries(Object.entries(fields).map(([name, build]) => [name, build(types)])),
  ),
  value: fc.oneof(
    { maxDepth: 4 },
    of(
      fc.oneof(
        text,
        fc.integer(),
        double,
        fc.boolean(),
        fc.constant(null),
        fc.date({ noInvalidDate: true }),
        fc.uint8Array(),
        fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      ),
    ),
    of(fc.array(tie('value'), { maxLength: 12 }), (types, items) => items.map((build) => build(types))),
    tie('document'),
    of(fc.integer(), ({ Int32 }, value) => new Int32(value)),
    of(double, ({ Double }, value) => new Double(value)),
    of(fc.tuple(fc.integer(), fc.integer()), ({ Long }, halves) => Long.fromBits(...halves)),
    of(decimalText, ({ Decimal128 }, value) => Decimal128.fromString(value)),
    of(bytes(12), ({ ObjectId }, value) => new ObjectId(value)),
    of(bytes(16), ({ UUID }, value) => new UUID(value)),
    of(
      fc.tuple(fc.uint8Array({ maxLength: 99, size: 'max' }), fc.constantFrom(0, 1, 2, 3, 5, 8, 128, 255)),
      ({ Binary }, args) => new Binary(...args),
    ),
    of(fc.record({ t: uint32, i: uint32 }), ({ Timestamp }, value) => new Timestamp(value)),
    of(fc.tuple(key, fc.constantFrom('', 'i', 'xmi')), ({ BSONRegExp }, args) => new BSONRegExp(...args)),
    of(text, ({ BSONSymbol }, value) => new BSONSymbol(value)),
    of(
      fc.tuple(text, fc.option(tie('document'))),
      (types, [code, scope]) => new types.Code(code, scope?.(types)),
    ),
    of(fc.constantFrom('MinKey', 'MaxKey'), (types, name) => new types[name]()),
    of(fc.constantFrom('db', undefined), ({ DBRef }, db) => new DBRef('c', 'id', db, { extra: 'x' })),
  ),
}));

const check = (arbitrary, predicate) => fc.assert(fc.property(arbitrary, predicate), { numRuns: 500 });
const exact = { promoteValues: false, bsonRegExp: true };

test("we write the same bytes, from our values and from the bson package's", () => {
  check(document, (build) => {
    const expected = toHex(peer.serialize(build(peer)));
    expect([toHex(ours.serialize(build(ours))), toHex(ours.serialize(build(peer)))]).toEqual([
      expected,
      expected,
    ]);
    expect(ours.calculateObjectSize(build(ours))).toBe(expected.length / 2);
  });
});

test('we read the same values, under each option', () => {
  check(document, (build) => {
    const encoded = peer.serialize(build(peer));
    expect(toHex(ours.serialize(ours.deserialize(encoded, { lossless: true })))).toBe(toHex(encoded));
    for (const options of [
      {},
      exact,
      { promoteLongs: false },
      { useBigInt64: true },
      { promoteBuffers: true },
    ]) {
      const all = { ...options, bsonRegExp: true };
      expect(toHex(ours.serialize(ours.deserialize(encoded, all)))).toBe(
        toHex(peer.serialize(peer.deserialize(encoded, all))),
      );
    }
  });
});

test('each reads the canonical JSON of the other', () => {
  check(document, (build) => {
    const encoded = peer.serialize(build(peer));
    const [theirs, own] = [
      peer.EJSON.stringify(peer.deserialize(encoded, exact), { relaxed: false }),
      ours.EJSON.stringify(build(ours), { relaxed: false }),
    ];
    expect(toHex(ours.serialize(ours.EJSON.parse(theirs, { lossless: true })))).toBe(toHex(encoded));
    expect(toHex(peer.serialize(peer.EJSON.parse(own, { relaxed: false })))).toBe(toHex(encoded));
    expect(ours.EJSON.stringify(build(peer), { relaxed: false })).toBe(own);
  });
});

test('a Decimal128 is spelled the same', () => {
  check(decimalText, (value) => String(new ours.Decimal128(value)) === String(new peer.Decimal128(value)));
});

test('plain JSON is read and indented as JSON itself does', () => {
  const safe = (_, value) => (Math.abs(value) > 2 ** 53 || Math.abs(value) < 1e-6 ? 0 : value);
  check(
    fc.json({ stringUnit: 'grapheme' }).filter((json) => !json.includes('\\u0000')),
    (json) => {
      const value = JSON.parse(json, safe);
      expect(ours.EJSON.parse(JSON.stringify(value, null, '\t'))).toEqual(value);
      expect(ours.EJSON.stringify(value, null, 2)).toBe(JSON.stringify(value, null, 2));
    },
  );
});

test('the bson package refuses our classes, and stores none as something else', () => {
  for (const value of Object.values(everyType()).filter((each) => each?._bsontype))
    expect(() => peer.serialize({ value })).toThrow(peer.BSONError);
});

test("the bson package's odd values are written as what they are", () => {
  const roomy = new peer.Binary();
  roomy.put(7);
  expect(toHex(ours.serialize({ roomy }))).toBe(toHex(peer.serialize({ roomy })));
  expect(() => ours.serialize({ a: peer.Long.MAX_UNSIGNED_VALUE })).toThrow('64 signed bits');
});

test("a UUID equals the bson package's", () => {
  const theirs = new peer.UUID();
  expect([new ours.UUID(`${theirs}`).equals(theirs), new ours.UUID().equals(theirs)]).toEqual([true, false]);
});
