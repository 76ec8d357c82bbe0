import { expect, test } from 'vitest';
import { createAuth } from '../src/index.ts';
import { posted, SECRET } from './helpers.ts';

test('both cookies are partitioned, when set and when cleared', async () => {
  const auth = createAuth({ secret: SECRET, cookie: { partitioned: true, sameSite: 'none' } });
  const login = await auth.login('ann');
  const cookies = [login, await auth.logout(posted(login))].flatMap(({ headers }) => headers.getSetCookie());
  expect(cookies).toEqual(Array(4).fill(expect.stringMatching(/; Secure; Partitioned/)));
});

test('only a secure cookie can be', () => {
  expect(() => createAuth({ secret: SECRET, cookie: { partitioned: true, secure: false } })).toThrow(
    /must be secure/,
  );
});
