import { caught, runModule } from '@ids/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Binary, BSONError, DateTime, Int32, Long, serialize, Timestamp, UUID } from '../src/index.ts';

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
      () => Long.UZERO.subtract(1),
      () => Long.MIN_VALUE.divide(-1),
      () => Long.ONE.modulo(0),
      () => Long.ONE.shiftLeft(64),
      () => Long.MAX_VALUE.toInt(),
      () => Long.fromBytes([1, 2, 3]),
      () => Binary.fromFloat32Array(new Float64Array(1)),
      () => Binary.fromInt8Array([1]),
      () => Binary.fromBits([2]),
      () => Binary.fromPackedBits(new Uint8Array(), 1),
      () => Binary.fromBits([1]).toInt8Array(),
      () => new Binary([0x27, 0, 1], 9).toFloat32Array(),
      () => new Binary([256]),
      () => Long.fromNumber(2 ** 53),
      () => new Long('1x'),
      () => Long.fromString('1g', 16),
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

test('a Binary whose buffer was replaced is written whole', () => {
  const binary = Object.assign(new Binary(Uint8Array.of(1)), { buffer: Uint8Array.of(1, 2, 3) });
  expect(serialize({ binary })).toEqual(serialize({ binary: Uint8Array.of(1, 2, 3) }));
});
