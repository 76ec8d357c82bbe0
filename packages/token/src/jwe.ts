import { base64url } from '@ids/encoding';
import { checkInteger } from '@ids/internal';
import { randomBytes } from '@ids/random';
import { createCipher } from '#platform';
import { TokenError } from './error.ts';
import { createHeaders } from './header.ts';
import { mapRing, type Ring } from './secret.ts';
import { readSegment } from './segments.ts';

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** A compact JWE (RFC 7516) with `dir` and `A256GCM`. */
interface Jwe {
  seal(plain: Uint8Array): string;
  open(token: string): Uint8Array;
}

export const checkPadTo = (padTo: number | undefined): number => checkInteger(padTo ?? 1, 'padTo', 1, 32768);

/** A copy of the bytes with at least `extra` more, filled up to a multiple of `padTo`. */
export function pad(bytes: Uint8Array, extra: number, padTo: number, filler: number): Uint8Array {
  const padded = new Uint8Array(Math.ceil((bytes.length + extra) / padTo) * padTo).fill(filler, bytes.length);
  padded.set(bytes);
  return padded;
}

export function createJwe(keys: Ring<Uint8Array>, prefix?: string): Jwe {
  const ring = mapRing(keys, createCipher);
  const headers = createHeaders(ring, { alg: 'dir', enc: 'A256GCM', pfx: prefix });

  return {
    seal(plain) {
      const iv = randomBytes(IV_BYTES);
      const parts = [iv, ...ring[0].key.seal(iv, headers.current, plain)];
      return [headers.current, '', ...parts.map((part) => base64url.encode(part))].join('.');
    },

    open(token) {
      const parts = token.split('.', 6);
      if (parts.length !== 5 || parts[1])
        throw new TokenError('malformed', 'A direct JWE has five parts, the second empty');
      const ciphers = headers.keysFor(parts[0]);
      const iv = readSegment(parts[2]);
      const ciphertext = readSegment(parts[3]);
      const tag = readSegment(parts[4]);
      if (iv.length !== IV_BYTES || tag.length !== TAG_BYTES) {
        throw new TokenError('malformed', 'The IV or the tag has the wrong length');
      }
      for (const cipher of ciphers) {
        try {
          return cipher.open(iv, parts[0], ciphertext, tag);
        } catch {
          // The next key may fit.
        }
      }
      throw new TokenError('bad_signature', 'The tag matches no key');
    },
  };
}
