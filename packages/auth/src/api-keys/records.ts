// Each key is one record under its digest, so that verifying is one read. The keys that share an id are a family.
// A second record lists them, so that we need not read all of the owner's keys. That list is only a hint: it is
// trusted when it shows the family's current key, and earlier releases neither write nor update it.

import { toJson } from '../checks/values.ts';
import { StoreError } from '../errors/store-error.ts';
import { FOR_EVER, Keyspace, parseRecord, RECORD_VERSION } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';

/** Times are Unix milliseconds. */
export interface KeyRecord<Data> {
  id: string;
  owner: string;
  name?: string;
  scopes: string[];
  data: Data;
  hint: string;
  createdAt: number;
  usedAt?: number;
  endsAt?: number;
  /** Absent from the key that is current. */
  state?: 'pending' | 'retired';
  /** The store's key of the successor that a rotation has named. */
  next?: string;
}

export interface FoundKey<Data> {
  key: string;
  text: string;
  record: KeyRecord<Data>;
}

interface Family {
  keys: string[];
}

/** Listing is not atomic, so a retired key stays this long to make a revocation look again. */
const LINGER_MS = 60_000;

const MAX_SWEEPS = 100;

const textOf = (record: object): string => toJson({ v: RECORD_VERSION, ...record });

/** In use, and with no rotation begun. */
const isSettled = ({ record }: FoundKey<unknown>): boolean => !record.state && !record.next;

export class KeyRecords<Data> {
  private readonly keyspace: Keyspace;

  constructor(
    store: Store,
    prefix: string,
    private readonly now: () => number,
  ) {
    this.keyspace = new Keyspace(store, 'api-key', prefix);
  }

  private keptFor({ endsAt }: KeyRecord<Data>): number {
    return (endsAt === undefined ? FOR_EVER : Math.max(0, endsAt - this.now())) + LINGER_MS;
  }

  private familyKey({ owner, id }: { owner: string; id: string }): string {
    return this.keyspace.keyFor('family', owner, id);
  }

  keyOf(digest: string): string {
    return this.keyspace.keyOf(digest);
  }

  async find(key: string): Promise<FoundKey<Data> | undefined> {
    const { text, record } = await this.keyspace.read<KeyRecord<Data>>(key);
    return record && { key, text: text as string, record };
  }

  async list(owner: string): Promise<FoundKey<Data>[]> {
    const entries = await this.keyspace.store.list(this.keyspace.nameOf(owner));
    return entries.map(({ key, value }) => ({
      key,
      text: value,
      record: parseRecord<KeyRecord<Data>>(value),
    }));
  }

  /** The family, if its own list can be trusted. */
  private async hinted(owner: string, id: string): Promise<FoundKey<Data>[] | undefined> {
    const { record } = await this.keyspace.read<Family>(this.familyKey({ owner, id }));
    const found = await Promise.all((record?.keys ?? []).map((key) => this.find(key)));
    const family = found.filter((each) => each !== undefined);
    if (family.some(isSettled)) return family;
  }

  async family(owner: string, id: string): Promise<FoundKey<Data>[]> {
    return (
      (await this.hinted(owner, id)) ?? (await this.list(owner)).filter(({ record }) => record.id === id)
    );
  }

  /** Writes the list of the record's family. */
  async hint(record: KeyRecord<Data>, keys: string[]): Promise<void> {
    await this.keyspace.change<Family>(this.familyKey(record), () => [{ keys }, this.keptFor(record)]);
  }

  async dropHint(record: KeyRecord<Data>): Promise<void> {
    await this.keyspace.store.delete(this.familyKey(record));
  }

  async insert(key: string, record: KeyRecord<Data>): Promise<FoundKey<Data>> {
    const [text, keptFor] = [textOf(record), this.keptFor(record)];
    await this.keyspace.insert(
      key,
      text,
      record.state ? LINGER_MS : keptFor,
      record.owner,
      keptFor + LINGER_MS,
    );
    return { key, text, record };
  }

  /** Writes only over the record as it was found, so a revoked key never comes back. */
  replace({ key, text }: FoundKey<Data>, record: KeyRecord<Data>): Promise<boolean> {
    return this.keyspace.replace(key, text, textOf(record), this.keptFor(record));
  }

  /** Sets the fields unless a rotation or a revocation has touched the key since it was found, and says whether it did. */
  async claim(found: FoundKey<Data>, fields: Partial<KeyRecord<Data>>): Promise<boolean> {
    const written = await this.keyspace.change<KeyRecord<Data>>(found.key, (stored) => {
      if (!stored || stored.state || stored.next !== found.record.next) return;
      const record = { ...stored, ...fields };
      return [record, this.keptFor(record)];
    });
    return written !== undefined;
  }

  /** Ends the key by that time, and says whether it was in use until now. */
  async retire({ key }: FoundKey<Data>, endsAt: number): Promise<boolean> {
    let wasInUse = false;
    await this.keyspace.change<KeyRecord<Data>>(key, (stored) => {
      wasInUse = stored !== undefined && !stored.state;
      if (!stored) return;
      const record = {
        ...stored,
        state: 'retired',
        endsAt: Math.min(stored.endsAt ?? endsAt, endsAt),
      } as const;
      return [record, this.keptFor(record)];
    });
    return wasInUse;
  }

  /** Deletes a family, and gives its records. */
  async revoke(owner: string, id: string): Promise<KeyRecord<Data>[]> {
    const family = (await this.hinted(owner, id)) ?? [];
    const current = family.find(isSettled);
    // No rotation can pass a retired key, so that one goes last.
    if (!current || !(await this.claim(current, { state: 'retired', endsAt: 0 })))
      return this.sweep(owner, id);
    await this.keyspace.deleteEach(family.filter((each) => each !== current));
    await this.keyspace.deleteEach([current, { key: this.familyKey(current.record) }]);
    return family.map(({ record }) => record);
  }

  /** Deletes until the owner's list shows no key with this id, or none at all, so a successor cannot slip by. */
  async sweep(owner: string, id?: string): Promise<KeyRecord<Data>[]> {
    const deleted: KeyRecord<Data>[] = [];
    for (let left = MAX_SWEEPS; left > 0; left--) {
      const found = (await this.list(owner)).filter(({ record }) => id === undefined || record.id === id);
      if (found.length === 0) return deleted;
      await this.keyspace.deleteEach(found.flatMap((each) => [each, { key: this.familyKey(each.record) }]));
      for (const { record } of found) deleted.push(record);
    }
    throw new StoreError('Keys are being added as fast as they are revoked');
  }
}
