import { createHash, createHmac } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { crc32 } from 'node:zlib';
import { NOT_TEXT } from '@ids/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createMac } from '#platform';
import {
  createApiKey,
  createCrypter,
  createSigner,
  createTimedToken,
  createToken,
  generateSecret,
  hashToken,
  isApiKey,
  tokenPrefix,
} from '../src/index.ts';
import { derive, mutations, OTHER_SECRET, refusal, SECONDS, SECRET, START } from './helpers.ts';

const options = { secret: SECRET, purpose: 'p' };

test.each([256, 384, 512])('HMAC-SHA%i equals that of OpenSSL for every size of key and text', (bits) => {
  const text = fc
    .tuple(fc.string({ unit: 'grapheme', minLength: 1 }), fc.nat(1100))
    .map(([unit, length]) => unit.repeat(length / unit.length));
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' }),
      fc.array(fc.oneof(text, fc.constant('€'.repeat(1024)), fc.uint8Array())),
      (key, messages) => {
        const mac = createMac(`HS${bits}`, key);
        for (const data of messages)
          expect(mac(data)).toBe(createHmac(`sha${bits}`, key).update(data).digest('base64url'));
      },
    ),
  );
});

describe('opaque tokens', () => {
  test('come fresh from the system, never from a pool', () => {
    const draws = vi.spyOn(crypto, 'getRandomValues');
    expect(generateSecret()).toMatch(/^[\w-]{64}$/);
    expect(createToken()).toMatch(/^[\w-]{43}$/);
    createApiKey('a');
    createCrypter(options).encrypt('');
    createTimedToken({ ...options, ttl: '1m' }).issue();
    expect(draws.mock.calls.map(([bytes]) => bytes.length)).toEqual([48, 32, 32, 12, 6]);
    draws.mockRestore();
    for (const size of [15, 16.5, Number.NaN, 1025]) expect(() => createToken(size)).toThrow(RangeError);
  });

  test('no two pairs of namespace and token share a hash', () => {
    expect(hashToken('abc', 'é')).toBe(createHash('sha256').update('2:éabc').digest('hex'));
    const text = '1:1:a0:';
    expect(new Set([...text].map((_, at) => hashToken(text.slice(at), text.slice(0, at)))).size).toBe(
      text.length,
    );
    for (const bad of [...NOT_TEXT, '\ud800']) expect(() => hashToken(bad)).toThrow(TypeError);
  });
});

describe('API keys', () => {
  const { key, hash, hint } = createApiKey('sk_live');

  test('have a prefix, a CRC-32 and a hash', () => {
    const digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
    expect([...key.slice(-6)].reduce((sum, digit) => sum * 62 + digits.indexOf(digit), 0)).toBe(
      crc32(key.slice(0, -6)),
    );
    expect([hash, hint, tokenPrefix(key)]).toEqual([
      hashToken(key, 'sk_live'),
      `sk_live_...${key.slice(-4)}`,
      'sk_live',
    ]);
    expect([undefined, 'sk_live', 'sk', ''].map((prefix) => isApiKey(key, prefix))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    for (const prefix of ['SK', 'a-b', undefined]) expect(() => createApiKey(prefix)).toThrow(TypeError);
  });

  test('no changed key passes', () => {
    expect([...mutations(key), ...NOT_TEXT].filter((changed) => isApiKey(changed))).toEqual([]);
  });
});

describe('createSigner', () => {
  test.each([256, 384, 512])('HS%i is an HMAC under a derived key', (bits) => {
    const signer = createSigner({ ...options, algorithm: `HS${bits}` });
    const signature = createHmac(`sha${bits}`, derive(`ids:signer:HS${bits}:p`, SECRET, bits / 8))
      .update('é')
      .digest('base64url');
    expect([
      signer.sign('é'),
      signer.sign(runInNewContext('Uint8Array.of(0, 0xc3, 0xa9).subarray(1)')),
    ]).toEqual([signature, signature]);
    expect(signer.verify('é', signature)).toBe(true);
    expect([...mutations(signature), ...NOT_TEXT].filter((changed) => signer.verify('é', changed))).toEqual(
      [],
    );
  });

  test('other data, purposes and algorithms are refused', () => {
    const signer = createSigner(options);
    for (const data of ['\ud800', 'x', ...NOT_TEXT])
      expect(signer.verify(data, signer.sign('\ufffd'))).toBe(false);
    for (const other of [{ purpose: 'q' }, { algorithm: 'HS512' }])
      expect(signer.verify('x', createSigner({ ...options, ...other }).sign('x'))).toBe(false);
    expect(() => signer.sign('\ud800')).toThrow(TypeError);
    fc.assert(
      fc.property(
        fc.string({ unit: 'binary' }),
        fc.string(),
        (data, signature) => !signer.verify(data, signature),
      ),
    );
  });

  test('moves to a longer key and another algorithm', () => {
    const old = SECRET.slice(0, 32);
    const moving = {
      purpose: 'p',
      secret: { current: 'b', keys: { a: old, b: OTHER_SECRET } },
      algorithm: 'HS512',
    };
    const signer = createSigner({ ...moving, alsoAccept: ['HS256'] });
    expect(signer.verify('x', createSigner({ purpose: 'p', secret: old }).sign('x'))).toBe(true);
    expect(signer.sign('x')).toHaveLength(86);
    expect(() => createSigner(moving)).toThrow(RangeError);
    expect(() => createSigner({ ...moving, secret: old, alsoAccept: ['HS256'] })).toThrow(RangeError);
  });
});

describe('createCrypter', () => {
  test('gives back any bytes, whatever the padding was', () => {
    const reader = createCrypter(options);
    fc.assert(
      fc.property(fc.array(fc.constantFrom(0, 0x80, 7)), fc.integer({ min: 1, max: 40 }), (values, padTo) => {
        const plain = reader.decrypt(createCrypter({ ...options, padTo }).encrypt(Uint8Array.from(values)));
        expect(plain).toStrictEqual(Uint8Array.from(values));
        expect(plain.buffer.byteLength).toBe(values.length);
      }),
    );
  });

  test('hides length and repeats', () => {
    const crypter = createCrypter({ ...options, padTo: 32 });
    expect(crypter.encrypt('')).toHaveLength(crypter.encrypt('x'.repeat(31)).length);
    expect(crypter.encrypt('a')).not.toBe(crypter.encrypt('a'));
    expect(crypter.decryptText(crypter.encrypt('\ufeffé'))).toBe('\ufeffé');
    expect(refusal(() => crypter.decryptText(crypter.encrypt(Uint8Array.of(255))))).toBe('malformed');
  });

  test('takes 4 MiB and no more', () => {
    const crypter = createCrypter({ ...options, padTo: 32768 });
    expect(crypter.decrypt(crypter.encrypt(new Uint8Array(2 ** 22))).length).toBe(2 ** 22);
    for (const data of [new Uint8Array(2 ** 22 + 1), 'x'.repeat(2 ** 22 + 1)])
      expect(() => crypter.encrypt(data)).toThrow(RangeError);
  });
});

describe('createTimedToken', () => {
  const timed = { ...options, ttl: '1h', now: () => START };
  const links = createTimedToken(timed);

  test('is a tag, a nonce and the expiry', () => {
    const token = links.issue('a@example.com');
    const mac = createHmac('sha256', derive('ids:timed:p')).update(
      `${token.slice(22, 28)}.${SECONDS + 3600}.a@example.com`,
    );
    expect(token).toBe(mac.digest('base64url').slice(0, 22) + token.slice(22, 28) + (SECONDS + 3600));
    expect(links.issue()).not.toBe(links.issue());
    expect(createTimedToken({ ...timed, now: () => 1e14 }).issue()).toMatch(/^[\w-]{40}$/);
  });

  test('is bound to its context', () => {
    const token = links.issue('\ufffd');
    expect(links.isValid(token, '\ufffd')).toBe(true);
    for (const context of ['', 'b', '\ud800', ['\ufffd'], ...NOT_TEXT])
      expect(links.isValid(token, context)).toBe(false);
  });

  test('spells the expiry with the map', () => {
    expect(
      createTimedToken({ ...timed, timestampMap: 'abcdefghij' })
        .issue()
        .slice(28),
    ).toBe('biaaaadgaa');
    for (const timestampMap of ['abcdefghii', 'abc', 'abcdefghi/'])
      expect(() => createTimedToken({ ...timed, timestampMap })).toThrow(TypeError);
  });
});
