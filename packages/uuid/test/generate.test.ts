import { resetRandom } from '@ids/random';
import { cyclingSource, firstOutOfOrder, fromHex, runModule, scriptedClock } from '@ids/testing';
import fc from 'fast-check';
import * as peer from 'uuid';
import { describe, expect, test } from 'vitest';
import * as ours from '../src/index.ts';

const { createV1, createV4, createV6, createV7, uuidTime, v1, v3, v4, v5, v6, v7, v8, v8Sha256, v8Time } =
  ours;
const bytesOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const many = (count, make) => Array.from({ length: count }, () => make());
const EXAMPLE_TIME = Date.parse('2022-02-22T14:22:22-05:00');

test('the examples of RFC 9562', () => {
  const fields = { msecs: EXAMPLE_TIME, clockseq: 0x33c8, node: fromHex('9f6bdeced846') };
  expect(v1(fields)).toBe('c232ab00-9414-11ec-b3c8-9f6bdeced846');
  expect(v3('www.example.com', v3.DNS)).toBe('5df41881-3aed-3515-88a7-2f4a814cf09e');
  expect(v4({ random: fromHex('919108f752d133205bacf847db4148a8') })).toBe(
    '919108f7-52d1-4320-9bac-f847db4148a8',
  );
  expect(v5('www.example.com', 'dns')).toBe('2ed6657d-e927-568b-95e1-2665a8aea6a2');
  expect(v6(fields)).toBe('1ec9414c-232a-6b00-b3c8-9f6bdeced846');
  expect(
    v7({ msecs: EXAMPLE_TIME, seq: 0xcc363137, random: fromHex('00000000000000000000dc0c0c07398f') }),
  ).toBe('017f22e2-79b0-7cc3-98c4-dc0c0c07398f');
  expect(v8(fromHex('2489e9ad2ee20e000ec932d5f69181c0'))).toBe('2489e9ad-2ee2-8e00-8ec9-32d5f69181c0');
  expect(v8Sha256('www.example.com', ours.NAMESPACE_DNS)).toBe('5c146b14-3c52-8afd-938a-375d0df1fbf6');
});

describe('the same options give what the uuid package gives', () => {
  const gregorian = fc.record(
    {
      random: bytesOf(16),
      msecs: fc.integer({ min: -12_219_292_800_000, max: 103_072_857_660_683 }),
      nsecs: fc.nat(9999),
      clockseq: fc.nat(0x3fff),
      node: bytesOf(6),
    },
    { requiredKeys: ['random', 'msecs'] },
  );
  const unix = fc.record(
    {
      random: bytesOf(16),
      msecs: fc.integer({ min: 0, max: 2 ** 48 - 1 }),
      seq: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
    },
    { requiredKeys: ['random', 'msecs'] },
  );

  test.each([
    ['v1', gregorian],
    ['v4', fc.record({ random: bytesOf(16) })],
    ['v6', gregorian],
    ['v7', unix],
  ])('%s', (name, options) => {
    fc.assert(
      fc.property(options, fc.nat(8), ({ random, ...rest }, offset) => {
        const theirs = () => ({ ...rest, random: random.slice() });
        expect(ours[name]({ ...rest, random })).toBe(peer[name](theirs()));
        expect(ours[name]({ ...rest, rng: () => random }, new Uint8Array(24), offset)).toEqual(
          peer[name](theirs(), new Uint8Array(24), offset),
        );
      }),
    );
  });

  test.each(['v3', 'v5'])('%s', (name) => {
    const anyName = fc.oneof(fc.string({ unit: 'binary', size: 'medium' }), fc.uint8Array({ size: 'large' }));
    fc.assert(
      fc.property(anyName, fc.oneof(fc.uuid({ version: 4 }), bytesOf(16)), (text, namespace) => {
        expect(ours[name](text, namespace)).toBe(peer[name](text, namespace));
      }),
    );
  });

  test('v1ToV6 and v6ToV1', () => {
    fc.assert(
      fc.property(fc.uuid({ version: 1 }), (id) => {
        expect(ours.v1ToV6(id)).toBe(peer.v1ToV6(id));
        expect(ours.v6ToV1(peer.parse(peer.v1ToV6(id)))).toEqual(peer.parse(id));
      }),
    );
    expect(() => ours.v1ToV6(v4())).toThrow('version 1');
  });
});

describe.each([
  [1, (...target) => v1(undefined, ...target)],
  [3, (...target) => v3('a', 'URL', ...target)],
  [4, (...target) => v4(null, ...target)],
  [5, (...target) => v5('a', 'x500', ...target)],
  [6, (...target) => v6({}, ...target)],
  [7, (...target) => v7(undefined, ...target)],
  [8, (...target) => v8(new Uint8Array(16), ...target)],
  [8, (...target) => v8Sha256('a', 'oid', ...target)],
])('version %i', (version, make) => {
  test('is valid as text and in a buffer', () => {
    expect(peer.version(make())).toBe(version);
    expect(peer.version(peer.stringify(make(Buffer.alloc(20), 4), 4))).toBe(version);
  });

  test.each([
    [15, 0],
    [0, 0],
    [20, 5],
    [20, -1],
    [20, 0.5],
    [20, Number.NaN],
  ])('leaves a buffer of %i untouched at offset %d', (length, offset) => {
    const buffer = new Uint8Array(length).fill(7);
    expect(() => make(buffer, offset)).toThrow(RangeError);
    expect(buffer).toEqual(new Uint8Array(length).fill(7));
  });
});

test('bad options are refused', () => {
  const outOfRange = [
    () => v4({ random: new Uint8Array(15) }),
    () => v7({ msecs: -1 }),
    () => v7({ msecs: 1.5 }),
    () => v7({ msecs: 2 ** 48 }),
    () => v7({ msecs: new Date(Number.NaN) }),
    () => v7({ seq: 2 ** 32 }),
    () => v1({ nsecs: 10_000 }),
    () => v1({ clockseq: 0x4000 }),
    () => v1({ node: new Uint8Array(5) }),
    () => v6({ msecs: -12_219_292_800_001 }),
    () => v6({ msecs: 103_072_857_660_684, nsecs: 6976 }),
    () => v5('a', new Uint8Array(15)),
  ];
  for (const call of outOfRange) expect(call).toThrow(RangeError);
  const wrongKind = [
    () => v4('binary'),
    () => v7(1_700_000_000_000),
    () => v7(new Date()),
    () => v7({ msecs: '1' }),
    () => v7({ node: 'xyz' }),
    () => v5('a'),
    () => v5(1, 'dns'),
    () => v5('\ud800', 'dns'),
    () => createV7({ now: 5 }),
    () => createV4({ random: new Uint8Array(16) }),
  ];
  for (const call of wrongKind) expect(call).toThrow(TypeError);
});

test('the first and last times work', () => {
  expect(v6({ msecs: -12_219_292_800_000 })).toMatch(/^00000000-0000-6000-/);
  expect(v6({ msecs: 103_072_857_660_684, nsecs: 6975 })).toMatch(/^ffffffff-ffff-6fff-/);
  expect(v7({ msecs: 0 })).toMatch(/^00000000-0000-7/);
  expect(v7({ msecs: 2 ** 48 - 1 })).toMatch(/^ffffffff-ffff-7/);
});

describe.each([
  ['v1', createV1, ours.v1ToV6],
  ['v6', createV6, String],
  ['v7', createV7, String],
])('%s', (_, create, sortable) => {
  test.each([
    ['frozen', [EXAMPLE_TIME]],
    ['backward', [EXAMPLE_TIME, EXAMPLE_TIME + 5, EXAMPLE_TIME - 60_000, EXAMPLE_TIME + 5, 0]],
  ])('rises on a %s clock', (_, times) => {
    const next = create({ now: scriptedClock(...times) });
    const ids = many(25_000, next);
    resetRandom();
    expect(firstOutOfOrder([...ids, next(), next({})].map((id) => sortable(id)))).toBeUndefined();
  });

  test('encodes a supplied time exactly, and leaves the live sequence alone', () => {
    const next = create({ now: () => EXAMPLE_TIME });
    next();
    for (const msecs of [0, EXAMPLE_TIME + 1e9]) expect(+uuidTime(next({ msecs }))).toBe(msecs);
    expect(+uuidTime(next())).toBe(EXAMPLE_TIME);
  });
});

test('v7 rises across ids with and without a node, and when its counter carries', () => {
  const next = createV7({ now: () => 5, random: cyclingSource([255]) });
  const ids = Array.from({ length: 3000 }, (_, at) =>
    next(at % 3 ? { node: new Uint8Array(6).fill(at % 2 ? 0 : 255) } : {}),
  );
  expect(firstOutOfOrder(ids)).toBeUndefined();
  expect(ids.every(peer.validate)).toBe(true);
  expect(v7({ node: fromHex('0123456789ab') })).toMatch(/-0123456789ab$/);
});

test('v1 keeps a multicast node until resetRandom', () => {
  const [first, second] = many(2, () => v1().slice(24));
  resetRandom();
  expect(second).toBe(first);
  expect(v1().slice(24)).not.toBe(first);
  expect(fromHex(first)[0] & ours.randomNode()[0] & 1).toBe(1);
});

test('a factory hands its source the bytes of one id', () => {
  const random = fromHex('919108f752d133205bacf847db4148a8');
  expect(createV4({ random: (bytes) => bytes.set(random) })()).toBe('919108f7-52d1-4320-9bac-f847db4148a8');
  expect(random[6]).toBe(0x33);
});

test('v8Time rises, and its fields read back', () => {
  const ids = many(30_000, () => v8Time({ node: fromHex('0123456789ab') }));
  expect(firstOutOfOrder(ids)).toBeUndefined();
  expect(
    firstOutOfOrder(
      ids.map(ours.parseV8Time).map(({ time, ticks }) => BigInt(+time) * 10_000n + BigInt(ticks)),
    ),
  ).toBeUndefined();
  expect(ours.parseV8Time('017f22e2-79b0-8fff-a000-0123456789ab')).toEqual({
    time: new Date(EXAMPLE_TIME),
    ticks: 9999,
    node: '0123456789ab',
  });
  expect(v8Time({ msecs: EXAMPLE_TIME })).toMatch(/^017f22e2-79b0-8000-8/);
});

test('a Date does not pass for the options of v8Time', () => {
  expect(() => v8Time(new Date(0))).toThrow(new TypeError('v8Time takes a Date as { msecs }'));
});

test('importing and making factories draw nothing', () => {
  const output = runModule(`
    Object.defineProperty(globalThis, 'crypto', { get() { throw new Error('too early'); } });
    const uuid = await import('@ids/uuid');
    for (const name of ['createV1', 'createV4', 'createV6', 'createV7']) uuid[name]();
    console.log(uuid.v5('www.example.com', 'dns'));
  `);
  expect(output).toBe('2ed6657d-e927-568b-95e1-2665a8aea6a2');
});
