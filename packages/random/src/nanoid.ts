import { refuseDocumentAsSize } from '#platform';
import { pooledText } from './pool/index.ts';

/**
 * A NanoID: URL-safe characters of 6 random bits each, 126 bits by default.
 * @throws RangeError unless `size` is a whole number from 0 to 16 Mi.
 * @example nanoid() // 'V1StGXR8_Z5jdHi6B-myT'
 */
export function nanoid(size = 21): string {
  refuseDocumentAsSize(size);
  return pooledText(size);
}
