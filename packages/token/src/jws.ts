import { equalText } from '@ids/internal';
import { createMac, textSegment } from '#platform';
import type { Algorithm } from './algorithms.ts';
import { TokenError } from './error.ts';
import { createHeaders, type HeaderFields } from './header.ts';
import { mapRing, type Ring } from './secret.ts';
import { readSegment } from './segments.ts';

/** A compact JWS (RFC 7515). */
interface Jws {
  sign(payload: string): string;
  /** The payload, once its signature holds. */
  open(token: string): Uint8Array;
}

export function createJws(keys: Ring<Uint8Array>, fields: HeaderFields & { alg: Algorithm }): Jws {
  const ring = mapRing(keys, (key) => createMac(fields.alg, key));
  const headers = createHeaders(ring, fields);
  const currentMac = ring[0].key;

  return {
    sign(payload) {
      const signed = `${headers.current}.${textSegment(payload)}`;
      return `${signed}.${currentMac(signed)}`;
    },

    open(token) {
      const first = token.indexOf('.');
      const second = token.indexOf('.', first + 1);
      if (second < 0 || token.includes('.', second + 1))
        throw new TokenError('malformed', 'A JWS must have three parts');
      const macs = headers.keysFor(token.slice(0, first));
      const payload = readSegment(token.slice(first + 1, second));
      const signed = token.slice(0, second);
      const signature = token.slice(second + 1);
      // Comparing text leaves the signature one spelling.
      for (const mac of macs) if (equalText(mac(signed), signature)) return payload;
      throw new TokenError('bad_signature', 'No key has this signature');
    },
  };
}
