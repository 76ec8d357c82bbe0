// The forms that a verifier's `keys` may take.
import { isRecord } from '@ids/internal';
import type { PublicKeyAlgorithm } from './algorithms.ts';
import type { KeySet } from './jwk.ts';
import type { Key } from './key.ts';
import type { RemoteKeySet } from './remote-cache.ts';
import { allOf, andThen, held, type Soon } from './soon.ts';
import { readSetMember, readVerifyingKey, type SkippedKey, type VerifyingKey } from './verifying-key.ts';

/** The header of a token that is yet to be verified. */
export interface JwtHeader {
  alg: PublicKeyAlgorithm;
  kid?: string;
  [name: string]: unknown;
}

type Keys = Key | readonly Key[] | KeySet | RemoteKeySet;

/** A key, a list, a key set, a remote set, or a function that picks one of those by the header. */
export type VerifierKeys = Keys | ((header: JwtHeader) => Keys | undefined | Promise<Keys | undefined>);

export interface FoundKeys {
  keys: VerifyingKey[];
  skipped: SkippedKey[];
  /** Asks for newer ones. */
  refresh?(): Promise<FoundKeys>;
}

export type KeySource = (header: JwtHeader) => Soon<FoundKeys>;

type Member = VerifyingKey | SkippedKey;
type Reader = (key: unknown) => Soon<Member>;

const MAX_REMEMBERED_TEXTS = 100;

const isRemote = (keys: unknown): keys is RemoteKeySet =>
  isRecord(keys) && typeof keys.refresh === 'function';

/** Each key is remembered by itself, so that one taken off a list ends at once. */
function remembering(read: Reader): Reader {
  const objects = new WeakMap<object, Member>();
  const texts = new Map<unknown, Member>();
  return (key) => {
    const known = isRecord(key) ? objects : texts;
    if (known.has(key as object)) return known.get(key as object) as Member;
    if (texts.size >= MAX_REMEMBERED_TEXTS) texts.clear();
    return andThen(read(key), (result) => {
      known.set(key as object, result);
      return result;
    });
  };
}

/** @param checkFixed Sees keys that will never change, as early as the platform can read them. */
export function keySource(given: VerifierKeys, checkFixed: (found: FoundKeys) => void): KeySource {
  const [readOwn, readMember] = [remembering(readVerifyingKey), remembering(readSetMember)];

  function readAll(keys: Keys): Soon<FoundKeys> {
    if (keys instanceof URL || (typeof keys === 'string' && /^https?:/.test(keys)))
      throw new TypeError('keys got an address; give it as remoteKeySet(url) or discoverKeySet(issuer)');
    const members = (keys as KeySet | undefined)?.keys;
    const each = Array.isArray(members)
      ? members.map(readMember)
      : [keys].flat().map((key) => held(readOwn(key)));
    return andThen(allOf(each), (all) => ({
      keys: all.filter((key) => 'check' in key),
      skipped: all.filter((key) => 'reason' in key),
    }));
  }

  async function open(keys: Keys | undefined): Promise<FoundKeys> {
    if (!isRemote(keys)) return readAll(keys ?? []);
    const found = await readAll(await keys.keySet());
    return { keys: found.keys, skipped: found.skipped, refresh: async () => readAll(await keys.refresh()) };
  }

  if (typeof given === 'function') return async (header) => open(await given({ ...header }));
  if (isRemote(given)) return () => open(given);
  const fixed = held(
    andThen(readAll(given), (found) => {
      checkFixed(found);
      return found;
    }),
  );
  return () => fixed;
}
