// What real services send, each refused by default and accepted when asked for by name.
import { generateKeyPairSync, sign } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { SignJWT } from 'jose';
import { describe, expect, inject, test, vi } from 'vitest';
import { createJwt } from '../src/index.ts';
import { discoverKeySet, remoteKeySet } from '../src/public-key/index.ts';
import { SECONDS, SECRET, START } from './helpers.ts';
import {
  CLAIMS,
  EC,
  ecPair,
  json,
  jwk,
  NAMES,
  outcome,
  pem,
  serve,
  signedByJose,
  verifierOf,
} from './public-keys.ts';

const KINDS = {
  createJwtVerifier: async (options, claims) =>
    verifierOf(EC.publicKey, options).verify(await signedByJose(EC, {}, claims)),
  async createJwt(options, claims) {
    const token = await new SignJWT({ ...CLAIMS, ...claims })
      .setProtectedHeader({ alg: 'HS256' })
      .sign(Buffer.from(SECRET));
    return createJwt({ ...NAMES, secret: SECRET, ...options }).verify(token);
  },
};

describe.each(Object.entries(KINDS))('the claim rules of %s', (_, verify) => {
  const lenient = { requireExpiry: false, maxAge: '5m' };
  const clients = { claims: { client_id: (id) => id === 'web' || id === 'mobile' } };

  test.each([
    [{ maxAge: '5m' }, { exp: undefined }, 'bad_claim'],
    [lenient, { exp: undefined }, 'ok'],
    [lenient, { exp: undefined, iat: SECONDS - 300 }, 'expired'],
    [lenient, { exp: undefined, iat: undefined }, 'bad_claim'],
    [lenient, { exp: undefined, nbf: SECONDS + 1 }, 'not_yet_valid'],
    [lenient, { exp: SECONDS }, 'expired'],
    [{}, { iss: undefined }, 'bad_claim'],
    [{ issuer: false }, { iss: undefined }, 'ok'],
    [{ issuer: false }, {}, 'bad_claim'],
    [clients, { client_id: 'mobile' }, 'ok'],
    [clients, { client_id: 'other' }, 'bad_claim'],
    [clients, {}, 'bad_claim'],
    [{ claims: { sub: () => 1 } }, {}, 'bad_claim'],
    [{ claims: { sub: async () => true } }, {}, 'bad_claim'],
    [{ claims: { sub: () => Promise.reject(new Error('late')) } }, {}, 'bad_claim'],
  ])('%j and %j give %s', async (options, claims, expected) => {
    expect(await outcome(verify(options, claims))).toBe(expected);
  });

  test('requireExpiry: false needs maxAge', () =>
    expect(verify({ requireExpiry: false })).rejects.toThrow(/needs maxAge/));
});

test('sign writes neither a function nor a false issuer', () => {
  const jwt = createJwt({
    secret: SECRET,
    ttl: '1m',
    issuer: false,
    claims: { role: (role) => role === 'admin' },
  });
  expect(Object.keys(jwt.verify(jwt.sign({ role: 'admin' })))).toEqual(['role', 'iat', 'exp']);
  expect(jwt.isValid(jwt.sign({}))).toBe(false);
  expect(() => jwt.sign({ iss: 'x' })).toThrow(/allows no iss/);
});

test("AWS's load balancer signs padded text, and the manual's recipe takes only your own", async () => {
  const [, code] = /^```ts\n([\s\S]*?)^```/m.exec(
    readFileSync('../../docs/ids-and-tokens/public-keys.md', 'utf8').split('### Behind')[1],
  );
  const program = code.replace(/^import .*|<string, string>/gm, '');
  const fetch = vi.fn(async () => new Response(pem(EC.publicKey)));
  const create = (options) => verifierOf(options.keys, options);
  const { verifier, ours, pool } = new Function(
    'createJwtVerifier',
    'fetch',
    `${program}; return { verifier, ours, pool }`,
  )(create, fetch);

  const padded = (bytes) => Buffer.from(bytes).toString('base64').replaceAll('+', '-').replaceAll('/', '_');
  function tokenOf(header) {
    const parts = [
      { alg: 'ES256', kid: '12345678-1234-1234-1234-123456789012', ...header },
      { sub: 'ann', iss: pool, exp: SECONDS + 60 },
    ];
    const signed = parts.map((part) => padded(JSON.stringify(part))).join('.');
    return `${signed}.${padded(sign('sha256', Buffer.from(signed), { key: EC.privateKey, dsaEncoding: 'ieee-p1363' }))}`;
  }
  const token = tokenOf({ signer: ours });
  expect(await outcome(verifier.verify(tokenOf({ signer: `${ours}0` })))).toBe('unknown_key');
  expect(await outcome(verifier.verify(tokenOf({ signer: ours, kid: '../x' })))).toBe('unknown_key');
  expect(fetch).not.toHaveBeenCalled();
  expect([
    await outcome(verifier.verify(token)),
    await outcome(verifier.verify(token)),
    fetch.mock.calls.length,
  ]).toEqual(['ok', 'ok', 1]);
  expect(token).toMatch(/=\..*==$/);
  expect(await outcome(verifier.verify(token.replaceAll('=', '')))).toBe('bad_signature');
  for (const changed of [`${token}=`, token.slice(0, -1), `${token}====`])
    expect(await outcome(verifier.verify(changed))).toBe('malformed');
  expect(await outcome(verifierOf(EC.publicKey, { issuer: pool, audience: false }).verify(token))).toBe(
    'malformed',
  );
});

describe('key sets', async () => {
  const token = await signedByJose(EC, { kid: 'k' });
  const keys = [jwk(EC.publicKey, { kid: 'k' })];

  test("Firebase's certificates are read on Node, and elsewhere the error says so", async () => {
    const { certificate, token } = JSON.parse(
      readFileSync(new URL('./fixtures/certificate-set.json', import.meta.url), 'utf8'),
    );
    const site = await serve(
      json({ damaged: '-----BEGIN CERTIFICATE-----\nAA\n-----END CERTIFICATE-----\n', k: certificate }),
    );
    const verifying = verifierOf(remoteKeySet(site.url)).verify(token);
    const expected = inject('platform') === 'node' ? /^zoë$/ : /Only Node reads/;
    expect(
      await verifying.then(
        ({ sub }) => sub,
        ({ message }) => message,
      ),
    ).toMatch(expected);
  });

  test('null is absent', async () => {
    const key = jwk(EC.publicKey, { d: null, use: null, kid: null, alg: null, key_ops: null });
    for (const given of [key, { keys: [key] }])
      expect(await outcome(verifierOf(given).verify(token))).toBe('ok');
  });

  test('plain http needs allowHttp, and a query is no part of the issuer', async () => {
    const issuer = 'http://login.cluster.example/v2.0';
    const fetch = vi.fn(async () => Response.json({ issuer, jwks_uri: `${issuer}/keys`, keys }));
    for (const open of [remoteKeySet, discoverKeySet]) {
      expect(() => open(issuer, { fetch })).toThrow(/allowHttp/);
      expect(() => open('ftp://login.example', { allowHttp: true })).toThrow(/https/);
      fetch.mockClear();
      expect(await open(`${issuer}?appid=7`, { fetch, allowHttp: true }).keySet()).toEqual({ keys });
    }
    expect(fetch.mock.calls[0][0]).toBe(`${issuer}/.well-known/openid-configuration?appid=7`);
  });

  test('the cause says why a key was skipped', async () => {
    const weak = jwk(generateKeyPairSync('rsa', { modulusLength: 1024 }).publicKey, { kid: 'weak' });
    const named = await signedByJose(EC, { kid: 'weak' });
    const site = await serve(json({ keys: [weak, ...keys] }));
    for (const set of [{ keys: [weak, ...keys] }, remoteKeySet(site.url)]) {
      const { code, cause } = await verifierOf(set)
        .verify(named)
        .catch((error) => error);
      expect([code, cause.message]).toEqual([
        'unknown_key',
        expect.stringMatching(/at least 2048 bits, got 1024/),
      ]);
    }
    site.handle = json({ keys: [weak] });
    await expect(verifierOf(remoteKeySet(site.url)).verify(named)).rejects.toThrow(/got 1024/);
  });
});

describe('the cache', async () => {
  const tokens = await Promise.all([0, 1, 2].map((at) => signedByJose(EC, { kid: 'k' }, { roles: [at] })));
  const [token] = tokens;

  /** A key that counts the signatures that it is asked about. */
  async function counting() {
    const algorithm = { name: 'ECDSA', namedCurve: 'P-256' };
    const key = await crypto.subtle.importKey('jwk', jwk(EC.publicKey), algorithm, false, ['verify']);
    return { key, checks: vi.spyOn(crypto.subtle, 'verify').mockClear().mock.calls };
  }

  test.each([(key) => key, (key) => () => key])(
    'spares the signature, and is bounded: %s',
    async (keysOf) => {
      const { key, checks } = await counting();
      const { verify } = verifierOf(keysOf(key), { cache: 2 });
      const counts = [];
      for (const at of [0, 0, 1, 0, 2, 1, 0]) counts.push(await verify(tokens[at]).then(() => checks.length));
      expect(counts).toEqual([1, 1, 2, 2, 3, 3, 4]);
      expect(await outcome(verify(tokens[0].replace(/[^.]+$/, tokens[1].split('.')[2])))).toBe(
        'bad_signature',
      );
    },
  );

  test('checks the claims and the clock each time, and gives each caller its own claims', async () => {
    const state = { time: START, isAllowed: true };
    const { verify } = verifierOf(EC.publicKey, {
      cache: 10,
      now: () => state.time,
      claims: { sub: () => state.isAllowed },
    });
    for (let count = 0; count < 2; count++) (await verify(token)).roles.push('admin');
    expect((await verify(token)).roles).toEqual([0]);
    state.isAllowed = false;
    expect(await outcome(verify(token))).toBe('bad_claim');
    state.isAllowed = true;
    await verify(token);
    state.time += 86_400_000;
    expect(await outcome(verify(token))).toBe('expired');
  });

  test.each([
    ['withdrawn', 'other', 'unknown_key'],
    ['replaced under its kid', 'k', 'bad_signature'],
  ])('forgets a token whose key is %s', async (_, kid, code) => {
    const clock = { time: START };
    const site = await serve(json({ keys: [jwk(EC.publicKey, { kid: 'k' })] }));
    const { verify } = verifierOf(remoteKeySet(site.url, { now: () => clock.time }), { cache: 10 });
    await verify(token).then(() => verify(token));
    site.handle = json({ keys: [jwk(ecPair().publicKey, { kid })] });
    clock.time += 600_000;
    expect(await outcome(verify(token))).toBe(code);
  });

  test.each([true, 0, 1.5, 1e9])('%s is no size', (cache) =>
    expect(() => verifierOf(EC.publicKey, { cache })).toThrow(/cache/),
  );
});
