import { COOKIE_BASE90, FLICKR_BASE58 } from '@ids/encoding';
import { lookAlikes, NOT_TEXT } from '@ids/testing';
import fc from 'fast-check';
import { createTranslator as peerTranslator } from 'short-uuid';
import * as peer from 'uuid';
import { describe, expect, test } from 'vitest';
import { MAX, NIL } from '../src/index.ts';
import { createTranslator, shortUuid } from '../src/short.ts';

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
      expect(() => translator.toUUID(bad)).toThrow(bad === 'Z'.repeat(22) ? RangeError : TypeError);
    }
    expect(() => translator.fromUUID('abc')).toThrow(TypeError);
  });
});
