import { base64url, encodeUtf8 } from '@ids/encoding';
import { createToken, createTokener, type Secret, TokenError } from '@ids/token';
import { Keyspace } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';
import { passkeyRejected } from './rejection.ts';
import { readText } from './response.ts';

export const CHALLENGE_MS = 5 * 60_000;

/** A used challenge is remembered for long enough that no server's clock still takes it. */
const REMEMBERED_MS = 3 * CHALLENGE_MS;

/** Signed, so that anyone may ask for one and nothing is written. */
export function createChallenges(secret: Secret, store: Store, rpId: string, now: () => number) {
  const tokener = createTokener<{ id: string; for: string; stamp?: string }>({
    secret,
    purpose: '@ids/auth:passkeys',
    ttl: `${CHALLENGE_MS}ms`,
    now,
  });
  const used = new Keyspace(store, 'challenge', 'passkeys');
  const ceremonyOf = (registrant: string | undefined): string =>
    used.digest(JSON.stringify([rpId, registrant])).slice(0, 32);

  const digestOf = (stamp: string | undefined) => stamp && used.digest(JSON.stringify(stamp)).slice(0, 22);

  // In each method, `registrant` is whom a registration is for. A sign-in has none.
  return {
    issue(registrant?: string, stamp?: string): string {
      const claims = { id: createToken(16), for: ceremonyOf(registrant), stamp: digestOf(stamp) };
      return base64url.encode(encodeUtf8(tokener.issue(claims)));
    },

    /** Gives the challenge's id. */
    check(challenge: string, registrant?: string, stamp?: string): string {
      try {
        const claims = tokener.verify(readText(challenge));
        const isCurrent = claims.stamp === undefined || claims.stamp === digestOf(stamp);
        if (claims.for === ceremonyOf(registrant) && isCurrent) return claims.id;
      } catch (error) {
        throw passkeyRejected(
          `The challenge ${error instanceof TokenError && error.code === 'expired' ? 'has expired' : 'is not ours'}`,
        );
      }
      throw passkeyRejected('The challenge is for another ceremony, or another security stamp');
    },

    async use(id: string): Promise<void> {
      if (!(await used.store.add(used.keyFor(id), '1', REMEMBERED_MS)))
        throw passkeyRejected('The challenge has been used');
    },
  };
}
