import { takeWarnings } from '@ids/testing';
import { expect, test } from 'vitest';
import { fastifyAuth } from '../src/adapters/fastify/index.ts';
import { honoAuth } from '../src/adapters/hono/index.ts';
import { nodeAuth } from '../src/adapters/node/index.ts';
import { createAuth, createOneTimeTokens, createSessions, memoryStore } from '../src/index.ts';
import { hashPassword } from '../src/password/index.ts';
import { postgresStore } from '../src/stores/postgres/index.ts';
import { redisStore } from '../src/stores/redis/index.ts';
import { outcome, request, SECRET as secret, withBearer } from './helpers.ts';

const store = memoryStore();
const auth = createAuth({ secret, store });
const sessions = createSessions({ store });
const linkOptions = { store, purpose: 'link', ttl: '1h' };
const links = createOneTimeTokens(linkOptions);

test.each([
  ['ttl', 'createAuth', (extra) => createAuth({ secret, ...extra })],
  ['samesite', 'cookie', (cookie) => createAuth({ secret, cookie })],
  ['csrf', 'headers', (headers) => createAuth({ secret, headers })],
  ['rememberMe', 'login', (extra) => auth.login('ann', extra)],
  ['renew', 'authenticate', (extra) => auth.authenticate(request(), extra)],
  ['expiresIn', 'createSessions', (extra) => createSessions({ store, ...extra })],
  ['graceTime', 'rotate', async (extra) => sessions.rotate((await sessions.create()).token, extra)],
  ['lifetime', 'createOneTimeTokens', (extra) => createOneTimeTokens({ ...linkOptions, ...extra })],
  ['userId', 'issue', (extra) => links.issue({}, extra)],
  ['secret', 'hashPassword', (extra) => hashPassword('correct horse', extra)],
])('the unknown option %s of %s is refused', async (name, caller, use) => {
  await expect(async () => use({ [name]: '1h' })).rejects.toThrow(`Unknown option ${name} in ${caller};`);
});

test.each([
  [/^createSessions .*encrypt; .*createCrypter/, () => createSessions({ store, encrypt: true })],
  [/^createAuth .*maxAge; .*createSessions/, () => createAuth({ sessions, maxAge: '1h' })],
  [/^createAuth .*nonce/, () => createAuth({ secret, nonce: true })],
  [/^createOneTimeTokens .*maxAge; use ttl/, () => createOneTimeTokens({ ...linkOptions, maxAge: '1m' })],
  [/passError in nodeAuth; .*passErrors/, () => nodeAuth(auth, { passError: true })],
  [/passError in fastifyAuth/, () => fastifyAuth(auth, { passError: true })],
  [/passError in honoAuth/, () => honoAuth(auth, { passError: true })],
  [/keyPrefix in redisStore/, () => redisStore({ eval() {} }, { keyPrefix: 'a' })],
  [/table in postgresStore/, () => postgresStore({ query() {} }, { table: 'a' })],
  [/^memoryStore .*max/, () => memoryStore({ max: 5 })],
  [/^login got an empty identity/, () => auth.login('')],
  [/^create got an empty identity/, () => sessions.create('')],
  [/^revokeAll .*except/, () => auth.revokeAll('nobody', { except: 'x' })],
])('what ran before still runs, and warns once: %s', async (warning, call) => {
  await call();
  await call();
  expect(takeWarnings()).toEqual([expect.stringMatching(warning)]);
});

test('logout with everywhere ends this login alone, and says so', async () => {
  const [here, there] = [
    await auth.login('ann', { cookies: false }),
    await auth.login('ann', { cookies: false }),
  ];
  await auth.logout(withBearer(here), { everywhere: true });
  expect(takeWarnings()).toEqual([expect.stringContaining('revokeAll')]);
  expect([
    await outcome(auth.authenticateToken(here.token)),
    await outcome(auth.authenticateToken(there.token)),
  ]).toEqual(['revoked', 'ok']);
});

test('a condition that would not be checked throws, and uses nothing up', async () => {
  const { token } = await auth.login('ann', { cookies: false });
  const [link, session] = [await links.issue(1, { identity: 'ann' }), await sessions.create('ann')];
  for (const call of [
    () => auth.authenticateToken(token, { expectedIdentity: 'bob' }),
    () => links.consume(link, { identity: 'bob' }),
    () => sessions.validate(session.token, { identity: 'bob' }),
    () => sessions.create('ann', 1, { ttl: '1m' }),
  ])
    await expect(call()).rejects.toThrow('cannot apply the option');
  expect(await Promise.all([link].map(links.consume))).toEqual([1]);
  expect(await Promise.all([token].map(auth.authenticateToken))).toMatchObject([{ identity: 'ann' }]);
});

test('data that is nested too deep is refused by name, but what was stored still opens', async () => {
  const nested = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));
  const { token } = await sessions.create('deep', 'marker');
  for (const write of [
    (data) => auth.login('ann', { data }),
    (data) => sessions.create('ann', data),
    (data) => sessions.update(token, () => data),
    (data) => links.issue(data),
  ])
    await expect(write(nested(50_000))).rejects.toThrow('data must have at most 1000 levels');

  const deepStore = {
    ...store,
    get: async (key) => (await store.get(key)).replace('"marker"', JSON.stringify(nested(1200))),
    replace: async () => true,
  };
  expect(await outcome(createSessions({ store: deepStore }).rotate(token))).toBe('ok');
});
