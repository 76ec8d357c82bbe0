import { encodeUtf8 } from '@ids/encoding';
import { checkInteger, checkOptions, checkString, hasLoneSurrogate } from '@ids/internal';
import { randomBytes } from '@ids/random';
import type { Secret } from '@ids/token';
import { argon2 } from '#platform';
import type { Argon2Cost } from '../platform/hash-costs.ts';
import { withLock } from '../stores/lock.ts';
import { argon2Hash } from './algorithms.ts';
import { checkArgon2Cost } from './costs.ts';
import { readHash } from './formats.ts';
import { pepperOf, readPeppers } from './pepper.ts';
import { writeBase64 } from './phc.ts';

/** The cost of new hashes, and the pepper. Give every function the same options. */
export interface PasswordOptions {
  /** Kibibytes. Defaults to 19456, which is also the least. */
  memoryCost?: number;
  /** Passes. Defaults to 2, which is also the least. */
  timeCost?: number;
  /** Lanes. Defaults to 1. */
  parallelism?: number;
  /** A secret kept outside the database, or a ring of them. In a ring, one that was first given alone is named `pepper`. */
  pepper?: Secret;
}

const MAX_PASSWORD_BYTES = 4096;
const SALT_BYTES = 16;
const HASH_BYTES = 32;

/** Each hash holds its whole memory cost, so only this many run at once. */
const QUEUES = 4;
const LONGEST_HASH_MS = 60_000;
let hashesStarted = 0;

const queued = <Result>(work: () => Promise<Result>): Promise<Result> =>
  withLock(`password ${hashesStarted++ % QUEUES}`, LONGEST_HASH_MS, work);

export function readPasswordOptions(options: PasswordOptions, caller: string) {
  const {
    memoryCost = 19456,
    timeCost = 2,
    parallelism = 1,
    pepper,
  } = checkOptions(options, caller, ['memoryCost', 'timeCost', 'parallelism', 'pepper']);
  const cost: Argon2Cost = {
    variant: 'argon2id',
    version: 19,
    m: checkInteger(memoryCost, 'memoryCost', 19456, 2 ** 21),
    t: checkInteger(timeCost, 'timeCost', 2, 64),
    p: checkInteger(parallelism, 'parallelism', 1, 64),
  };
  checkArgon2Cost(cost);
  const peppers = readPeppers(pepper);
  return { cost, peppers, keyId: [...peppers.keys()].at(0) };
}

export const isHashable = (password: unknown): password is string =>
  typeof password === 'string' &&
  password.length <= MAX_PASSWORD_BYTES &&
  !hasLoneSurrogate(password) &&
  encodeUtf8(password).length <= MAX_PASSWORD_BYTES;

function checkPassword(password: string): string {
  const isShort = checkString(password, 'password').length <= MAX_PASSWORD_BYTES;
  if (isShort && hasLoneSurrogate(password)) throw new TypeError('password holds half of a surrogate pair');
  if (!isHashable(password)) throw new RangeError(`password must be at most ${MAX_PASSWORD_BYTES} bytes`);
  return password;
}

/**
 * An Argon2id hash of the password in NFC, as a PHC string.
 * @throws RangeError for a password over 4 KiB, or a cost below the least.
 */
export async function hashPassword(password: string, options: PasswordOptions = {}): Promise<string> {
  const { cost, peppers, keyId } = readPasswordOptions(options, 'hashPassword');
  const bytes = encodeUtf8(checkPassword(password).normalize('NFC'));
  const salt = randomBytes(SALT_BYTES);
  const hash = await queued(() => argon2(bytes, salt, cost, HASH_BYTES, pepperOf(peppers, keyId)));
  const parameters = `m=${cost.m},t=${cost.t},p=${cost.p}${keyId ? `,keyid=${keyId}` : ''}`;
  return `$argon2id$v=19$${parameters}$${writeBase64(salt)}$${writeBase64(hash)}`;
}

/**
 * Whether the password matches a hash of ours, or one imported from another system. A sign-in should use
 * `createPasswordChecker`, which also throttles.
 * @param password Anything, straight from a form. What could not be a password gives false.
 * @param hash Leave it undefined for an unknown user: that costs the full work, and gives false.
 * @throws TypeError for a malformed hash or a missing pepper, and RangeError for an absurd cost.
 */
export async function verifyPassword(
  password: unknown,
  hash: string | null | undefined,
  options: PasswordOptions = {},
): Promise<boolean> {
  const { cost, peppers, keyId } = readPasswordOptions(options, 'verifyPassword');
  const stored = readHash(checkString(hash ?? '', 'hash'));
  const tried = stored ?? argon2Hash(cost, new Uint8Array(SALT_BYTES), new Uint8Array(HASH_BYTES), keyId);
  const pepper = pepperOf(peppers, tried.keyId);
  if (!isHashable(password)) return false;

  // Other systems hashed the text as it was typed. Every spelling is tried, so the time says nothing about the hash.
  let isMatch = false;
  for (const spelling of new Set([password.normalize('NFC'), password]))
    isMatch = (await queued(() => tried.matches(spelling, pepper))) || isMatch;
  return isMatch && stored !== undefined;
}

/**
 * Whether `hashPassword` would make another kind of hash. If so, store a new one after a successful sign-in.
 * @throws TypeError for a malformed hash, and RangeError for an absurd cost.
 */
export function needsRehash(hash: string, options: PasswordOptions = {}): boolean {
  const { cost, keyId } = readPasswordOptions(options, 'needsRehash');
  const { settings, keyId: storedKeyId } = readHash(checkString(hash, 'hash')) ?? {};
  if (!settings || storedKeyId !== keyId) return true;
  const wanted = { ...cost, saltLength: SALT_BYTES, hashLength: HASH_BYTES };
  return Object.entries(wanted).some(([name, value]) => settings[name as keyof typeof wanted] !== value);
}
