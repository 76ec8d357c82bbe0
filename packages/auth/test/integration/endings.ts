// For the tests of a failover.
import { expect } from 'vitest';
import { createAuth, createOneTimeTokens, createSessions, StoreError } from '../../src/index.ts';
import { outcome, SECRET, withBearer } from '../helpers.ts';

/** Every way to end something, as `{ end, state }`. There are `count` of each. */
export function endings(store, count, label = 'user') {
  const sessions = createSessions({ store });
  const links = createOneTimeTokens({ store, purpose: 'link', ttl: '1h' });
  const login = (auth, end) => async (identity) => {
    const made = await auth.login(identity, { cookies: false });
    return { end: () => end(auth, made, identity), state: () => outcome(auth.authenticateToken(made.token)) };
  };
  const kinds = [createAuth({ secret: SECRET, store }), createAuth({ sessions })].flatMap((auth) => [
    login(auth, (_, made) => auth.logout(withBearer(made))),
    login(auth, (_, __, identity) => auth.revokeAll(identity)),
  ]);
  kinds.push(
    async (identity) => {
      const { token } = await sessions.create(identity);
      return { end: () => sessions.destroy(token), state: () => outcome(sessions.validate(token)) };
    },
    async () => {
      const token = await links.issue(1);
      return { end: () => links.consume(token), state: () => outcome(links.peek(token)) };
    },
  );
  return Promise.all(
    kinds.flatMap((make, kind) => Array.from({ length: count }, (_, at) => make(`${label} ${kind} ${at}`))),
  );
}

/** Ends each, tries once more as a user would, and gives those whose end was acknowledged. */
export async function endAll(all) {
  const acknowledged = [];
  await Promise.all(
    all.map(async (each) => {
      const failure = await each.end().then(
        () => {},
        (error) => error,
      );
      if (failure) expect(failure).toBeInstanceOf(StoreError);
      if (
        !failure ||
        (await each.end().then(
          () => true,
          () => false,
        ))
      )
        acknowledged.push(each);
    }),
  );
  return acknowledged;
}
