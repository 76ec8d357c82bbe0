// @ownChunk: every id imports the platform file, and only Cuid2 may pay for the hash.
import { encodeUtf8, hex } from '@ids/encoding';
import { sha3_512 } from '@noble/hashes/sha3.js';

/** The SHA3-512 of the text, in hex. */
export const sha3Hex = (text: string): string => hex.encode(sha3_512(encodeUtf8(text)));
