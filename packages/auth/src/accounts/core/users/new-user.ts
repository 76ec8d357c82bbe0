import { formatUuidV4 } from '@ids/internal';
import { randomInt } from '@ids/random';
import { pooledWord } from '@ids/random/pool';

/** A version 4 UUID, which suits a column of text or of UUIDs. */
export const newId = (): string => formatUuidV4(pooledWord(), pooledWord(), pooledWord(), pooledWord());

/**
 * A table may give a deleted user's id to the next one, whose row a slow write must not match. So each row starts at a
 * version of its own. These fit a 16-bit column.
 */
export const firstVersion = (): number => randomInt(1000, 10_000);
