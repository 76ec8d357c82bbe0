import { getRandomValues } from '#platform';

/** The most that one call gives: 16 MiB. */
export const MAX_SIZE = 0x100_0000;

/** The most that `getRandomValues` fills at once. */
const REQUEST_LIMIT = 65536;

/** Fills any number of bytes straight from the system. */
export function fillFresh(bytes: Uint8Array): void {
  if (bytes.length <= REQUEST_LIMIT) getRandomValues(bytes);
  else
    for (let at = 0; at < bytes.length; at += REQUEST_LIMIT)
      getRandomValues(bytes.subarray(at, at + REQUEST_LIMIT));
}
