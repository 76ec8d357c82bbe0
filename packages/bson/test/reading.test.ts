import { caught, runModule } from '@ids/testing';
import { build } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  at,
  Binary,
  BSONError,
  BSONType,
  BsonReader,
  DateTime,
  deserialize,
  exclude,
  Int32,
  include,
  Long,
  lookup,
  merge,
  readDocuments,
  serialize,
  Timestamp,
  UUID,
} from '../src/index.ts';
import { everyType } from './helpers.ts';

async function collect(documents) {
  const all = [];
  for await (const document of documents) all.push(document);
  return all;
}

describe('readDocuments', () => {
  const documents = [{}, { a: 'é'.repeat(50), b: new Binary(Uint8Array.of(1)) }, { c: 1 }];
  const dump = Buffer.concat(documents.map((document) => serialize(document)));

  test('takes chunks of any size, even in one reused buffer', async () => {
    for (let size = 1; size <= dump.length; size++) {
      async function* chunks() {
        const reused = Buffer.alloc(size);
        for (let from = 0; from < dump.length; from += size)
          yield reused.subarray(0, dump.copy(reused, 0, from));
      }
      expect(await collect(readDocuments(chunks()))).toEqual(documents);
      expect(Buffer.concat(await collect(readDocuments(chunks(), { asBytes: true })))).toEqual(dump);
    }
  });

  test('names the document and its offset in the stream', async () => {
    await expect(collect(readDocuments([dump.subarray(0, -1)]))).rejects.toThrow(
      `Document 3: The input ends 11 bytes into a document at offset ${dump.length - 12}`,
    );
    await expect(collect(readDocuments([dump.with(9, 0x42)]))).rejects.toThrow(
      'Document 2: Unknown type 0x42 at offset 9',
    );
  });

  test('refuses a size past the limit at once, and allocates nothing for one below it', async () => {
    let grown;
    function* source(size) {
      const before = process.memoryUsage().arrayBuffers;
      yield Buffer.from(Int32Array.of(size, 0).buffer);
      grown = process.memoryUsage().arrayBuffers - before;
    }
    await expect(collect(readDocuments(source(2 ** 26 + 1)))).rejects.toThrow('over the limit');
    expect(grown).toBeUndefined();
    await expect(collect(readDocuments(source(2 ** 26)))).rejects.toThrow('ends 8 bytes');
    expect(grown).toBeLessThan(2 ** 20);
  });
});

describe('BsonReader', () => {
  test('has a method for every type', () => {
    const all = everyType();
    const reader = new BsonReader(serialize(all));
    reader.readStartDocument();
    expect([reader.readDouble('double'), reader.readString('string')]).toEqual([all.double, all.string]);
    expect([reader.readBsonType(), reader.currentName, reader.state]).toEqual([
      BSONType.object,
      'object',
      'name',
    ]);
    reader.skipName();
    reader.skipValue();
    reader.readStartArray('array');
    expect([reader.readInt32(), reader.currentName, reader.readValue()]).toEqual([1, undefined, [null]]);
    reader.readEndArray();
    expect([reader.peekBinarySize(), reader.peekBinarySubType()]).toEqual([3, 2]);
    const methods =
      'Binary Undefined ObjectId Boolean DateTime Null RegularExpression DBPointer JavaScript Symbol JavaScriptWithScope Int32 Timestamp Int64 Decimal128 MinKey MaxKey'.split(
        ' ',
      );
    const expected = Object.entries({
      ...all,
      undefined,
      symbol: 's',
      minKey: undefined,
      maxKey: undefined,
    }).slice(4);
    expect(expected.map(([name], index) => [name, reader[`read${methods[index]}`](name)])).toEqual(expected);
    reader.readEndDocument();
    expect(reader.state).toBe('done');
  });

  test('a call out of turn names the state, and passes no value', () => {
    const reader = new BsonReader(serialize({ a: 1 }));
    expect(() => reader.readName()).toThrow('the state is initial');
    expect(() => reader.reset()).toThrow('needs a mark');
    reader.readStartDocument();
    reader.mark();
    expect(() => reader.readEndDocument()).toThrow('the state is name');
    expect(() => reader.readString()).toThrow('needs the type string, but found int');
    expect(() => reader.readInt32('b')).toThrow('expected the name "b", but found "a"');
    expect(reader.readInt32('a')).toBe(1);
    expect(() => reader.readEndArray()).toThrow('the state is endOfDocument');
    reader.readEndDocument();
    expect(() => reader.readBsonType()).toThrow('the state is done');
    reader.reset();
    expect(reader.readName()).toBe('a');
  });
});

describe('the document helpers', () => {
  const document = { a: { b: [{ c: 'x' }], 'd.e': 1 }, map: new Map([['k', null]]), long: new Long(1) };

  test('lookup reads real fields alone', () => {
    expect([lookup(document, 'a.b.0.c'), lookup(document, ['a', 'd.e']), lookup(document, 'map.k')]).toEqual([
      'x',
      1,
      null,
    ]);
    for (const path of ['z', 'a.b.length', 'constructor', 'a.__proto__', 'a.b.0.c.0', 'long.low', 'map.k.x'])
      expect(lookup(document, path)).toBeUndefined();
  });

  test('at checks the type', () => {
    const all = everyType();
    for (const name of Object.keys(all)) {
      expect(at(all, name, name)).toBe(all[name]);
      expect(() => at(all, name, name === 'bool' ? 'string' : 'bool')).toThrow(
        `but found ${name} at ${name}`,
      );
    }
    expect(['number', 'double', 'long'].map((type) => at(all, 'int', type))).toEqual([-7, -7, -7]);
    expect(() => at(all, 'z.y', 'null')).toThrow('Expected null, but found nothing at z.y');
    expect(() => at(all, 'int', 'integer')).toThrow(TypeError);
  });

  test('plain documents give a plain one', () => {
    expect(structuredClone(merge({ name: 'x' }, { 2024: 1 }))).toEqual({ name: 'x', 2024: 1 });
  });

  test('include, exclude and merge keep order and odd keys', () => {
    const first = deserialize(
      serialize(
        new Map([
          ['b', 'x'],
          ['1', 'y'],
          ['__proto__', null],
        ]),
      ),
      { lossless: true },
    );
    const results = [
      include(first, ['1', 'b', 'z']),
      exclude(first, ['b']),
      merge(first, { b: 'lost', 0: 'z' }),
    ];
    expect(results.map((each) => JSON.stringify(each))).toEqual([
      '{"b":"x","1":"y"}',
      '{"1":"y","__proto__":null}',
      '{"b":"x","1":"y","__proto__":null,"0":"z"}',
    ]);
  });
});

describe('the value classes', () => {
  test('DateTime writes and reads what Date does', () => {
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), (date) => {
        expect([
          new DateTime(date).toISOString(),
          DateTime.fromISOString(date.toISOString()).toDate(),
        ]).toEqual([date.toISOString(), date]);
      }),
    );
  });

  test('Long agrees with bigint', () => {
    const half = fc.bigInt(-(2n ** 62n), 2n ** 62n - 1n);
    fc.assert(
      fc.property(half, half, (a, b) => {
        const long = Long.fromString(`${a}`);
        expect([
          long.add(b).toBigInt(),
          `${long.subtract(`${b}`)}`,
          long.lessThan(new Long(b)),
          long.isNegative(),
        ]).toEqual([a + b, `${a - b}`, a < b, a < 0]);
      }),
    );
  });

  test('nothing wraps or rounds', () => {
    for (const make of [
      () => Long.MAX_VALUE.add(1),
      () => Long.MIN_VALUE.negate(),
      () => Long.fromBits(-1, -1, true),
      () => Long.fromNumber(2 ** 53),
      () => new Long('1x'),
      () => Long.fromString('10', 16),
      () => new Int32(1.5),
      () => new Int32(2 ** 31),
      () => new Timestamp(-1n),
      () => new Binary(new Uint8Array(), 256),
      () => new UUID('a'),
      () => new DateTime(1.5),
      () => DateTime.fromISOString('2025-02-30'),
    ]) {
      expect(caught(make)).toBeInstanceOf(BSONError);
    }
    expect(`${new UUID()}`).toMatch(/^\w{8}-\w{4}-4\w{3}-[89ab]\w{3}-\w{12}$/);
  });

  test('are known across the ESM and the CJS copy', () => {
    const script = `
      import * as esm from '@ids/bson';
      import { createRequire } from 'node:module';
      const cjs = createRequire(process.cwd() + '/')('@ids/bson');
      const { a } = cjs.deserialize(esm.serialize({ a: new cjs.UUID() }));
      console.log(a.constructor.name, a instanceof esm.UUID, a instanceof esm.Binary, new cjs.Binary() instanceof esm.UUID, new cjs.BSONError('') instanceof esm.BSONError);`;
    expect(runModule(script)).toBe('UUID true true false true');
  });
});

test('deserialize alone brings neither Extended JSON, the reader nor the encoder', async () => {
  const bundle = async (names) =>
    (
      await build({
        stdin: { contents: `export { ${names} } from '@ids/bson'`, resolveDir: '.' },
        bundle: true,
        format: 'esm',
        write: false,
      })
    ).outputFiles[0].text;
  const [alone, all] = [await bundle('deserialize'), await bundle('EJSON, BsonReader, serialize')];
  for (const word of ['$regularExpression', 'Invalid JSON', 'readBsonType', 'checkKeys'])
    expect([alone.includes(word), all.includes(word)]).toEqual([false, true]);
});
