import { formatUuidV4 } from '@ids/internal';
import { randomInt } from '@ids/random';
import { pooledWord } from '@ids/random/pool';
import type { Columns } from './account.ts';

/** A version 4 UUID, which suits a column of text or of UUIDs. */
export const newId = (): string => formatUuidV4(pooledWord(), pooledWord(), pooledWord(), pooledWord());

/**
 * A table may give a deleted user's id to the next one, whose row a slow write must not match. So each row starts at a
 * version of its own. These fit a 16-bit column.
 */
export const firstVersion = (): number => randomInt(1000, 10_000);

/** More writes than one user's row gets during one call. */
const MAX_WRITES = 20;

/** Whether a later reading of an id is still that user's row. The next user's has another email address and version. */
export function isSameUser(before: Columns, after: Columns): boolean {
  const writes = after.version - before.version;
  return after.email === before.email || (writes >= 0 && writes <= MAX_WRITES);
}
