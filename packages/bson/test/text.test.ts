import { runInNewContext } from 'node:vm';
import { caught } from '@ids/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Binary, BSONRegExp, deserialize, serialize } from '../src/index.ts';
import { again, ROUND_TRIPS } from './round-trips.ts';

test.each(['\ufffd', '\ufeffa', 'a\0b', '🔑'])('the text %j survives, short or long', (unit) => {
  for (const text of [unit, unit.repeat(40), unit.repeat(9000)]) {
    const document = { [text.replaceAll('\0', '')]: text };
    for (const trip of ROUND_TRIPS) expect(trip(document)).toEqual(document);
  }
});

test.each([
  ['encodeInto', TextEncoder.prototype],
  ['decode', TextDecoder.prototype],
])('the portable build does without a polyfill whose %s only throws', async (method, prototype) => {
  vi.resetModules();
  const { readUtf8, writeUtf8 } = await import('../src/platform/portable.ts');
  const broken = vi.spyOn(prototype, method).mockImplementation(() => {
    throw new Error('not implemented');
  });
  onTestFinished(() => broken.mockRestore());
  const bytes = new Uint8Array(9);
  expect([writeUtf8(bytes, 'é🔑', 1), readUtf8(bytes, 1, 7)]).toEqual([6, 'é🔑']);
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

test('a RegExp keeps its meaning, and values of another realm their types', () => {
  const [extended, possessive] = [new BSONRegExp('a b', 'x'), new BSONRegExp('a++')];
  expect(again({ a: [/a.b/gimsu, extended, possessive] }).a).toEqual([/a.b/imsu, extended, possessive]);
  const foreign = runInNewContext('({ a: [new Date(1), /a/, new Map([["b", 1]]), Uint8Array.of(1)] })');
  expect(again(foreign)).toStrictEqual({ a: [new Date(1), /a/, { b: 1 }, new Binary(Uint8Array.of(1))] });
});

test('a pattern that JavaScript would read another way stays as it is', () => {
  const a = ['\\Aabc\\z', '^[[:alpha:]]+$', '\\p{L}'].map((pattern) => new BSONRegExp(pattern));
  expect(again({ a })).toStrictEqual({ a });
});
