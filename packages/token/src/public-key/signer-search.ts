// Which of a verifier's keys signed a token.
import { TokenError } from '../error.ts';
import type { PublicKeyAlgorithm } from './algorithms.ts';
import { KeySetError } from './error.ts';
import type { FoundKeys, JwtHeader } from './key-source.ts';
import type { Soon } from './soon.ts';
import type { SkippedKey, VerifyingKey } from './verifying-key.ts';

/** Bounds the work that a token with no `kid` can cause. */
const MAX_KEYS_TRIED = 8;

export const whySkipped = (key: SkippedKey | undefined): string =>
  key ? `; one was skipped: ${key.reason}` : '';

export async function findSigner(
  first: FoundKeys,
  { alg, kid }: JwtHeader,
  isFor: (key: VerifyingKey, algorithm: PublicKeyAlgorithm) => boolean,
  hasSigned: (key: VerifyingKey) => Soon<boolean>,
): Promise<VerifyingKey> {
  const isNamed = (key: VerifyingKey): boolean =>
    kid !== undefined && (key.jwk.kid ?? key.thumbprint) === kid;
  for (let found = first; ; ) {
    const { keys, skipped, refresh } = found;
    const named = keys.filter(isNamed);
    const possible =
      named.length > 0 ? named : keys.filter((key) => kid === undefined || key.jwk.kid === undefined);
    const fitting = possible.filter((key) => isFor(key, alg)).slice(0, MAX_KEYS_TRIED);
    for (const key of fitting) if (await hasSigned(key)) return key;

    if (named.length > 0 || !refresh) {
      const why = whySkipped(skipped.find((key) => kid === undefined || key.kid === kid));
      if (fitting.length > 0) throw new TokenError('bad_signature', `No key has this signature${why}`);
      const lack = possible.length > 0 ? `No key is for ${alg}` : `No ${why && 'usable '}key has this kid`;
      throw new TokenError('unknown_key', lack + why);
    }
    found = await refresh();
    if (found.keys.length === 0)
      throw new KeySetError(`The key set has no key for signatures${whySkipped(found.skipped[0])}`);
  }
}
