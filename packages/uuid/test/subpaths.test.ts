import { networkInterfaces } from 'node:os';
import { inspect } from 'node:util';
import { COOKIE_BASE90, FLICKR_BASE58 } from '@ids/encoding';
import { firstOutOfOrder, lookAlikes, NOT_TEXT, toHex } from '@ids/testing';
import fc from 'fast-check';
import { createTranslator as peerTranslator } from 'short-uuid';
import { TypeID } from 'typeid-js';
import * as peer from 'uuid';
import { describe, expect, test } from 'vitest';
import { Guid } from '../src/guid.ts';
import { MAX, NIL, v7 } from '../src/index.ts';
import { hardwareNode } from '../src/node.ts';
import { createTranslator, shortUuid } from '../src/short.ts';
import { isTypeId, parseTypeId, toTypeId, typeid } from '../src/typeid.ts';
import { isValidUUIDv9, uuidv9 } from '../src/v9.ts';

describe('Guid', () => {
  // The example of Guid.ToByteArray in the .NET documentation.
  const text = '35918bc9-196d-40ea-9779-889d79b753f0';
  const guid = Guid.parse(text.toUpperCase());

  test('writes and reads the formats and bytes of .NET', () => {
    const forms = ['D', 'n', 'B', 'P'].map((format) => guid.toString(format));
    expect(forms).toEqual([text, text.replaceAll('-', ''), `{${text}}`, `(${text})`]);
    for (const form of forms) expect(Guid.parse(form)).toEqual(guid);
    expect(toHex(guid.toByteArray())).toBe('c98b91356d19ea409779889d79b753f0');
    expect(Guid.fromByteArray(guid.toByteArray())).toEqual(guid);
    expect(Guid.fromJSON(JSON.parse(JSON.stringify(guid)))).toEqual(guid);
    expect(inspect(guid)).toBe(`Guid(${text})`);
    expect(() => guid.toString('X')).toThrow(TypeError);
  });

  test('has the fields of the RFC', () => {
    expect(guid).toMatchObject({
      version: 4,
      variant: 'rfc',
      timeLow: 0x35918bc9,
      timeMid: 0x196d,
      timeHighAndVersion: 0x40ea,
      clockSeqHighAndReserved: 0x97,
      clockSeqLow: 0x79,
      node: '889d79b753f0',
    });
  });

  test('never turns bad text into the empty GUID', () => {
    for (const bad of ['', `(${text}}`, text.slice(1), ...lookAlikes(text), ...NOT_TEXT]) {
      expect(() => Guid.parse(bad)).toThrow(TypeError);
      expect([Guid.tryParse(bad), Guid.isGuid(bad), Guid.validate(bad), Guid.equals(bad, bad)]).toEqual([
        undefined,
        false,
        false,
        false,
      ]);
    }
  });

  test('compares', () => {
    expect([Guid.EMPTY.isEmpty(), guid.isEmpty(), guid.equals(`{${text}}`), guid > Guid.EMPTY]).toEqual([
      true,
      false,
      true,
      true,
    ]);
    expect([guid.compare(MAX), guid.compare(text), Guid.compare(guid, NIL)]).toEqual([-1, 0, 1]);
  });

  test('takes another generator', () => {
    const original = Guid.generator;
    expect(Guid.newGuid().version).toBe(4);
    Guid.generator = v7;
    expect(Guid.newGuid().version).toBe(7);
    Guid.generator = original;
  });
});

describe('short UUID', () => {
  const translator = createTranslator();

  test('agrees with short-uuid', () => {
    fc.assert(
      fc.property(
        fc.uuid(),
        fc.constantFrom(FLICKR_BASE58, COOKIE_BASE90, '01'),
        fc.boolean(),
        (uuid, alphabet, consistentLength) => {
          const ours = createTranslator(alphabet, { consistentLength });
          const short = peerTranslator(alphabet, { consistentLength }).fromUUID(uuid);
          expect([ours.fromUUID(uuid), ours.toUUID(short)]).toEqual([short, uuid]);
        },
      ),
    );
  });

  test('new ids hold a version 4 UUID', () => {
    for (let turn = 0; turn < 500; turn++) {
      expect(
        [shortUuid(), translator.generate()].map((id) => peer.version(peerTranslator().toUUID(id))),
      ).toEqual([4, 4]);
    }
  });

  test('takes emoji, padded or not', () => {
    const fruit = createTranslator('🍎🍌🍒', { consistentLength: false });
    expect(fruit.fromUUID(NIL)).toBe('🍎');
    for (const uuid of [NIL, MAX]) expect(fruit.toUUID(fruit.fromUUID(uuid))).toBe(uuid);
  });

  test('refuses what is no id', () => {
    for (const bad of ['', 'Z'.repeat(22), ...lookAlikes(shortUuid()), ...NOT_TEXT]) {
      expect([
        translator.validate(bad),
        createTranslator(undefined, { consistentLength: false }).validate(bad),
      ]).toEqual([false, false]);
      expect(() => translator.toUUID(bad)).toThrow();
    }
    expect(() => translator.fromUUID('abc')).toThrow(TypeError);
  });
});

describe('TypeID', () => {
  test('agrees with typeid-js', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^([a-z]([a-z_]{0,61}[a-z])?)?$/), fc.uuid(), (prefix, uuid) => {
        const id = TypeID.fromUUID(prefix, uuid).toString();
        expect([toTypeId(prefix, uuid), parseTypeId(id, prefix)]).toEqual([id, { prefix, uuid }]);
      }),
    );
  });

  test('new ids rise and hold a version 7 UUID', () => {
    const ids = Array.from({ length: 5000 }, () => typeid('user'));
    expect(firstOutOfOrder(ids)).toBeUndefined();
    expect(peer.version(TypeID.fromString(ids[0]).toUUID())).toBe(7);
  });

  test('refuses another prefix, bad text and values above 128 bits', () => {
    expect(() => parseTypeId(typeid('user'), 'order')).toThrow('"order", not "user"');
    expect(isTypeId(typeid('user'), '')).toBe(false);
    for (const bad of [`8${'0'.repeat(25)}`, `${typeid()}\n`, ...lookAlikes(typeid('sk')), ...NOT_TEXT]) {
      expect(isTypeId(bad)).toBe(false);
      expect(() => parseTypeId(bad)).toThrow(TypeError);
    }
    for (const prefix of ['User', 'a1', '_a', 'a'.repeat(64), null])
      expect(() => toTypeId(prefix, NIL)).toThrow(TypeError);
    expect(() => toTypeId('a', 'z'.repeat(32))).toThrow(TypeError);
  });
});

describe('UUID v9', () => {
  const time = fc.integer({ min: 0, max: 16 ** 11 - 1 });

  test('text order is time order, from the first time on', () => {
    fc.assert(
      fc.property(
        time,
        time,
        fc.record({ version: fc.boolean(), prefix: fc.constantFrom('', 'a1b2c3d4') }),
        (a, b, options) => {
          fc.pre(a !== b);
          expect(uuidv9({ ...options, timestamp: a }) < uuidv9({ ...options, timestamp: b })).toBe(a < b);
        },
      ),
    );
    expect(uuidv9({ timestamp: 0 })).toMatch(/^00000000-000/);
    expect(uuidv9({ timestamp: 16 ** 11 - 1 })).toMatch(/^ffffffff-fff/);
    for (const timestamp of [-1, 16 ** 11, new Date(Number.NaN)])
      expect(() => uuidv9({ timestamp })).toThrow(RangeError);
  });

  test('a date in text is ISO 8601 in UTC', () => {
    expect(uuidv9({ timestamp: '2025-01-09T11:20:33.914' })).toMatch(/^1944acb6-f7a/);
    expect(() => uuidv9({ timestamp: '03/04/2025' })).toThrow(TypeError);
  });

  test('a suffix stands before the checksum, which holds in upper case', () => {
    const id = uuidv9({ suffix: 'BEEF', checksum: true, legacy: true });
    expect([id.slice(-6, -2), peer.version(id)]).toEqual(['beef', 1]);
    expect(isValidUUIDv9(id.toUpperCase(), { checksum: true, version: true })).toBe(true);
    expect(isValidUUIDv9(id.replace(/beef(..)$/, 'beee$1'), { checksum: true })).toBe(false);
  });
});

test('hardwareNode gives the address of a card, or says that there is none', () => {
  const addresses = Object.values(networkInterfaces())
    .flat()
    .map(({ mac }) => mac.replaceAll(':', ''))
    .filter((mac) => /[^0]/.test(mac));
  if (addresses.length > 0) expect(addresses).toContain(toHex(hardwareNode()));
  else expect(hardwareNode).toThrow('randomNode');
});

test('a Date does not pass for the options of uuidv9', () => {
  expect(() => uuidv9(new Date(0))).toThrow(new TypeError('uuidv9 takes a Date as { timestamp }'));
});
