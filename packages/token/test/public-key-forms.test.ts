import { execFileSync } from 'node:child_process';
import { createHash, createPublicKey, createSecretKey, generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFolder } from '@ids/testing/folder';
import * as jose from 'jose';
import { describe, expect, inject, test } from 'vitest';
import { generateKeyPair } from '../src/public-key/index.ts';
import { START } from './helpers.ts';
import {
  CLAIMS,
  EC,
  ecPair,
  issuerOf,
  jwk,
  NAMES,
  PAIRS,
  pem,
  RSA,
  signedByJose,
  verifierOf,
} from './public-keys.ts';

const cryptoKey = (extractable) => (key, algorithm) =>
  (key.type === 'private' ? jose.importPKCS8 : jose.importSPKI)(pem(key), algorithm, { extractable });

const FORMS = {
  PEM: (key) => pem(key),
  'PEM with CRLF': (key) => pem(key).replaceAll('\n', '\r\n'),
  'PEM with escaped newlines, in quotes': (key) => JSON.stringify(pem(key)),
  'PEM on one line': (key) => pem(key).replaceAll('\n', ' '),
  'PEM as bytes, with a BOM': (key) => Buffer.from(`\ufeff${pem(key)}`),
  JWK: (key) => jwk(key),
  'JWK as JSON': (key) => JSON.stringify(jwk(key)),
  KeyObject: (key) => key,
  CryptoKey: cryptoKey(true),
  'sealed CryptoKey': cryptoKey(false),
};

const joseVerify = (token, key) => jose.jwtVerify(token, key, { ...NAMES, currentDate: new Date(START) });

describe.each(Object.entries(PAIRS))('%s', (algorithm, pair) => {
  test.each(Object.entries(FORMS))('jose and we accept each other with a %s', async (_, toForm) => {
    const ours = await issuerOf(await toForm(pair.privateKey, algorithm), { algorithm }).sign({ sub: 'zoë' });
    expect(await joseVerify(ours, pair.publicKey)).toMatchObject({
      protectedHeader: { alg: algorithm, typ: 'JWT' },
      payload: { ...CLAIMS, exp: CLAIMS.iat + 300 },
    });
    const verifier = verifierOf(await toForm(pair.publicKey, algorithm), { algorithms: [algorithm] });
    expect(await verifier.verify(await signedByJose(pair, { alg: algorithm }))).toEqual(CLAIMS);
  });

  test("a generated pair's key set serves jose and us, under the key's thumbprint", async () => {
    const { privateKey, publicKey } = await generateKeyPair(algorithm);
    const issuer = issuerOf(privateKey, { algorithm });
    const [token, set] = [await issuer.sign({}), await issuer.keySet()];
    const numbers = jwk(createPublicKey(publicKey));
    const kid = await jose.calculateJwkThumbprint(numbers);
    expect(set).toEqual({ keys: [{ ...numbers, kid, alg: algorithm, use: 'sig' }] });
    expect((await joseVerify(token, jose.createLocalJWKSet(set))).protectedHeader.kid).toBe(kid);
    expect((await verifierOf(set).verify(token)).iss).toBe(NAMES.issuer);
  });
});

test('PKCS#1, SEC1 and certificates are read on Node, and elsewhere the error has a command that converts them', async () => {
  const file = join(testFolder(), 'key.pem');
  writeFileSync(file, pem(RSA.privateKey));
  const certificate = String(execFileSync('openssl', ['req', '-x509', '-key', file, '-subj', '/CN=test']));
  const token = await signedByJose(RSA, { alg: 'RS256' });
  const verifies = async (key) => expect(await verifierOf(key).verify(token)).toEqual(CLAIMS);
  const signsFor = (pair) => async (key) => joseVerify(await issuerOf(key).sign({}), pair.publicKey);

  for (const [key, use] of [
    [pem(RSA.privateKey, 'pkcs1'), signsFor(RSA)],
    [pem(EC.privateKey, 'sec1'), signsFor(EC)],
    [pem(RSA.publicKey, 'pkcs1'), verifies],
    [certificate, verifies],
  ]) {
    if (inject('platform') === 'node') {
      await use(key);
      continue;
    }
    const { message } = await use(key).catch((error) => error);
    writeFileSync(file, key);
    const command = message.split('openssl ')[1].split(' ').with(-1, file);
    await use(execFileSync('openssl', command, { stdio: 'pipe' }));
  }
});

const WEAK = generateKeyPairSync('rsa', { modulusLength: 2047 });
const ENCRYPTED = { format: 'pem', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'made-up' };

test.each([
  ['no key', undefined, /must be PEM.*got undefined/],
  ['a shared secret', 'made-up-secret-'.repeat(4), /no whole PEM block/],
  ['a secret KeyObject', createSecretKey(Buffer.alloc(32)), /must be P-256.*oct/],
  ['a public key', pem(EC.publicKey), /private key, got the public/],
  ['a short RSA key', pem(WEAK.privateKey), /at least 2048 bits, got 2047/],
  ['another curve', pem(ecPair('secp256k1').privateKey), /P-256, P-384/],
  ['a key for agreement', jwk(generateKeyPairSync('x25519').privateKey), /X25519/],
  ['a key for encryption', jwk(RSA.privateKey, { use: 'enc' }), /not for signing/],
  ['an encrypted key', EC.privateKey.export(ENCRYPTED), /is encrypted/],
  ['a cut key', pem(EC.privateKey).replace(/\n.{64}/, ''), /damaged/],
  ['two keys', pem(EC.privateKey) + pem(RSA.privateKey), /holds 2 keys/],
  ['cut JSON', JSON.stringify(jwk(EC.privateKey)).slice(0, -1), /not JSON/],
  ['halves of two pairs', { ...EC, publicKey: ecPair().publicKey }, /do not belong together/],
])('an issuer refuses %s, and quotes none of it', async (_, key, reason) => {
  const { message } = await (async () => issuerOf(key).sign({}))().catch((error) => error);
  expect(message).toMatch(reason);
  expect(message).not.toMatch(/[\w+/-]{30}/);
});

/** The y of each point whose order divides 8, also with the sign bit set and past the modulus. */
const SMALL_ORDER = [
  '00'.repeat(32),
  `01${'00'.repeat(31)}`,
  `01${'00'.repeat(30)}80`,
  ...['ec', 'ed', 'ee'].map((low) => `${low}${'ff'.repeat(30)}7f`),
  '26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05',
  'c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a',
];

test('a token that anyone can make under the exponent 1 passes in no form of that key', async () => {
  const weak = jwk(RSA.publicKey, { e: 'AQ' });
  const signed = (await signedByJose(RSA, { alg: 'RS256' })).replace(/\.[^.]+$/, '');
  const digestInfo = `3031300d060960864801650304020105000420${createHash('sha256').update(signed).digest('hex')}`;
  const forged = `${signed}.${Buffer.from(`0001${'ff'.repeat(202)}00${digestInfo}`, 'hex').toString('base64url')}`;
  const object = createPublicKey({ key: weak, format: 'jwk' });
  await jose.compactVerify(forged, object);
  const sealed = await crypto.subtle.importKey(
    'jwk',
    weak,
    { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' },
    false,
    ['verify'],
  );
  for (const keys of [weak, object, pem(object), sealed])
    await expect(async () => verifierOf(keys).verify(forged)).rejects.toThrow('exponent');
  await expect(verifierOf(() => ({ keys: [weak] })).verify(forged)).rejects.toMatchObject({
    code: 'unknown_key',
  });
});

test.each([
  ['a private key', pem(EC.privateKey), /can forge/],
  ['a short RSA key', jwk(WEAK.publicKey), /at least 2048 bits/],
  ...['AQ', 'AAAB', 'AA', '', 'Ag', 'AQAA'].map((e) => [
    `the RSA exponent '${e}'`,
    jwk(RSA.publicKey, { e }),
    /odd, and at least 3/,
  ]),
  ...SMALL_ORDER.map((x) => [
    `the Ed25519 point ${x}`,
    { kty: 'OKP', crv: 'Ed25519', x: Buffer.from(x, 'hex').toString('base64url') },
    /small order/,
  ]),
  ['a point off the curve', jwk(EC.publicKey, { x: jwk(ecPair().publicKey).x }), /damaged/],
  ['an empty list', [], /must hold a public key/],
  ['a URL', 'https://login.example/jwks.json', /remoteKeySet/],
  ['a URL object', new URL('https://login.example/jwks.json'), /remoteKeySet/],
  ['a promise of a key', Promise.resolve(pem(EC.publicKey)), /must be PEM.*Promise/],
])('a verifier refuses %s', async (_, keys, reason) => {
  const token = await signedByJose(EC);
  await expect(async () => verifierOf(keys).verify(token)).rejects.toThrow(reason);
});

test('a private key that cannot be exported is published through its pair', async () => {
  const pair = await jose.generateKeyPair('ES256');
  await expect(issuerOf(pair.privateKey).keySet()).rejects.toThrow('{ privateKey, publicKey }');
  for (const { publicKey } of [EC, RSA])
    await expect(issuerOf({ ...pair, publicKey }).sign({})).rejects.toThrow('do not belong together');
  const issuer = issuerOf(pair);
  expect((await verifierOf(await issuer.keySet()).verify(await issuer.sign({ sub: '1' }))).sub).toBe('1');
});

test('the key set lists the next and the retired keys, once each, and nothing private', async () => {
  const alsoPublish = [jwk(RSA.privateKey, { kid: 'old', alg: 'PS384' }), pem(EC.publicKey)];
  const { keys } = await issuerOf(EC.privateKey, { alsoPublish }).keySet();
  expect(keys).toEqual([
    jwk(EC.publicKey, { kid: expect.any(String), alg: 'ES256', use: 'sig' }),
    jwk(RSA.publicKey, { kid: 'old', alg: 'PS384', use: 'sig' }),
  ]);
});

test('the thumbprint is that of RFC 8037, appendix A.3', async () => {
  const known = { kty: 'OKP', crv: 'Ed25519', x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo' };
  const { keys } = await issuerOf(EC.privateKey, { alsoPublish: [known] }).keySet();
  expect(keys[1].kid).toBe('kPrK_qmxVWaYVA9wwBF6Iuo3vVzz7TxHCTwXBygrS4k');
});

test('a given kid is written and published', async () => {
  const issuer = issuerOf(jwk(EC.privateKey, { kid: 'its own' }), { kid: 'ABC123' });
  expect([
    jose.decodeProtectedHeader(await issuer.sign({})).kid,
    (await issuer.keySet()).keys[0].kid,
  ]).toEqual(['ABC123', 'ABC123']);
});
