import { NOT_ERRORS } from '@ids/testing';
import { createJwtIssuer, createJwtVerifier, generateKeyPair } from '@ids/token/public-key';
import { describe, expect, onTestFinished, test } from 'vitest';
import { authenticateBearer, createApiKeys, createAuth, createSessions, memoryStore } from '../src/index.ts';
import { createPasswordChecker } from '../src/password/index.ts';
import { FRAMEWORKS } from './frameworks.ts';
import { SECRET, withBearer } from './helpers.ts';

let thrown;
const throwing = () => {
  throw thrown;
};
const rejecting = async () => throwing();

const names = { issuer: 'login', audience: 'api' };
const { privateKey, publicKey } = await generateKeyPair();
const jwt = await createJwtIssuer({ ...names, key: privateKey, ttl: '1h' }).sign({});
const store = memoryStore();
const broken = { ...store, get: rejecting };
const { key } = await createApiKeys({ store, prefix: 'sk' }).issue('ann');
const tokenOf = async (auth) => (await auth.login('ann', { cookies: false })).token;
const signed = await tokenOf(createAuth({ secret: SECRET, store }));
const session = await tokenOf(createAuth({ sessions: createSessions({ store }) }));

/** Each place where an app's code runs inside a guard, and a token that gets that far. */
const VERIFIERS = {
  rejects: [{ verify: rejecting }, 'any'],
  throws: [{ verify: throwing }, 'any'],
  keys: [createJwtVerifier({ ...names, keys: rejecting }), jwt],
  issuer: [createJwtVerifier({ ...names, keys: publicKey, issuer: throwing }), jwt],
  keyStore: [createApiKeys({ store: broken, prefix: 'sk' }), key],
};
const AUTHS = {
  own: [{ authenticate: rejecting }, 'any'],
  clock: [createAuth({ secret: SECRET, now: throwing }), signed],
  store: [createAuth({ secret: SECRET, store: broken }), signed],
  sessions: [createAuth({ sessions: createSessions({ store: broken }) }), session],
};

const isErrorOf = (error, value) =>
  error instanceof Error && 'cause' in error && Object.is(error.cause, value);

describe.each(FRAMEWORKS)('$name', ({ authOf, bearerOf, start }) => {
  test.each([false, true])('no thrown value runs a handler, with passErrors: %s', async (passErrors) => {
    const guarded = [
      ...Object.entries(VERIFIERS).map(([name, [verifier, token]]) => [
        name,
        bearerOf(verifier, { passErrors }),
        token,
      ]),
      ...Object.entries(AUTHS).map(([name, [auth, token]]) => [name, authOf(auth, { passErrors }), token]),
    ];
    const heard = [];
    const handle = async () => ({ body: 'let in' });
    const app = await start(
      Object.fromEntries(guarded.map(([name, guard]) => [`/${name}`, { before: guard.required(), handle }])),
      (error) => void heard.push(error),
    );
    onTestFinished(app.close);
    for (const [name, , token] of guarded) {
      const isOutage = /store|sessions/i.test(name);
      for (thrown of NOT_ERRORS) {
        const { status } = await app.send(`/${name}`, { headers: { authorization: `Bearer ${token}` } });
        expect([name, thrown, status, heard.splice(0).map((error) => isErrorOf(error, thrown))]).toEqual([
          name,
          thrown,
          isOutage ? 503 : 500,
          isOutage && !passErrors ? [] : [true],
        ]);
      }
    }
  });
});

const attempt = { account: 'ann', password: 'any', address: false };

test.each([
  ['a verifier', () => authenticateBearer(withBearer({ token: 'any' }), { verify: rejecting })],
  ['a keys function', () => VERIFIERS.keys[0].verify(jwt)],
  ['findUser', () => createPasswordChecker({ store }).check(attempt, rejecting)],
  ['normalize', () => createPasswordChecker({ store, normalize: throwing }).check(attempt, () => {})],
])('what %s throws comes as an Error, so that `catch(next)` is safe', async (_, call) => {
  for (thrown of NOT_ERRORS) expect(isErrorOf(await call().catch((error) => error), thrown)).toBe(true);
  thrown = new RangeError('its own');
  await expect(call()).rejects.toBe(thrown);
});
