import type { Codec } from '../codec.ts';

export { decodeUtf8, encodeUtf8 } from '../plain-utf8.ts';

/** The codec with a native path for long input, where the platform has one. */
export const accelerate: (codec: Codec, encoding: 'hex' | 'base64' | 'base64url') => Codec = (codec) => codec;
