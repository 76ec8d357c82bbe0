import { crc32 as zlibCrc32 } from 'node:zlib';
import { fromHex, runModule } from '@ids/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crc8, crc32, decodeUtf8, encodeUtf8, equalBytes, formatBigUint } from '../src/index.ts';

test('UTF-8 agrees with TextEncoder', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 100, size: 'max' }), (text) => {
      expect(encodeUtf8(text)).toStrictEqual(new TextEncoder().encode(text));
      expect(decodeUtf8(encodeUtf8(text))).toBe(text);
    }),
  );
});

test('UTF-8 refuses exactly what a fatal TextDecoder refuses', () => {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const byte = fc.constantFrom(...fromHex('41808f909fa0bfc0c1c2dfe0edeff0f4f5f8feff'));
  fc.assert(
    fc.property(fc.constantFrom(0, 70), fc.array(byte, { maxLength: 8 }), (lead, tail) => {
      const bytes = Uint8Array.of(...Array(lead).fill(65), ...tail);
      let expected;
      try {
        expected = decoder.decode(bytes);
      } catch {
        expect(() => decodeUtf8(bytes)).toThrow(/Invalid UTF-8 at byte/);
        return;
      }
      expect(decodeUtf8(bytes)).toBe(expected);
    }),
    { numRuns: 5000 },
  );
});

test.each([1, 20_000])(
  'UTF-8 keeps a leading U+FEFF and refuses half a pair, with %i characters',
  (length) => {
    const text = `\ufeff${'🔑'.repeat(length)}`;
    expect(decodeUtf8(encodeUtf8(text))).toBe(text);
    expect(() => encodeUtf8(`${text}\ud800`)).toThrow(TypeError);
  },
);

test('the CRCs give their catalogue check values', () => {
  expect(crc8(encodeUtf8('123456789'))).toBe(0xf4);
  expect(crc32(encodeUtf8('123456789'))).toBe(0xcbf43926);
  fc.assert(fc.property(fc.uint8Array(), (bytes) => crc32(bytes) === zlibCrc32(bytes)));
});

test('equalBytes sees every difference', () => {
  expect(equalBytes(fromHex('0102'), Buffer.from([1, 2]))).toBe(true);
  for (const other of ['0002', '0182', '01', '010200'])
    expect(equalBytes(fromHex('0102'), fromHex(other))).toBe(false);
  expect(() => equalBytes('a', 'a')).toThrow(TypeError);
});

test('formatBigUint', () => {
  expect(formatBigUint(fromHex('ffffffffffffffff'), { radix: 10 })).toBe('18446744073709551615');
  expect(formatBigUint(fromHex('0001abcd'), { radix: 16, prefix: '0x', groupSize: 4 })).toBe('0x1 abcd');
  expect(formatBigUint(new Uint8Array(), { radix: 2 })).toBe('0');
  expect(() => formatBigUint(fromHex('01'), { radix: 37 })).toThrow(RangeError);
  expect(() => formatBigUint(fromHex('01'), { radix: 2, groupSize: 0 })).toThrow(RangeError);
});

test('the build works without Buffer, TextEncoder and TextDecoder', () => {
  const output = runModule(`
    for (const name of ['Buffer', 'TextEncoder', 'TextDecoder']) delete globalThis[name];
    const { base64, decodeUtf8, encodeUtf8 } = await import('@ids/encoding');
    console.log(decodeUtf8(base64.decode(base64.encode(encodeUtf8('é'.repeat(99))))));
  `);
  expect(output).toBe('é'.repeat(99));
});
