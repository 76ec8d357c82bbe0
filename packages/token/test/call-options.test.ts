import { createSecretKey } from 'node:crypto';
import { IncomingMessage } from 'node:http';
import { takeWarnings } from '@ids/testing';
import { expect, test } from 'vitest';
import { createCrypter, createJwt, createSigner, createTimedToken, createTokener } from '../src/index.ts';
import { OTHER_SECRET, SECRET as secret } from './helpers.ts';

const jwt = createJwt({ secret, ttl: '1h', audience: 'api' });
const token = jwt.sign({ iss: 'evil' });
const tokener = createTokener({ secret, purpose: 'p', ttl: '1h' });
const timed = createTimedToken({ secret, purpose: 'p', ttl: '1h' });
const signer = createSigner({ secret, purpose: 'p' });
const crypter = createCrypter({ secret, purpose: 'p' });

test.each([
  ['issuer', () => jwt.verify(token, { issuer: 'good' })],
  ['issuer', () => jwt.isValid(token, { issuer: 'good' })],
  ['issuer', () => jwt.verify(token, secret, { issuer: 'good' })],
  ['audience', () => jwt.verify(token, { complete: false, audience: 'admin' })],
  ['algorithms', () => jwt.verify(token, { algorithms: ['RS256'] })],
  ['subject', () => jwt.verify(token, { subject: 'ann' })],
  ['maxAge', () => jwt.verify(token, { maxAge: '1m' })],
  ['maxTokenAge', () => jwt.verify(token, { maxTokenAge: 60 })],
  ['ignoreExpiration', () => jwt.verify(token, { ignoreExpiration: true })],
  ['expiresIn', () => jwt.sign({}, { expiresIn: '1m' })],
  ['expiresIn', () => jwt.sign({}, secret, { expiresIn: '3600' })],
  ['audience', () => jwt.sign({}, { audience: ['api', 'other'] })],
  ['notBefore', () => jwt.sign({}, { notBefore: '1m' })],
  ['secret', () => jwt.verify(token, OTHER_SECRET)],
  ['callback', () => jwt.verify(token, secret, () => {})],
  ['purpose', () => tokener.verify(tokener.issue({}), { purpose: 'other' })],
  ['ttl', () => tokener.issue({}, { ttl: '1m' })],
  ['encrypt', () => tokener.issue({}, { encrypt: true })],
  ['ttl', () => timed.issue('ann', { ttl: '1m' })],
  ['maxAge', () => timed.isValid(timed.issue(), '', { maxAge: '1m' })],
  ['ttl', () => signer.sign('a', { ttl: '1m' })],
  ['maxAge', () => signer.verify('a', signer.sign('a'), { maxAge: 60 })],
  ['ttl', () => crypter.encrypt('a', { ttl: '1m' })],
  ['ttl', () => crypter.decryptText(crypter.encrypt('a'), { ttl: '1m' })],
])('a call that asks for another %s throws (%#)', (name, call) => {
  expect(call).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(name) }),
  );
  takeWarnings();
});

test.each([
  ['audience', () => jwt.verify(token, { audience: ['api', 'other'] })],
  ['ignoreNotBefore', () => jwt.verify(token, { ignoreNotBefore: false })],
  ['algorithm', () => jwt.sign({}, { algorithm: 'HS256' })],
  ['expiresIn', () => [3600, '60m', '1 hour'].map((expiresIn) => jwt.sign({}, { expiresIn }))],
  ['secret', () => jwt.sign({}, Buffer.from(secret))],
  ['purpose', () => tokener.issue({}, { purpose: 'p' })],
  ['algorithms', () => jwt.verify(token, { algorithms: ['HS256'] })],
])('a call that only repeats the %s runs, and warns once', (name, call) => {
  call();
  call();
  expect(takeWarnings()).toEqual([expect.stringContaining(name)]);
});

test.each([
  ['sign', (now) => createJwt({ secret, ttl: '1m', clockTolerance: '2s', now })],
  ['issue', (now) => createTokener({ secret, purpose: 'p', ttl: '1m', clockTolerance: '2s', now })],
])("a call's clockTolerance takes the place of the factory's (%s)", (write, create) => {
  const written = create(() => 0)[write]({});
  const isValidAt = (time, clockTolerance) => create(() => time).isValid(written, { clockTolerance });
  for (const tolerance of ['5s', '5000ms', 5, '5 seconds'])
    expect([0, 64_999, 65_000].map((time) => isValidAt(time, tolerance))).toEqual([true, true, false]);
  expect([isValidAt(61_000, undefined), isValidAt(61_000, 0)]).toEqual([true, false]);
  for (const tolerance of [-1, Number.NaN, 'soon', '1 month', true])
    expect(() => isValidAt(0, tolerance)).toThrow('clockTolerance');
});

test('what map and frameworks add to a callback passes in silence', () => {
  expect([token, token].map(jwt.verify).map(({ iss }) => iss)).toEqual(['evil', 'evil']);
  expect([token, 'x'].filter(jwt.isValid)).toEqual([token]);
  expect(jwt.isValid(token, new IncomingMessage())).toBe(true);
  new Map([['key', token]]).forEach(jwt.verify);
  new Set([token]).forEach(jwt.verify);
});

test('a sub that is no string or number is written, with a warning', () => {
  expect(jwt.verify(jwt.sign({ sub: 42 })).sub).toBe(42);
  expect(takeWarnings()).toEqual([]);
  expect(jwt.verify(jwt.sign({ sub: { $ne: null } })).sub).toEqual({ $ne: null });
  expect(takeWarnings()).toEqual([expect.stringMatching(/sub .*string, got Object/)]);
});

test('claims that are no JSON, or too deep, are refused by name', () => {
  const nested = (levels) => JSON.parse(`${'{"toJSON":'.repeat(levels)}1${'}'.repeat(levels)}`);
  expect(() => tokener.issue({ id: 1n })).toThrow('Only JSON can be kept, got bigint');
  for (const write of [jwt.sign, tokener.issue]) {
    expect(write(nested(1000))).toBeTypeOf('string');
    for (const levels of [1001, 50_000])
      expect(() => write(nested(levels))).toThrow('claims must have at most 1000 levels');
  }
});

test('a condition under our own name, or another key in any form, is not passed over', () => {
  const jwt = createJwt({ secret: 'made-up-'.repeat(4), ttl: '1m' });
  const conditions = [
    { claims: { role: 'admin' } },
    { type: 'at+jwt' },
    { secret: 'other' },
    { aud: 'a' },
    { allowedIss: 'a' },
  ];
  for (const extra of [...conditions, createSecretKey(Buffer.from('other'))])
    expect(() => jwt.verify(jwt.sign({}), extra)).toThrow(TypeError);
});
