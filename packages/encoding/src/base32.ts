import { digitValues } from '@ids/internal';
import { bitGroupCodec } from './bit-groups.ts';
import type { Codec } from './codec.ts';

function paddedBase32(name: string, alphabet: string): Codec {
  return bitGroupCodec(name, alphabet, 8, digitValues(alphabet, true));
}

function crockford(alphabet: string): Codec {
  const values = digitValues(alphabet, true);
  for (const zero of 'Oo') values[zero.charCodeAt(0)] = 0;
  for (const one of 'IiLl') values[one.charCodeAt(0)] = 1;
  return bitGroupCodec('base32crockford', alphabet, 1, values);
}

/** RFC 4648 base32, padded. Writes upper case and reads either. */
export const base32: Codec = /* @__PURE__ */ paddedBase32('base32', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567');

/** RFC 4648 base32 with the extended hex alphabet, padded. Writes upper case and reads either. */
export const base32hex: Codec = /* @__PURE__ */ paddedBase32('base32hex', '0123456789ABCDEFGHIJKLMNOPQRSTUV');

/** Crockford's base32, unpadded. Reads either case, `O` as 0, and `I` and `L` as 1. */
export const base32crockford: Codec = /* @__PURE__ */ crockford('0123456789ABCDEFGHJKMNPQRSTVWXYZ');
