import { checkInteger } from '@ids/internal';

/** Longer tokens are verified each time, so that the count of entries also bounds the memory. */
const MAX_TOKEN_LENGTH = 8192;

/** What is known of the tokens that were accepted last. Once it is full, the oldest goes. */
export function verifiedTokens<Entry>(size: number) {
  checkInteger(size, 'cache', 1, 1e6);
  const entries = new Map<string, Entry>();
  // Asking a Map for its first key gets slower with each deletion.
  const ring: string[] = [];
  let oldest = 0;

  return {
    get: (token: string): Entry | undefined => entries.get(token),
    delete: (token: string): boolean => entries.delete(token),
    set(token: string, entry: Entry): void {
      if (token.length > MAX_TOKEN_LENGTH) return;
      if (!entries.has(token)) {
        entries.delete(ring[oldest]);
        ring[oldest] = token;
        oldest = (oldest + 1) % size;
      }
      entries.set(token, entry);
    },
  };
}
