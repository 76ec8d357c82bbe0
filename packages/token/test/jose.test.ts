import * as jose from 'jose';
import jsonwebtoken from 'jsonwebtoken';
import { describe, expect, test } from 'vitest';
import { createCrypter, createJwt, createTokener, decodeJwtUnverified, tokenPrefix } from '../src/index.ts';
import { derive, forge, refusal, SECONDS, SECRET, START } from './helpers.ts';

const now = () => START;
const currentDate = new Date(START);
const times = { iat: SECONDS, exp: SECONDS + 60 };
const options = { secret: SECRET, purpose: 'invité', ttl: '1m', now };
const claims = { name: 'Zoë 🔑 \ufffd', list: [1, null] };

describe('other libraries', () => {
  test('the HS256 example of RFC 7515, appendix A.1', () => {
    const secret = Buffer.from(
      'AyM1SysPpbyDfgZld3umj1qzKObwVMkoqQ-EstJQLr_T-1qS0gZH75aKtMN3Yj0iPS4hcgUuTwjAzZr1Z9CAow',
      'base64url',
    );
    const token =
      'eyJ0eXAiOiJKV1QiLA0KICJhbGciOiJIUzI1NiJ9.eyJpc3MiOiJqb2UiLA0KICJleHAiOjEzMDA4MTkzODAsDQogImh0dHA6Ly9leGFtcGxlLmNvbS9pc19yb290Ijp0cnVlfQ.dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk';
    expect(createJwt({ secret, issuer: 'joe', now: () => 1300819379_000 }).verify(token)).toEqual({
      iss: 'joe',
      exp: 1300819380,
      'http://example.com/is_root': true,
    });
  });

  test.each(['HS256', 'HS384', 'HS512'])('%s JWTs pass both ways', async (algorithm) => {
    const jwt = createJwt({ secret: SECRET, algorithm, ttl: '1m', issuer: 'us', audience: 'them', now });
    const all = { ...claims, ...times, iss: 'us', aud: 'them' };
    const key = Buffer.from(SECRET);
    expect((await jose.jwtVerify(jwt.sign(claims), key, { currentDate })).payload).toEqual(all);
    expect(jwt.sign(claims)).toBe(jsonwebtoken.sign(all, SECRET, { algorithm }));
    expect(jwt.verify(jsonwebtoken.sign(all, SECRET, { algorithm, keyid: 'theirs' }))).toEqual(all);
    expect(jwt.verify(await new jose.SignJWT(all).setProtectedHeader({ alg: algorithm }).sign(key))).toEqual(
      all,
    );
  });

  test('signed tokens pass both ways', async () => {
    const tokener = createTokener({
      ...options,
      prefix: 'inv',
      secret: { current: 'k1', keys: { k1: SECRET } },
    });
    const key = derive('ids:sign:invité');
    const { payload, protectedHeader } = await jose.jwtVerify(tokener.issue(claims).slice(4), key, {
      currentDate,
    });
    expect(payload).toEqual({ ...claims, ...times });
    expect(protectedHeader).toEqual({ alg: 'HS256', pfx: 'inv', kid: 'k1' });
    expect(
      tokener.verify(
        `inv_${await new jose.SignJWT(payload).setProtectedHeader({ pfx: 'inv', alg: 'HS256' }).sign(key)}`,
      ),
    ).toEqual(payload);
  });

  test.each([undefined, 128])('encrypted tokens pass both ways, padded to %s', async (padTo) => {
    const tokener = createTokener({ ...options, encrypt: true, padTo });
    const key = derive('ids:encrypt:invité');
    const { payload } = await jose.jwtDecrypt(tokener.issue(claims), key, { currentDate });
    expect(payload).toEqual({ ...claims, ...times });
    const theirs = (header) =>
      new jose.EncryptJWT(payload)
        .setProtectedHeader({ enc: 'A256GCM', alg: 'dir', ...header })
        .encrypt(key, { crit: { x: true } });
    expect(tokener.verify(await theirs())).toEqual(payload);
    for (const header of [{ crit: ['x'], x: 1 }, { zip: 'DEF' }, { enc: 'A128CBC-HS256' }, { pfx: 'a' }]) {
      const token = await theirs(header);
      expect(refusal(() => tokener.verify(token))).toBe('malformed');
    }
  });

  test("jose decrypts the crypter's text", async () => {
    const { plaintext } = await jose.compactDecrypt(
      createCrypter({ ...options, padTo: 4 }).encrypt('hi'),
      derive('ids:crypter:invité'),
    );
    expect([...plaintext]).toEqual([104, 105, 0x80, 0]);
  });
});

describe.each([
  ['a JWT', createJwt, SECRET],
  ['a signed token', createTokener, derive('ids:sign:invité')],
])('%s with a good signature', (_, create, key) => {
  const { verify } = create(options);
  const codeOf = (header, body, check = verify) => refusal(() => check(forge(header, body, key)));
  const alg = 'HS256';

  test('is refused for its header', () => {
    expect(verify(forge({ alg }, times, key))).toEqual(times);
    for (const header of [
      { alg: 'none' },
      { alg: 'RS256' },
      { alg: 'hs256' },
      { alg: [alg] },
      {},
      { alg, crit: ['x'], x: 1 },
      { alg, crit: [] },
      { alg, zip: 'DEF' },
      { alg, pfx: 'a' },
      null,
      [],
      'text',
      1,
    ]) {
      expect(codeOf(header, times)).toBe('malformed');
    }
    expect(refusal(() => verify(forge({ alg: 'none' }, times).replace(/[^.]+$/, '')))).toBe('malformed');
    expect(refusal(() => verify(forge({ alg: 'HS512' }, times, key, 'sha512')))).toBe('malformed');
  });

  test('is refused for its kid', () => {
    const ring = create({ ...options, secret: { current: '1', keys: { 1: SECRET } } });
    for (const kid of ['__proto__', 'constructor', 1, ['1'], null]) {
      for (const check of [verify, ring.verify])
        expect(codeOf({ alg, kid }, times, check)).toBe('unknown_key');
    }
  });

  test('is refused for its claims', () => {
    const invalidUtf8 = Buffer.from(JSON.stringify({ ...times, a: '\xff' }), 'latin1');
    for (const body of [null, [], 'text', 1, Buffer.from('{'), Buffer.alloc(0), invalidUtf8])
      expect(codeOf({ alg }, body)).toBe('malformed');
    for (const change of [
      { exp: `${times.exp}` },
      { exp: null },
      { exp: START },
      { nbf: '0' },
      { iat: START },
      { iat: {} },
      { iss: ['us'] },
    ]) {
      expect(codeOf({ alg }, { ...times, ...change })).toBe('bad_claim');
    }
    expect(codeOf({ alg }, Buffer.from('{"iat":1,"exp":1e999}'))).toBe('bad_claim');
  });

  test('has its signature checked before any claim', () => {
    for (const body of [{ exp: 1 }, { exp: 'text' }, []])
      expect(refusal(() => verify(forge({ alg }, body, 'wrong')))).toBe('bad_signature');
  });

  test('starts exactly at nbf, and tolerance widens both ends', () => {
    const token = forge({ alg }, { ...times, nbf: SECONDS }, key);
    const at = (time, clockTolerance) => create({ ...options, clockTolerance, now: () => time });
    expect(refusal(() => at(START - 1).verify(token))).toBe('not_yet_valid');
    expect([-5001, -5000, 64_999, 65_000].map((offset) => at(START + offset, '5s').isValid(token))).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect(at(START).isValid(token)).toBe(true);
  });
});

describe('createTokener', () => {
  test("a caller's iat and exp never win", () => {
    const tokener = createTokener(options);
    expect(tokener.verify(tokener.issue(Object.freeze({ iat: 1, exp: START })))).toEqual(times);
    const endless = createTokener({ ...options, ttl: 'never' });
    expect(endless.verify(endless.issue({ exp: 1 }))).toEqual({ iat: SECONDS });
    for (const bad of [
      { toJSON: () => ({ exp: 9e9 }) },
      new Map(),
      { deny: new Set(['a']) },
      { limit: Number.NaN },
      new Date(),
      [],
      null,
      'text',
    ])
      expect(() => tokener.issue(bad)).toThrow(TypeError);
  });

  test('it never issues what it would refuse', () => {
    expect(() => createTokener(options).issue({ text: 'x'.repeat(50_000) })).toThrow(RangeError);
    expect(() => createTokener(options).issue({ nbf: START })).toThrow(RangeError);
  });

  test.each([false, true])('a prefix cannot be swapped, added or dropped (encrypt: %s)', (encrypt) => {
    const [user, admin, bare] = ['user', 'admin', undefined].map((prefix) =>
      createTokener({ ...options, encrypt, prefix }),
    );
    const token = user.issue({});
    expect([token, bare.issue({}), 12].map(tokenPrefix)).toEqual(['user', undefined, undefined]);
    expect(admin.isValid(token.replace('user', 'admin'))).toBe(false);
    expect(bare.isValid(token.slice(5))).toBe(false);
    expect(user.isValid(`user_${bare.issue({})}`)).toBe(false);
    expect(() => createTokener({ ...options, prefix: 'Live' })).toThrow(TypeError);
  });

  test('padding hides the length, and a short tag is refused', () => {
    const tokener = createTokener({ ...options, encrypt: true, padTo: 128 });
    expect(tokener.issue({ role: '' })).toHaveLength(tokener.issue({ role: 'é'.repeat(30) }).length);
    expect(refusal(() => tokener.verify(tokener.issue({}).slice(0, -6)))).toBe('malformed');
    expect(() => createTokener({ ...options, padTo: 128 })).toThrow('encrypt');
  });
});

describe('createJwt', () => {
  const jwt = createJwt(options);
  const signed = (body, own) => decodeJwtUnverified(createJwt({ ...options, ...own }).sign(body)).claims;

  test('a time in milliseconds is refused', () => {
    for (const name of ['exp', 'nbf', 'iat']) {
      expect(() => jwt.sign({ [name]: START })).toThrow(/seconds, not milliseconds/);
      expect(() => jwt.sign({ [name]: currentDate })).toThrow(TypeError);
    }
  });

  test('ttl is the longest life', () => {
    expect(signed({ exp: SECONDS + 5 }).exp).toBe(SECONDS + 5);
    expect(signed({ exp: SECONDS + 500 }).exp).toBe(SECONDS + 60);
    expect(signed({ exp: SECONDS + 500 }, { ttl: undefined }).exp).toBe(SECONDS + 500);
  });

  test('issuer and audience', () => {
    const accepts = (own, body) =>
      createJwt({ ...options, ...own }).isValid(forge({ alg: 'HS256' }, { ...times, ...body }));
    expect(
      [undefined, 'api', ['x', 'api'], 'apis', ['x'], [], ['api', 1]].map((aud) =>
        accepts({ audience: 'api' }, { aud }),
      ),
    ).toEqual([false, true, true, false, false, false, false]);
    expect([undefined, 'api', [], null].map((aud) => accepts({}, { aud }))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(accepts({ audience: ['a', 'b'] }, { aud: 'b' })).toBe(true);
    expect([undefined, 'us', 'them', ['us']].map((iss) => accepts({ issuer: 'us' }, { iss }))).toEqual([
      false,
      true,
      false,
      false,
    ]);
    expect(() => signed({ iss: 'them' }, { issuer: 'us' })).toThrow(TypeError);
  });

  test('each algorithm has its shortest secret', () => {
    for (const [algorithm, length] of [
      ['HS256', 32],
      ['HS384', 48],
      ['HS512', 64],
    ]) {
      expect(() => createJwt({ algorithm, secret: 'x'.repeat(length - 1) })).toThrow(RangeError);
      createJwt({ algorithm, secret: 'é'.repeat(length / 2) });
    }
    expect(
      createJwt({ secret: 'k', allowWeakSecret: true, now }).isValid(forge({ alg: 'HS256' }, times, 'k')),
    ).toBe(true);
    expect(() => createJwt({ secret: '', allowWeakSecret: true })).toThrow(RangeError);
    expect(() => createJwt({ secret: SECRET, algorithm: 'none' })).toThrow(TypeError);
  });

  test('decodeJwtUnverified needs no key', () => {
    expect(decodeJwtUnverified(forge({ alg: 'RS256' }, claims))).toEqual({
      header: { alg: 'RS256' },
      claims,
    });
    for (const bad of ['', 'a.b.c', forge({}, []), 12])
      expect(refusal(() => decodeJwtUnverified(bad))).toBe('malformed');
  });
});
