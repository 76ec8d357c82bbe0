import { importChecker } from '#platform';
import type { PublicKeyAlgorithm } from './algorithms.ts';
import type { Jwk } from './jwk.ts';
import { type ReadKey, readKey } from './key.ts';
import { andThen, orElse, type Soon } from './soon.ts';
import { type Check, checkerOf } from './web-crypto.ts';

export interface VerifyingKey extends ReadKey {
  check(algorithm: PublicKeyAlgorithm, text: string, signature: Uint8Array): Soon<boolean>;
}

function forVerifying(key: ReadKey): Soon<VerifyingKey> {
  if (key.isPrivate)
    throw new TypeError('keys must be public: a verifier that holds a private key can forge tokens');
  const load = (algorithm: PublicKeyAlgorithm): Soon<Check> =>
    key.sealed ? checkerOf(key.sealed, algorithm) : importChecker(key.numbers as Jwk, algorithm);
  const loaded: Partial<Record<PublicKeyAlgorithm, Check>> = {};

  function check(algorithm: PublicKeyAlgorithm, text: string, signature: Uint8Array): Soon<boolean> {
    return andThen(loaded[algorithm] ?? load(algorithm), (checker) => {
      loaded[algorithm] = checker;
      return checker(text, signature);
    });
  }

  const trial = orElse(
    () => load(key.algorithms[0]),
    (cause) => {
      throw new TypeError('The key is damaged, or this runtime lacks its algorithm', { cause });
    },
  );
  return andThen(trial, () => ({ ...key, check }));
}

export const readVerifyingKey = (key: unknown): Soon<VerifyingKey> =>
  andThen(readKey(key, 'keys'), forVerifying);

/** A member of a set that we do not use, and why. */
export interface SkippedKey {
  kid: unknown;
  reason: string;
}

/** A published set may hold keys for encryption, weak ones, or ones of a kind that we do not know. */
export const readSetMember = (jwk: unknown): Soon<VerifyingKey | SkippedKey> =>
  orElse<VerifyingKey | SkippedKey>(
    () => readVerifyingKey(jwk),
    (error) => ({ kid: (jwk as Jwk | null)?.kid, reason: (error as Error).message }),
  );
