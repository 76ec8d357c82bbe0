// Each algorithm with its cost limits, whichever format spelt its parameters.
import { encodeUtf8, equalBytes } from '@ids/encoding';
import { argon2, matchesBcrypt, pbkdf2, scrypt } from '#platform';
import { type Argon2Cost, DIGEST_BYTES, type Digest, type ScryptCost } from '../platform/hash-costs.ts';
import { checkArgon2Cost, checkCost } from './costs.ts';
import { malformed, readNumber } from './phc.ts';

/** A stored hash, checked and ready to try. */
export interface StoredHash {
  matches(password: string, pepper?: Uint8Array): Promise<boolean>;
  /** Names the pepper that it was made with. */
  keyId?: string;
  /** For a hash in the form that we write: what must still be as the options say. */
  settings?: Argon2Cost & { saltLength: number; hashLength: number };
}

/** A cut-off hash would let many passwords in. */
function checkLength({ length }: Uint8Array): number {
  if (length < 16) throw malformed();
  return length;
}

export function argon2Hash(cost: Argon2Cost, salt: Uint8Array, hash: Uint8Array, keyId?: string): StoredHash {
  checkArgon2Cost(cost);
  const length = checkLength(hash);
  return {
    matches: async (password, pepper) =>
      equalBytes(await argon2(encodeUtf8(password), salt, cost, length, pepper), hash),
    keyId,
    settings: { ...cost, saltLength: salt.length, hashLength: length },
  };
}

export function bcryptHash(text: string): StoredHash {
  const rounds = readNumber(/^\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53}$/.exec(text)?.[1]);
  checkCost(rounds >= 4 && rounds <= 16, `bcrypt's ${rounds}`);
  return { matches: (password) => matchesBcrypt(password, text) };
}

function checkScryptCost({ N, r, p }: ScryptCost): void {
  const isPowerOfTwo = N > 1 && Number.isInteger(Math.log2(N));
  checkCost(
    isPowerOfTwo && r >= 1 && r <= 64 && p >= 1 && p <= 64 && N < 2 ** (16 * r) && N * r * p <= 2 ** 23,
    `N=${N},r=${r},p=${p}`,
  );
}

export function scryptHash(cost: ScryptCost, salt: Uint8Array, hash: Uint8Array): StoredHash {
  checkScryptCost(cost);
  const length = checkLength(hash);
  return {
    matches: async (password) => equalBytes(await scrypt(encodeUtf8(password), salt, cost, length), hash),
  };
}

/** Firebase's hash is its project's signer key, encrypted by AES-256-CTR under scrypt of the password. */
export function firebaseHash(
  cost: ScryptCost,
  salt: Uint8Array,
  signerKey: Uint8Array,
  hash: Uint8Array,
): StoredHash {
  checkScryptCost(cost);
  if (checkLength(hash) !== signerKey.length) throw malformed();
  return {
    async matches(password) {
      const derived = Uint8Array.from(await scrypt(encodeUtf8(password), salt, cost, 32));
      const key = await crypto.subtle.importKey('raw', derived, 'AES-CTR', false, ['encrypt']);
      const mode = { name: 'AES-CTR', counter: new Uint8Array(16), length: 64 };
      return equalBytes(
        new Uint8Array(await crypto.subtle.encrypt(mode, key, Uint8Array.from(signerKey))),
        hash,
      );
    },
  };
}

export function pbkdf2Hash(
  digest: Digest,
  iterations: number,
  salt: Uint8Array,
  hash: Uint8Array,
  encode: (password: string) => Uint8Array = encodeUtf8,
): StoredHash {
  const length = checkLength(hash);
  const blocks = Math.ceil(length / DIGEST_BYTES[digest]);
  checkCost(iterations >= 1 && iterations * blocks <= 1e7, `${iterations} iterations`);
  return {
    matches: async (password) =>
      equalBytes(await pbkdf2(digest, encode(password), salt, iterations, length), hash),
  };
}
