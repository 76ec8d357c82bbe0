import type { AuthorizationServer, JWKSCacheInput } from 'oauth4webapi';
import type { Toolkit } from './connection.ts';

/** After the keys were fetched again for one token, no other token causes that for this long. */
const PAUSE_MS = 10_000;

/** Gives the check of an ID token's signature. A provider may sign with a new key at once, so a failure fetches the keys again. */
export function signatureCheck(): (
  toolkit: Toolkit,
  server: AuthorizationServer,
  response: Response,
) => Promise<void> {
  const kept: JWKSCacheInput = {};
  let refetchedAt = -Infinity;

  return async ({ oauth, http }, server, response) => {
    // The library also keeps keys by the server's object, so each check gets a copy.
    const checkWith = (keys: JWKSCacheInput) =>
      oauth.validateApplicationLevelSignature({ ...server }, response, { ...http, [oauth.jwksCache]: keys });
    const hadKeys = 'jwks' in kept;
    try {
      await checkWith(kept);
    } catch (error) {
      if (!hadKeys) throw error;
      // Another sign-in may just have fetched the new key.
      if (Math.abs(Date.now() - refetchedAt) < PAUSE_MS) return checkWith(kept);
      const fresh: JWKSCacheInput = {};
      await checkWith(fresh).finally(() => {
        Object.assign(kept, fresh);
        refetchedAt = Date.now();
      });
    }
  };
}
