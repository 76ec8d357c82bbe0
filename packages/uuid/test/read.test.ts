import { fromHex, lookAlikes, NOT_TEXT, toHex } from '@ids/testing';
import fc from 'fast-check';
import * as peer from 'uuid';
import { expect, test } from 'vitest';
import * as ours from '../src/index.ts';

const {
  fromBytes,
  inspectUuid,
  isUuidLike,
  normalizeUuid,
  parse,
  stringify,
  toBytes,
  uuidBounds,
  v7,
  validate,
} = ours;
const ID = '6ccd780c-baba-1026-9564-5b8c656024db';

test('validate, parse, stringify and version agree with the uuid package', () => {
  const dashed = fc.uint8Array({ minLength: 16, maxLength: 16 }).map((bytes) => fromBytes(bytes));
  const edited = fc
    .tuple(fc.uuid(), fc.nat(36), fc.string({ maxLength: 2 }))
    .map(([id, at, text]) => id.slice(0, at) + text + id.slice(at + 1));
  const special = fc.constantFrom(ours.NIL, ours.MAX, ours.MAX.toUpperCase(), `${ID}\n`);
  fc.assert(
    fc.property(fc.oneof(fc.uuid(), dashed, edited, special), (text) => {
      expect(validate(text)).toBe(peer.validate(text));
      if (!validate(text)) return void expect(() => parse(text)).toThrow(TypeError);
      expect(parse(text)).toEqual(peer.parse(text));
      expect(stringify(parse(text))).toBe(text.toLowerCase());
      expect(ours.version(text)).toBe(peer.version(text));
    }),
    { numRuns: 3000 },
  );
});

test('stringify refuses bits that are no UUID, and too few bytes', () => {
  expect(() => stringify(new Uint8Array(16).fill(1))).toThrow(TypeError);
  expect(() => stringify(parse(ID), 1)).toThrow(RangeError);
  expect(() => stringify()).toThrow(TypeError);
});

test.each([
  ID.toUpperCase(),
  `{${ID}}`,
  `urn:uuid:${ID}`,
  `URN:UUID:${ID}`,
  ID.replaceAll('-', ''),
  ` \t{${ID.replaceAll('-', '')}}\r\n`,
])('%j is read leniently', (text) => {
  expect([normalizeUuid(text), isUuidLike(text), ours.toUrn(text)]).toEqual([ID, true, `urn:uuid:${ID}`]);
});

test('no reader takes look-alikes or broken spellings', () => {
  const broken = [`{${ID}`, `${ID}}`, ID.replace('-', ''), `${ID}0`, `urn:uuid:{${ID}}`, '', [ID]];
  for (const value of [...NOT_TEXT, ...broken, ...lookAlikes(ID), ...lookAlikes(`urn:uuid:${ID}`)]) {
    expect([validate(value), isUuidLike(value)]).toEqual([false, false]);
    for (const read of [parse, normalizeUuid, toBytes, inspectUuid, ours.version])
      expect(() => read(value)).toThrow(TypeError);
  }
});

test.each([
  ['rfc', ID, '6ccd780cbaba102695645b8c656024db'],
  // From the MySQL manual, for UUID_TO_BIN(id, 1).
  ['mysql', ID, '1026baba6ccd780c95645b8c656024db'],
  // From the .NET reference, for Guid.ToByteArray.
  ['microsoft', '35918bc9-196d-40ea-9779-889d79b753f0', 'c98b91356d19ea409779889d79b753f0'],
])('the %s byte order', (order, id, bytes) => {
  expect(toHex(toBytes(id, order))).toBe(bytes);
  expect(fromBytes(Buffer.from(bytes, 'hex'), order)).toBe(id);
});

test('byte orders are checked', () => {
  expect(() => toBytes(ID, 'constructor')).toThrow(TypeError);
  expect(() => fromBytes(fromHex('00'))).toThrow(RangeError);
});

test('inspectUuid reads the examples of RFC 9562', () => {
  const time = new Date('2022-02-22T19:22:22Z');
  const fields = { variant: 'rfc', time, node: '9f6bdeced846', clockSequence: 0x33c8 };
  expect(inspectUuid('C232AB00-9414-11EC-B3C8-9F6BDECED846')).toEqual({ version: 1, ...fields });
  expect(inspectUuid('1EC9414C-232A-6B00-B3C8-9F6BDECED846')).toEqual({ version: 6, ...fields });
  expect(inspectUuid('017F22E2-79B0-7CC3-98C4-DC0C0C07398F')).toEqual({ version: 7, variant: 'rfc', time });
  expect(inspectUuid('017F22E2-79B0-7CC3-C8C4-DC0C0C07398F')).toEqual({ version: 7, variant: 'microsoft' });
  expect([ours.NIL, ours.MAX].map((id) => inspectUuid(id).variant)).toEqual(['ncs', 'future']);
  expect(() => ours.uuidTime(ours.v4())).toThrow(TypeError);
});

test('bounds are the ends of their span', () => {
  expect(uuidBounds(new Date(0x017f22e279b0))).toEqual({
    min: '017f22e2-79b0-7000-8000-000000000000',
    max: '017f22e2-79b0-7fff-bfff-ffffffffffff',
  });
  expect(v7({ msecs: 9 }) <= uuidBounds(3, 9).max).toBe(true);
  expect(() => uuidBounds(2, 1)).toThrow(RangeError);
});

test('the error names the variant or the version, whichever is wrong', () => {
  expect(() => parse('11111111-1111-4111-c111-111111111111')).toThrow(/variant/);
  expect(() => parse('11111111-1111-9111-8111-111111111111')).toThrow(/version/);
});
