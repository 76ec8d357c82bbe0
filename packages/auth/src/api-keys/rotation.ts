// A rotation spans two records, in four steps: the successor is listed as pending, the current key names it, the
// successor goes live, and the old key is retired. So wherever it fails there is a key to rotate again. A revocation
// either finds the successor, or makes the second step fail.
import { AuthError } from '../errors/auth-error.ts';
import type { FoundKey, KeyRecord, KeyRecords } from './records.ts';

const overtaken = (): AuthError => new AuthError('invalid_token');

/** The key that is in use, after any unfinished rotation has been completed or cancelled. */
async function currentOf<Data>(records: KeyRecords<Data>, found: FoundKey<Data>): Promise<FoundKey<Data>> {
  const next = found.record.next === undefined ? undefined : await records.find(found.record.next);
  if (!next) return found;
  if (!next.record.state) return currentOf(records, next);
  // Any change to a pending record stops its rotation from making it live.
  if (next.record.state === 'pending' && (await records.replace(next, { ...next.record, endsAt: 0 })))
    return found;
  throw overtaken();
}

/**
 * @param family The keys of one id that are still good.
 * @param endsAt When those end at the latest.
 */
export async function rotate<Data>(
  records: KeyRecords<Data>,
  family: FoundKey<Data>[],
  { key, hint }: { key: string; hint: string },
  endsAt: number,
): Promise<void> {
  const unretired = family.filter(({ record }) => !record.state);
  const start = unretired.find(({ record }) => !record.next) ?? unretired[0];
  if (!start) throw overtaken();
  const current = await currentOf(records, start);
  const earlier = family.filter((each) => each.key !== current.key);

  const successor: KeyRecord<Data> = { ...current.record, hint, usedAt: undefined, next: undefined };
  const pending = await records.insert(key, { ...successor, state: 'pending' });
  if (!(await records.claim(current, { next: key }))) throw overtaken();
  await records.hint(successor, [...earlier.map((each) => each.key), current.key, key]);
  if (!(await records.replace(pending, successor))) throw overtaken();

  for (const each of earlier) await records.retire(each, endsAt);
  // The other writer may be an earlier release, which does not add its successor to the list.
  if (!(await records.retire(current, endsAt))) await records.dropHint(successor);
}
