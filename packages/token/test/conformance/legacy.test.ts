import { fromHex, toHex, vectors } from '@ids/testing';
import { afterEach, expect, test, vi } from 'vitest';
import * as legacy from '../../src/legacy/index.ts';

const kuncen = vectors('kuncen');
const clock = ({ nowSeconds }) => ({ now: () => nowSeconds * 1000 });
const fixIv = ({ ivHex }) =>
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.set(fromHex(ivHex)));

afterEach(() => vi.restoreAllMocks());

test.each(kuncen.tokens)('generateToken %#', (row) => {
  fixIv(row);
  expect(legacy.generateToken(row.key, row.salt, row.minutes, clock(row))).toBe(row.expected);
  expect(legacy.validateToken(row.expected, row.key, row.salt, clock(row))).toBe(true);
});

test.each([...kuncen.validateToken, { ...kuncen.originalDefects[1], expected: true }])(
  'validateToken %#',
  (row) => {
    expect(legacy.validateToken(row.token, row.key, row.salt, clock(row))).toBe(row.expected);
  },
);

test.each(kuncen.payloads)('encryptPayload %#', (row) => {
  fixIv(row);
  expect(legacy.encryptPayload(row.payload, row.key, row.salt)).toBe(row.expected);
  expect(legacy.decryptPayload(row.expected, row.key, row.salt)).toEqual(row.payload);
});

test.each(kuncen.decryptPayload)('decryptPayload %#', (row) => {
  expect(legacy.decryptPayload(row.token, row.key, row.salt)).toEqual(row.expected);
});

test.each(kuncen.jwts)('generateJwtToken %#', (row) => {
  expect(legacy.generateJwtToken(row.key, row.salt, row.data, row.minutes, clock(row))).toBe(row.expected);
});

test.each(kuncen.validateJwt)('validateJwtToken %#', (row) => {
  expect(legacy.validateJwtToken(row.token, row.key, row.salt, clock(row))).toEqual(row.expected);
});

test.each(vectors('secure-token').cases)(
  'hashSecureToken %#',
  ({ tokenHex, namespace, namespaceHex, hashHex }) => {
    const token = fromHex(tokenHex);
    const hash = () =>
      toHex(
        legacy.hashSecureToken(token, namespaceHex ? fromHex(namespaceHex) : namespace, {
          length: token.length,
        }),
      );
    // The original hashes tokens that are shorter than any it makes.
    if (token.length < 16) expect(hash).toThrow(RangeError);
    else expect(hash()).toBe(hashHex);
  },
);
