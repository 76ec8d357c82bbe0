import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createAuth } from '../src/index.ts';
import { verifyPassword } from '../src/password/index.ts';
import { request, SECRET, START } from './helpers.ts';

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
