import { expect, test } from 'vitest';
import { deserialize, EJSON, serialize } from '../src/index.ts';
import { ROUND_TRIPS, viaJson } from './round-trips.ts';

const lossless = { lossless: true };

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

test('a repeated key is refused', () => {
  const bytes = serialize({ a: 1, b: 2 });
  bytes[12] = 97;
  expect(() => deserialize(bytes)).toThrow('"a" occurs twice at offset 11');
  const around = Buffer.from(serialize({ a: { a: { a: 1 } }, b: 2 }));
  around[around.lastIndexOf('b')] = 97;
  expect(() => deserialize(around)).toThrow('occurs twice');
  expect(() => EJSON.parse('{"a":1,"a":2}')).toThrow('twice');
});

test('renameRepeatedKey keeps a repeated key under the name that it returns', () => {
  const bytes = Buffer.from(serialize({ a: 1, b: 2 }));
  bytes[bytes.indexOf('b')] = 97;
  const read = (renameRepeatedKey, from = bytes) => deserialize(from, { renameRepeatedKey });
  expect(read((key, offset) => `${key}@${offset}`)).toEqual({ a: 1, 'a@11': 2 });
  expect(read((key) => key)).toEqual({ a: 2 });
  expect(() => read(() => {})).toThrow(/renameRepeatedKey must be a string/);
  expect(() => read(true)).toThrow(/renameRepeatedKey must be a function/);

  // A later field may have the new name already.
  const three = Buffer.from(serialize({ a: 1, b: 2, a_: 3 }));
  three[three.indexOf('b')] = 97;
  expect(read((key) => `${key}_`, three)).toEqual({ a: 1, a_: 2, a__: 3 });
});

test.each(['', 'é', '🔑 and a long name'])('the key %j is refused twice, whatever its types', (key) => {
  const fields = [1, 'text'].map((value) => serialize({ [key]: value }).subarray(4, -1));
  const bytes = Buffer.concat([Buffer.alloc(4), ...fields, Buffer.alloc(1)]);
  bytes.writeInt32LE(bytes.length);
  expect(() => deserialize(bytes)).toThrow('occurs twice');
});
