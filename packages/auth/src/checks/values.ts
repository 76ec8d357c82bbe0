// What callers hand us to keep: identities, data, and the time.
import { checkDepth, checkInteger, checkString, clockOf, strictJson, warnOnce } from '@ids/internal';

const MAX_IDENTITY_LENGTH = 8192;
const MAX_JSON_LENGTH = 0x10_0000;

export function checkIdentity(identity: string): string {
  if (checkString(identity, 'identity').length <= MAX_IDENTITY_LENGTH) return identity;
  throw new RangeError(
    `identity must have at most ${MAX_IDENTITY_LENGTH} characters, got ${identity.length}`,
  );
}

/** For an identity that is about to be signed in. An empty one is a missing id more often than a user. */
export function checkNewIdentity(identity: string, caller: string): string {
  if (checkIdentity(identity) === '')
    warnOnce(`${caller} got an empty identity; all who get it are one user`);
  return identity;
}

/** For new data. What a store already holds is written back whatever its depth. */
export function checkData<Data>(data: Data): Data {
  return checkDepth({ data }, 'data').data;
}

export function toJson(value: object): string {
  const json = strictJson(value);
  if (json.length <= MAX_JSON_LENGTH) return json;
  throw new RangeError(`data must be at most ${MAX_JSON_LENGTH} characters of JSON, got ${json.length}`);
}

/** Every comparison with NaN is false, so an unchecked clock could keep a login alive for ever. */
export function checkedClock(options: { now?: () => number }): () => number {
  const clock = clockOf(options);
  return () => checkInteger(clock(), 'now()', 0, 1e14);
}

/** For the owner of keys or codes. With an empty id, all users who lack one would share them. */
export function checkOwner(owner: string, name: string): string {
  if (checkString(owner, name) === '') throw new RangeError(`${name} must not be empty`);
  return checkIdentity(owner);
}
