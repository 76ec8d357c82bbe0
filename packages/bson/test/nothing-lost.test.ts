import { runInNewContext } from 'node:vm';
import { caught, fromHex, toHex } from '@ids/testing';
import { expect, test } from 'vitest';
import {
  Binary,
  BSONError,
  BSONRegExp,
  Code,
  DateTime,
  DBRef,
  Double,
  deserialize,
  deserializeStream,
  EJSON,
  Long,
  serialize,
  serializeWithBufferAndIndex,
} from '../src/index.ts';
import { everyType, nested } from './helpers.ts';

const lossless = { lossless: true };
const again = (document, options) => deserialize(serialize(document), options);
const viaJson = (document, options) => EJSON.parse(EJSON.stringify(document, options), options);
const ROUND_TRIPS = [
  again,
  (document) => again(document, lossless),
  viaJson,
  (document) => viaJson(document, { relaxed: false }),
  (document) => viaJson(document, lossless),
];

/** Both writers refuse the document at this path. */
function expectRefusal(document, path, reason) {
  for (const write of [serialize, EJSON.stringify]) {
    const error = caught(() => write(document));
    expect(error).toBeInstanceOf(BSONError);
    expect(error).toMatchObject({ path, message: expect.stringContaining(reason) });
  }
}

test.each([2n ** 53n + 1n, -(2n ** 53n) - 1n, 2n ** 63n - 1n, -(2n ** 63n)])(
  'the int64 %s is exact in every mode',
  (n) => {
    for (const trip of [...ROUND_TRIPS, (document) => again(document, { promoteLongs: false })])
      expect(trip({ n }).n).toStrictEqual(new Long(n));
    expect([
      again({ n }, { useBigInt64: true }),
      viaJson({ n }, { useBigInt64: true }),
      EJSON.stringify({ n }),
    ]).toEqual([{ n }, { n }, `{"n":${n}}`]);
    expect(() => new Long(n).toNumber()).toThrow(BSONError);
  },
);

test('a number that would be rounded is refused', () => {
  for (const n of [2n ** 63n, -(2n ** 63n) - 1n]) expectRefusal({ a: [n] }, 'a.0', '64 signed bits');
  for (const text of [
    '9223372036854775809',
    '1e999',
    '1e-999',
    '{"$numberInt":"2147483648"}',
    '{"$numberInt":"1.5"}',
    '{"$numberLong":"9223372036854775808"}',
    '{"$date":"2025-01-01T00:00:00.0001Z"}',
  ]) {
    expect(() => EJSON.parse(text)).toThrow(BSONError);
  }
  for (const n of [2 ** 60, 1e20, 1e300, 5e-324]) expect(viaJson({ n }).n).toBe(n);
  expect(EJSON.parse(JSON.stringify(2 ** 65))).toBe(2 ** 65);
});

test('-0, NaN and the payload of a NaN survive', () => {
  for (const trip of ROUND_TRIPS)
    expect(trip({ a: [-0, Number.NaN, -Infinity] }).a.map(Number)).toEqual([-0, Number.NaN, -Infinity]);
  const signalling = '10000000016400120000000000f0ff00';
  const document = deserialize(fromHex(signalling), lossless);
  expect(toHex(serialize(document))).toBe(signalling);
  const told = [];
  EJSON.stringify(
    { ...document, usual: new Double(Number.NaN) },
    { onInexact: (message) => told.push(message) },
  );
  expect(told).toEqual(["JSON cannot hold a NaN's payload at d"]);
});

test('__proto__ and its like are ordinary fields', () => {
  const json = '{"__proto__":{"admin":true},"constructor":"a","toBSON":"b","hasOwnProperty":"c"}';
  for (const trip of ROUND_TRIPS) {
    const document = trip(JSON.parse(json));
    expect([
      Object.getPrototypeOf(document) === Object.prototype,
      document.admin,
      JSON.stringify(document),
    ]).toEqual([true, undefined, json]);
  }
});

test('inherited fields are not written', () => {
  const document = Object.assign(Object.create({ admin: true }), { name: 'a' });
  for (const trip of ROUND_TRIPS) expect(Object.keys(trip(document))).toEqual(['name']);
});

test('integer-like keys keep their order in lossless mode, through changes too', () => {
  const bytes = serialize(
    new Map([
      ['b', 1],
      ['2', 2],
      [
        '1',
        new Map([
          ['9', 1],
          ['0', 2],
        ]),
      ],
    ]),
  );
  for (const document of [deserialize(bytes, lossless), viaJson(deserialize(bytes, lossless), lossless)]) {
    expect(serialize(document)).toEqual(bytes);
    document[0] = 'new';
    delete document[2];
    expect(EJSON.stringify(document)).toBe('{"b":1,"1":{"9":1,"0":2},"0":"new"}');
  }
});

test('data cannot pose as a BSON type', () => {
  const posing = { _bsontype: 'Code', code: 'x', $type: 'a' };
  for (const trip of ROUND_TRIPS) {
    expect(trip({ posing })).toStrictEqual({ posing });
    expect(trip({ a: Object.assign(Object.create(posing), { b: 'c' }) })).toStrictEqual({ a: { b: 'c' } });
  }
  expect(() => EJSON.stringify({ a: { $numberInt: '1' } })).toThrow(
    'looks like a type wrapper at a.$numberInt',
  );
});

test.each(['\ufffd', '\ufeffa', 'a\0b', '🔑'])('the text %j survives, short or long', (unit) => {
  for (const text of [unit, unit.repeat(40), unit.repeat(9000)]) {
    const document = { [text.replaceAll('\0', '')]: text };
    for (const trip of ROUND_TRIPS) expect(trip(document)).toEqual(document);
  }
});

test('invalid UTF-8 is refused, with its offset', () => {
  for (const bad of [[0xff], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xe2, 0x82]]) {
    for (const text of ['abc', 'abc'.repeat(30)]) {
      for (const [document, offset] of [
        [{ k: text }, 11],
        [{ [text]: 1 }, 5],
      ]) {
        const bytes = serialize(document);
        bytes.set(bad, offset);
        expect(caught(() => deserialize(bytes))).toMatchObject({
          offset,
          message: `Invalid UTF-8 at offset ${offset}`,
        });
      }
    }
  }
  for (const document of [{ a: '\ud800' }, { '\udc00': 1 }, { a: `${'x'.repeat(99)}\ud800` }])
    expect(() => serialize(document)).toThrow('surrogate');
});

test('what BSON cannot hold is refused, with its path', () => {
  const cycle = { a: [{}] };
  cycle.a[0].back = cycle;
  expectRefusal(cycle, 'a.0.back', 'circular');
  expectRefusal({ ok: {}, a: { 'b\0': 1 } }, 'a.b\0', 'NUL');
  expectRefusal({ a: new Map([[1, 2]]) }, 'a', 'keys of a Map');
  expectRefusal({ a() {} }, 'a', 'serializeFunctions');
  for (const a of [
    new Set([1]),
    Symbol('a'),
    new Float32Array(1),
    new ArrayBuffer(1),
    Promise.resolve(),
    new Error('a'),
    new Date(Number.NaN),
    /a/y,
  ])
    expectRefusal({ a }, 'a', '');
  for (const root of [[], null, 'a', new Date(), new Long(1)])
    expect(() => serialize(root)).toThrow('Expected a document');
  const shared = { x: 1 };
  expect(again({ a: shared, b: shared })).toEqual({ a: shared, b: shared });
});

test('a repeated key is refused', () => {
  const bytes = serialize({ a: 1, b: 2 });
  bytes[12] = 97;
  expect(() => deserialize(bytes)).toThrow('"a" occurs twice at offset 11');
  const around = Buffer.from(serialize({ a: { a: { a: 1 } }, b: 2 }));
  around[around.lastIndexOf('b')] = 97;
  expect(() => deserialize(around)).toThrow('occurs twice');
  expect(() => EJSON.parse('{"a":1,"a":2}')).toThrow('twice');
});

test.each(['', 'é', '🔑 and a long name'])('the key %j is refused twice, whatever its types', (key) => {
  const fields = [1, 'text'].map((value) => serialize({ [key]: value }).subarray(4, -1));
  const bytes = Buffer.concat([Buffer.alloc(4), ...fields, Buffer.alloc(1)]);
  bytes.writeInt32LE(bytes.length);
  expect(() => deserialize(bytes)).toThrow('occurs twice');
});

test.each([
  [2n ** 63n - 1n, '+292278994-08-17T07:12:55.807Z'],
  [-(2n ** 63n), '-292275055-05-16T16:47:04.192Z'],
  [8640000000000001n, '+275760-09-13T00:00:00.001Z'],
])('the date %s, outside the range of Date, is kept', (millis, iso) => {
  const date = new DateTime(millis);
  for (const trip of ROUND_TRIPS) expect(trip({ date })).toStrictEqual({ date });
  expect([date.toISOString(), DateTime.fromISOString(iso)]).toEqual([iso, date]);
  expect(() => date.toDate()).toThrow(BSONError);
});

test('a toBSON or a getter may itself serialize', () => {
  const inner = { text: 'x'.repeat(50_000) };
  const document = {
    first: 'a',
    hook: { toBSON: () => serialize(inner) },
    get lazy() {
      return serialize(inner);
    },
    last: 'z',
  };
  expect(again(document, { promoteBuffers: true })).toEqual({
    first: 'a',
    hook: serialize(inner),
    lazy: serialize(inner),
    last: 'z',
  });
  const endless = { toBSON: () => ({ endless }) };
  expect(() => serialize(endless)).toThrow('200 levels');
});

test('decoded values share no memory with the input unless asked, and results none with each other', () => {
  const input = Buffer.concat([Buffer.alloc(3), serialize({ ...everyType(), raw: [{ a: 1 }] })]).subarray(3);
  const options = { lossless: true, fieldsAsRaw: { raw: true } };
  const [copied, aliased] = [
    deserialize(input, options),
    deserialize(input, { ...options, aliasInput: true }),
  ];
  const before = serialize(copied);
  input.fill(0);
  expect([serialize(copied), copied.raw[0]]).toEqual([before, serialize({ a: 1 })]);
  expect(before.buffer.byteLength).toBe(before.length);
  expect([...aliased.binData.buffer]).toEqual([0, 0, 0]);
});

test('the options of serialize', () => {
  const document = { a: undefined, b: [undefined] };
  expect(again(document)).toStrictEqual({ b: [null] });
  expect(deserialize(serialize(document, { ignoreUndefined: false }))).toEqual({ a: null, b: [null] });
  const f = () => process.exit(1);
  expect(deserialize(serialize({ f }, { serializeFunctions: true }))).toStrictEqual({
    f: new Code(String(f)),
  });
  for (const key of ['$a', 'a.b', '$refs'])
    expect(() => serialize({ x: { [key]: 1 } }, { checkKeys: true })).toThrow(`at x.${key}`);
  const reference = new DBRef('a.b', 1, 'db', { c: 2 });
  expect(deserialize(serialize({ reference }, { checkKeys: true }))).toStrictEqual({ reference });
});

test('a RegExp keeps its meaning, and values of another realm their types', () => {
  const [extended, possessive] = [new BSONRegExp('a b', 'x'), new BSONRegExp('a++')];
  expect(again({ a: [/a.b/gimsu, extended, possessive] }).a).toEqual([/a.b/imsu, extended, possessive]);
  const foreign = runInNewContext('({ a: [new Date(1), /a/, new Map([["b", 1]]), Uint8Array.of(1)] })');
  expect(again(foreign)).toStrictEqual({ a: [new Date(1), /a/, { b: 1 }, new Binary(Uint8Array.of(1))] });
});

test('buffers are used whole or not at all', () => {
  const target = new Uint8Array(26);
  expect(serializeWithBufferAndIndex({ a: 1 }, target, { index: 2 })).toBe(13);
  expect(() => serializeWithBufferAndIndex({ ab: 2 }, target, { index: 14 })).toThrow(RangeError);
  const documents = ['kept'];
  expect(() => deserializeStream(target, 2, 2, documents, 1)).toThrow('offset 14');
  expect([documents, toHex(target.subarray(14))]).toEqual([['kept'], '00'.repeat(12)]);
  serializeWithBufferAndIndex({ b: 2 }, target, { index: 14 });
  expect([deserializeStream(target, 2, 2, documents, 1), documents]).toEqual([
    26,
    ['kept', { a: 1 }, { b: 2 }],
  ]);
  expect(deserialize(target, { index: 2, allowObjectSmallerThanBufferSize: true })).toEqual({ a: 1 });
});

test.each([
  [200, {}],
  [1000, { maxDepth: 1000 }],
])('%i levels work, and one more is refused', (levels, options) => {
  for (const wrap of [undefined, (scope) => ({ a: new Code('', scope) })]) {
    const bytes = serialize(nested(levels, wrap), options);
    const json = EJSON.stringify(deserialize(bytes, options), options);
    expect(serialize(EJSON.parse(json, options), options)).toEqual(bytes);
    const lower = { maxDepth: levels - 1 };
    for (const call of [
      () => serialize(nested(levels + 1, wrap), options),
      () => deserialize(bytes, lower),
      () => EJSON.parse(json, lower),
    ])
      expect(call).toThrow('levels');
  }
  expect(() => EJSON.parse('['.repeat(1e7), options)).toThrow('levels');
});

test('maxSize is exact', () => {
  for (const a of ['é'.repeat(20), 'x'.repeat(1e5), 1, new Uint8Array(9)]) {
    const { length } = serialize({ a });
    const bytes = serialize({ a }, { maxSize: length });
    deserialize(bytes, { maxSize: length });
    for (const call of [
      () => serialize({ a }, { maxSize: length - 1 }),
      () => deserialize(bytes, { maxSize: length - 1 }),
    ])
      expect(call).toThrow('over the limit');
  }
  expect(() => serialize({ a: new Uint8Array(2 ** 26) })).toThrow('limit of 67108864');
});

test('a pattern that JavaScript would read another way stays as it is', () => {
  const a = ['\\Aabc\\z', '^[[:alpha:]]+$', '\\p{L}'].map((pattern) => new BSONRegExp(pattern));
  expect(again({ a })).toStrictEqual({ a });
});

test('keys that V8 cannot hash are limited, so that time stays linear', () => {
  const withKeys = (count) =>
    new Map(Array.from({ length: count }, (_, at) => [`${at}`.padStart(16384, 'k'), 1]));
  for (const trip of [again, viaJson]) {
    expect(Object.keys(trip(withKeys(100)))).toHaveLength(100);
    expect(() => trip(withKeys(101))).toThrow('More than 100 keys');
  }
});

test('Extended JSON as objects keeps an int64, and lossless mode rounds no integer', () => {
  const json = EJSON.serialize({ small: 1n, large: Long.MAX_VALUE });
  expect(json).toEqual({ small: 1, large: { $numberLong: '9223372036854775807' } });
  expect(EJSON.deserialize(json)).toStrictEqual({ small: 1, large: Long.MAX_VALUE });
  expect(() => EJSON.parse('12345678901234567000', lossless)).toThrow('would round');
});

test('raw leaves the inner documents as bytes', () => {
  expect(again({ a: { b: 1 }, c: [{}], d: 2 }, { raw: true })).toEqual({
    a: serialize({ b: 1 }),
    c: [serialize({})],
    d: 2,
  });
});
