import { NOT_TEXT } from '@ids/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decryptPayload,
  encryptPayload,
  generateJwtToken,
  generateToken,
  hashSecureToken,
  validateJwtToken,
  validateToken,
} from '../src/legacy/index.ts';
import { mutations, START } from './helpers.ts';

const at = (time) => ({ now: () => time });
const [key, salt] = ['made.up.key', 'made.up.salt'];

test('a token lasts through its last second, and a JWT until it', () => {
  const token = generateToken(key, salt, 1, at(START));
  const jwt = generateJwtToken(key, salt, 'x', 1, at(START));
  expect([60_999, 61_000].map((offset) => validateToken(token, key, salt, at(START + offset)))).toEqual([
    true,
    false,
  ]);
  expect([59_999, 60_000].map((offset) => validateJwtToken(jwt, key, salt, at(START + offset)).data)).toEqual(
    ['x', undefined],
  );
});

test('each reader fails in one way only', () => {
  const fails = (text) =>
    validateToken(text, key, salt) === false &&
    validateJwtToken(text, key, salt) === false &&
    decryptPayload(text, key, salt) === null;
  const blocks = fc
    .uint8Array({ minLength: 48, maxLength: 48 })
    .map((bytes) => Buffer.from(bytes).toString('hex').replace(/.{32}/, '$&:'));
  fc.assert(fc.property(fc.oneof(fc.string({ unit: 'binary' }), blocks), fails));
  expect([...NOT_TEXT, `${'0'.repeat(32)}:${'0'.repeat(1e7)}`].every(fails)).toBe(true);
  expect(
    [...mutations(generateToken(key, salt, 1))].filter((token) => validateToken(token, key, salt)),
  ).toEqual([]);
  expect(decryptPayload(encryptPayload({}, key, salt), undefined, salt)).toBe(null);
});

test('writers refuse bad arguments', () => {
  expect(() => generateToken('', salt, 1)).toThrow(RangeError);
  expect(() => generateToken(key, undefined, 1)).toThrow(TypeError);
  expect(() => generateToken(key, salt, '1')).toThrow(TypeError);
  expect(() => generateJwtToken(key, salt, {}, Number.NaN)).toThrow(RangeError);
  expect(() => encryptPayload(undefined, key, salt)).toThrow(TypeError);
});

test('a longer token cannot pass in a shorter namespace', () => {
  expect(hashSecureToken(new Uint8Array(18), 'ab')).toHaveLength(32);
  expect(() => hashSecureToken(Uint8Array.of(98, ...new Uint8Array(18)), 'a')).toThrow(RangeError);
});
