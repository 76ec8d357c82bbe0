import { expect, test } from 'vitest';
import { Code, DBRef, deserialize, Long, serialize } from '../src/index.ts';
import { again, expectRefusal } from './round-trips.ts';

const POOLED = { pooled: true };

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

test('a result has its own buffer, unless it is pooled', () => {
  const [own, first, second] = [serialize({}), serialize({}, POOLED), serialize({}, POOLED)];
  expect([own.buffer.byteLength, first.buffer === second.buffer]).toEqual([5, true]);
  expect(() => serialize({}, { pooled: 1 })).toThrow('pooled must be true or false');
});

test('a pooled result has the same bytes, and no later call changes it', () => {
  const documents = Array.from({ length: 400 }, (_, at) => ({
    at,
    text: 'é'.repeat(at % 50 === 49 ? at * 40 : at),
    inner: { toBSON: () => (at % 7 ? at : serialize({ at }, POOLED)) },
  }));
  const results = documents.map((document, at) => {
    if (at % 90 === 0) expect(() => serialize({ text: 'x', bad: Symbol() }, POOLED)).toThrow('at bad');
    return serialize(document, POOLED);
  });
  expect(results.map((bytes) => bytes.join())).toEqual(documents.map((each) => serialize(each).join()));
});

test('maxSize counts a pooled document alone, and a transferred pool is replaced', () => {
  const { buffer } = serialize({ text: 'x'.repeat(100) }, POOLED);
  expect(serialize({ a: 1 }, { ...POOLED, maxSize: 12 })).toHaveLength(12);
  structuredClone(buffer, { transfer: [buffer] });
  expect(serialize({ a: 1 }, POOLED)).toEqual(serialize({ a: 1 }));
  expect(() => serialize({ a: 1 }, { ...POOLED, maxSize: 11 })).toThrow('limit of 11 bytes');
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
