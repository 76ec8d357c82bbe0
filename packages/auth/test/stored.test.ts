import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createApiKeys, createAuth, createThrottle, memoryStore } from '../src/index.ts';
import { createPasskeys } from '../src/passkeys/index.ts';
import { createPasswordChecker, verifyPassword } from '../src/password/index.ts';
import { createRecoveryCodes, createTotp, totpCode } from '../src/totp/index.ts';
import { DAY, outcome, request, SECRET, START } from './helpers.ts';

// Users hold values like these. Add to the fixtures for a new format; never change what is in them.
const stored = JSON.parse(readFileSync(new URL('./fixtures/stored.json', import.meta.url), 'utf8'));

test.each(['signed', 'encrypted'])('a stored %s cookie still signs in', async (kind) => {
  const auth = createAuth({ secret: SECRET, encrypt: kind === 'encrypted', now: () => START });
  const { cookie, csrfToken } = stored[kind];
  expect(await auth.authenticate(request({ cookie, 'x-auth': csrfToken }, 'POST'))).toMatchObject({
    identity: 'ann',
    data: { role: 'admin' },
  });
});

test('stored password hashes still verify', async () => {
  expect(await verifyPassword('made-up café', stored.hash)).toBe(true);
  expect(await verifyPassword('made-up café', stored.pepperedHash, { pepper: SECRET })).toBe(true);
});

test('stored passkeys still sign in', async () => {
  const { secret, origin, time, keys } = JSON.parse(
    readFileSync(new URL('./fixtures/passkeys.json', import.meta.url), 'utf8'),
  );
  const { verify } = createPasskeys({
    origin,
    secret,
    name: 'Example',
    store: memoryStore(),
    now: () => time,
  });
  const results = await Promise.all(keys.map(({ assertion, passkey }) => verify(assertion, () => [passkey])));
  expect(results.map(({ identity }) => identity)).toEqual(['ann', 'ann', 'ann']);
});

describe('stored sign-in records', async () => {
  const saved = JSON.parse(readFileSync(new URL('./fixtures/sign-in.json', import.meta.url), 'utf8'));
  const shared = { store: memoryStore(), now: () => START };
  for (const { key, value, group } of saved.entries)
    await shared.store.add(key, value, DAY, group && { name: group, ttl: DAY });

  test('a hash under a named pepper still verifies', async () => {
    const pepper = { current: '2027', keys: { 2027: SECRET } };
    expect(await verifyPassword('made-up café', saved.ringHash, { pepper })).toBe(true);
  });

  test('counts still hold, and an address is still known', async () => {
    expect(await createThrottle({ ...shared, purpose: 'mail', limit: 3, window: '1h' }).take('ann')).toEqual({
      remaining: 1,
    });
    const { check } = createPasswordChecker({ ...shared, limits: { account: { limit: 1 } } });
    const from = (address) => outcome(check({ account: 'ann', password: 5, address }, () => {}));
    expect([await from('192.0.2.3'), await from('192.0.2.1')]).toEqual(['throttled', 'bad_credentials']);
  });

  test('API keys still verify, list and revoke', async () => {
    const keys = createApiKeys({ ...shared, prefix: 'made_up' });
    const described = { owner: 'ann', name: 'CI', scopes: ['read'], data: { team: 'red' } };
    for (const key of saved.apiKeys) expect(await keys.verify(key)).toMatchObject(described);
    const listed = await keys.list('ann');
    expect(listed).toMatchObject([described]);
    await keys.revoke('ann', listed[0].id);
    expect(await outcome(keys.verify(saved.apiKeys[0]))).toBe('invalid_token');
  });

  test('factors still open, and used codes stay used', async () => {
    const totp = createTotp({ ...shared, secret: SECRET, issuer: 'Example' });
    const verify = (time) => outcome(totp.verify('ann', saved.factor, totpCode(saved.factorKey, { time })));
    expect([await verify(START), await verify(START + 30_000)]).toEqual(['bad_code', 'ok']);
    expect(
      await outcome(totp.confirm('bob', saved.pending, totpCode(saved.pendingKey, { time: START }))),
    ).toBe('ok');
    const { consume } = createRecoveryCodes(shared);
    expect(await outcome(consume('ann', saved.usedRecoveryCode))).toBe('bad_code');
    expect(await consume('ann', saved.recoveryCode)).toEqual({ remaining: 8 });
  });
});
