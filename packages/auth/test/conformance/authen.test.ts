import { vectors } from '@ids/testing';
import { expect, test } from 'vitest';
import { needsRehash, verifyPassword } from '../../src/password/index.ts';

const { cases, verify } = vectors('authen-password');

test.each(cases)('hash %# verifies', async ({ password, hash }) => {
  expect([await verifyPassword(password, hash), needsRehash(hash)]).toEqual([true, true]);
});

test.each(verify)('verify %# gives $expected', async ({ password, hash, expected }) => {
  expect(await verifyPassword(password, hash).catch(() => 'error')).toBe(expected);
});
