import { encodeUtf8 } from '@ids/encoding';
import { md5 as nobleMd5 } from '@noble/hashes/legacy.js';

export const md5 = (text: string): Uint8Array => nobleMd5(encodeUtf8(text));
