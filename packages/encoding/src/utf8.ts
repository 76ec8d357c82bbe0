import { type Bytes, checkBytes, checkString } from '@ids/internal';
import * as platform from '#platform';

/**
 * The UTF-8 bytes of the text.
 * @throws TypeError for half of a surrogate pair, which `TextEncoder` would replace silently.
 */
export function encodeUtf8(text: string): Bytes {
  return platform.encodeUtf8(checkString(text, 'text'));
}

/**
 * The text that UTF-8 bytes spell. A leading U+FEFF is kept.
 * @throws TypeError for invalid UTF-8, with its position.
 */
export function decodeUtf8(bytes: Uint8Array): string {
  return platform.decodeUtf8(checkBytes(bytes, 'bytes'));
}
