import { getRandomValues } from '#platform';

/** The most that `getRandomValues` fills at once. */
const REQUEST_LIMIT = 65536;

/** Fills any number of bytes straight from the system, as a secret needs. */
export function fillFresh(bytes: Uint8Array): void {
  // A view of a short array would move it off V8's heap, which costs more than filling it.
  if (bytes.length <= REQUEST_LIMIT) getRandomValues(bytes);
  else
    for (let at = 0; at < bytes.length; at += REQUEST_LIMIT)
      getRandomValues(bytes.subarray(at, at + REQUEST_LIMIT));
}
