// A store cannot list one user's counters. So their keys hold a random epoch, and a new epoch clears them all at once.
import { createToken } from '@ids/token';
import type { Entry, Keyspace } from '../stores/keyspace.ts';

export interface EpochRecord {
  epoch: string;
}

export const epochOf = ({ record }: Pick<Entry<EpochRecord>, 'record'>): string => record?.epoch ?? '';

/** @param fields Others that the record holds. */
export async function startNewEpoch(
  keyspace: Keyspace,
  key: string,
  ttl: number,
  fields: object = {},
): Promise<void> {
  await keyspace.change(key, () => [{ epoch: createToken(16), ...fields }, ttl]);
}
