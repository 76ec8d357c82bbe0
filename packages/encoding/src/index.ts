export {
  BASE16,
  BASE58,
  BASE62,
  BASE94,
  FLICKR_BASE58,
  URL_SAFE,
  UUID25_BASE36,
} from '@ids/internal';
export { BASE36, BASE66, BASE71, COOKIE_BASE90 } from './alphabets.ts';
export { base36, base58, base58flickr, base62, baseX } from './base-x.ts';
export { base32, base32crockford, base32hex } from './base32.ts';
export { base64, base64url, decodeBase64Lenient } from './base64.ts';
export { type FormatBigUintOptions, formatBigUint } from './big-uint.ts';
export type { Codec } from './codec.ts';
export { crc8, crc32 } from './crc.ts';
export { equalBytes } from './equal-bytes.ts';
export { type FixedWidthCodec, fixedWidth } from './fixed-width.ts';
export { hex } from './hex.ts';
export { decodeUtf8, encodeUtf8 } from './utf8.ts';
