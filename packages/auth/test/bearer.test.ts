import { createServer } from 'node:http';
import { createTokener } from '@ids/token';
import { createJwtIssuer, createJwtVerifier, generateKeyPair, remoteKeySet } from '@ids/token/public-key';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { AccessError, AuthError, authenticateBearer, errorResponse } from '../src/index.ts';
import { FRAMEWORKS, listening } from './frameworks.ts';
import { outcome, request, SECRET, withBearer } from './helpers.ts';

const names = { issuer: 'login', audience: 'api' };
const { privateKey, publicKey } = await generateKeyPair();
const { sign } = createJwtIssuer({ ...names, key: privateKey, ttl: '1h' });
const verifier = createJwtVerifier({ ...names, keys: publicKey });

const provider = await listening(createServer((_, response) => response.writeHead(500).end()));
afterAll(provider.close);
const keyless = createJwtVerifier({ ...names, keys: remoteKeySet((await provider.send('/')).url) });

const BAD_TOKEN = 'Bearer error="invalid_token"';
const good = await sign({ sub: 'ann', scope: 'read write' });

describe.each(FRAMEWORKS)('$name', ({ bearerOf, start }) => {
  let app;
  const handled = [];

  beforeAll(async () => {
    const route = (guard, options) => ({
      before: guard.required(options),
      handle: async ({ current }) => ({ body: `${current(guard).sub} ${handled.push(1)}` }),
    });
    app = await start({
      '/read': route(bearerOf(verifier), { scopes: ['read'] }),
      '/admin': route(bearerOf(verifier), { scopes: ['read', 'admin'] }),
      '/passed': route(bearerOf(verifier, { passErrors: true })),
      '/keyless': route(bearerOf(keyless)),
      '/boolean': route(bearerOf({ verify: async () => false })),
    });
    return app.close;
  });

  async function answer(path, authorization) {
    handled.length = 0;
    const response = await app.send(path, { headers: authorization ? { authorization } : {} });
    const summary = [response.status, response.headers.get('www-authenticate'), await response.text()];
    expect(handled.length).toBe(response.ok ? 1 : 0);
    return summary;
  }

  test('a good token passes, whatever the case of the scheme', async () => {
    for (const scheme of ['Bearer ', 'bearer  '])
      expect(await answer('/read', scheme + good)).toEqual([200, null, 'ann 1']);
  });

  test('no token is 401 with a bare challenge', async () => {
    for (const header of [undefined, 'Basic YTpi', 'Bearer', good])
      expect(await answer('/read', header)).toEqual([401, 'Bearer', '{"error":"no_auth_data"}']);
  });

  test('a bad or expired token is 401', async () => {
    for (const path of ['/read', '/passed'])
      expect(await answer(path, `Bearer ${good}x`)).toEqual([401, BAD_TOKEN, '{"error":"invalid_token"}']);
    expect(await answer('/read', `Bearer ${await sign({ exp: 1 })}`)).toEqual([
      401,
      BAD_TOKEN,
      '{"error":"expired"}',
    ]);
  });

  test('a missing scope is 403', async () => {
    expect(await answer('/admin', `Bearer ${good}`)).toEqual([
      403,
      'Bearer error="insufficient_scope", scope="read admin"',
      '{"error":"insufficient_scope"}',
    ]);
  });

  test('no keys is 503', async () => {
    expect(await answer('/keyless', `Bearer ${good}`)).toEqual([503, null, '{"error":"keys_unavailable"}']);
  });

  test('a verifier that answers false lets nobody in', async () => {
    expect((await answer('/boolean', `Bearer ${good}`))[0]).toBe(500);
  });

  test('a mistake fails at start-up', () => {
    expect(() => bearerOf(verifier.verify)).toThrow('verifier.verify');
    expect(() => bearerOf(verifier, { scopes: ['read'] })).toThrow('scopes');
    for (const options of [{ scope: ['read'] }, { scopes: 'read' }, { scopes: ['read write'] }, ['read']])
      expect(() => bearerOf(verifier).required(options)).toThrow(TypeError);
  });
});

describe('authenticateBearer', () => {
  const giving = (result, options) =>
    authenticateBearer(withBearer({ token: 'x' }), { verify: () => result }, options);

  test('takes a tokener, and gives its result', async () => {
    const tokener = createTokener({ secret: SECRET, purpose: 'api', ttl: '1m' });
    const token = tokener.issue({ team: 'red' });
    expect((await authenticateBearer(withBearer({ token }), tokener)).team).toBe('red');
  });

  test.each([{ scopes: ['a', 'b'] }, { scope: 'b c a' }, { scp: 'a b' }, { scp: ['a', 'b'] }])(
    '%j grants a and b',
    async (result) => {
      expect(await giving(result, { scopes: ['a', 'b'] })).toBe(result);
    },
  );

  test.each([
    {},
    { scope: 'ab' },
    { scope: 'A' },
    { scopes: { a: true } },
    { scopes: ['a b'] },
    { scope: '*' },
  ])('%j does not grant a', async (result) => {
    await expect(giving(result, { scopes: ['a'] })).rejects.toThrow(AccessError);
  });

  test.each([true, false, null, undefined, 'ann', new Error('refused'), new Response('', { status: 401 })])(
    'the result %o is a TypeError',
    async (result) => {
      await expect(giving(result)).rejects.toThrow(TypeError);
    },
  );

  test("a verifier's own AuthError gets the challenge of a bad token", async () => {
    const error = await giving(Promise.reject(new AuthError('revoked'))).catch((thrown) => thrown);
    expect([error.code, errorResponse(error).headers.get('www-authenticate')]).toEqual([
      'revoked',
      BAD_TOKEN,
    ]);
  });

  test('a cookie or a query is no bearer token', async () => {
    await expect(authenticateBearer(request({ cookie: `token=${good}` }), verifier)).rejects.toThrow(
      'no credential',
    );
  });
});

describe('scopeClaim', async () => {
  const token = await sign({ sub: 'ann', scope: 'write', roles: ['read'] });

  test('that claim alone is read', async () => {
    const check = (scope, scopeClaim) =>
      outcome(authenticateBearer(withBearer({ token }), verifier, { scopes: [scope], scopeClaim }));
    const outcomes = [
      await check('read', 'roles'),
      await check('write', 'roles'),
      await check('read'),
      await check('write', 'permissions'),
    ];
    expect(outcomes).toEqual(['ok', ...Array(3).fill('insufficient_scope')]);
  });

  test.each(FRAMEWORKS)('on $name, the guard or the route names it', async ({ bearerOf, start }) => {
    const guard = bearerOf(verifier, { scopeClaim: 'roles' });
    const route = (options) => ({ before: guard.required(options), handle: async () => ({ body: 'in' }) });
    const app = await start({
      '/read': route({ scopes: ['read'] }),
      '/write': route({ scopes: ['write'] }),
      '/own': route({ scopes: ['write'], scopeClaim: 'scope' }),
    });
    const answers = await Promise.all(
      ['/read', '/write', '/own'].map((path) =>
        app.send(path, { headers: { authorization: `Bearer ${token}` } }),
      ),
    );
    await app.close();
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 200]);
  });
});
