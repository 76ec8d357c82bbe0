import { checkText, isRecord } from '@ids/internal';
import { hashToken } from '@ids/token';
import { checkIdentity, toJson } from '../checks/values.ts';
import { StoreError } from '../errors/store-error.ts';
import { inBatches } from './batches.ts';
import { retryOnConflict } from './conflicts.ts';
import { guardStore } from './guard.ts';
import { MARGIN, MAX_KEYS, type Store, type StoreGroup } from './store.ts';

/** For entries with no end, since a store needs one: a little over 100 years. */
export const FOR_EVER = 32e11;

/** An entry as it was read. Both fields are undefined when there was none. */
export interface Entry<Stored> {
  text: string | undefined;
  record: Stored | undefined;
}

/** A record to store, and for how many milliseconds. */
type Write<Stored> = [record: Stored, left: number];

/** The part of a store that belongs to one kind of record and one purpose. Its keys hold digests only. */
export class Keyspace {
  readonly store: Store;
  private readonly namespace: string;
  private readonly prefix: string;

  constructor(store: Store, kind: string, purpose: string) {
    this.store = guardStore(store);
    this.namespace = `${kind}:${checkText(purpose, 'purpose', 1, 200)}`;
    this.prefix = `${kind}:${hashToken(purpose).slice(0, 16)}:`;
  }

  digest(secret: string): string {
    return hashToken(secret, this.namespace);
  }

  keyOf(digest: string): string {
    return this.prefix + digest;
  }

  digestOf(key: string): string {
    return key.slice(this.prefix.length);
  }

  /** As JSON, any text is well-formed, and none can be taken for a token. */
  nameOf(identity: string): string {
    return this.keyOf(this.digest(JSON.stringify(checkIdentity(identity))));
  }

  /** The key of a record that several values name together. */
  keyFor(...parts: string[]): string {
    return this.keyOf(this.digest(JSON.stringify(parts)));
  }

  async read<Stored>(key: string): Promise<Entry<Stored>> {
    const text = await this.store.get(key);
    return { text, record: text === undefined ? undefined : parseRecord<Stored>(text) };
  }

  /**
   * Atomically stores what `change` makes of the record, and gives the new entry. If it gives nothing, so does this.
   * @param known An earlier reading, which saves the first one.
   */
  async change<Stored extends object>(
    key: string,
    change: (record: Stored | undefined) => Write<Stored> | undefined,
    known?: Entry<Stored>,
  ): Promise<{ text: string; record: Stored } | undefined> {
    const { written } = await retryOnConflict<{ written?: { text: string; record: Stored } }>(
      key,
      async () => {
        const { text, record } = known ?? (await this.read<Stored>(key));
        known = undefined;
        const write = change(record);
        if (!write) return {};
        const [next, left] = write;
        const value = toJson({ v: RECORD_VERSION, ...next });
        const writing =
          text === undefined
            ? this.store.add(key, value, left + MARGIN)
            : this.replace(key, text, value, left);
        if (await writing) return { written: { text: value, record: next } };
      },
    );
    return written;
  }

  /** Adds an entry under a new random key. One with an identity is listed under it for `longest` milliseconds. */
  async insert(key: string, value: string, left: number, identity?: string, longest = left): Promise<void> {
    const group: StoreGroup | undefined =
      identity === undefined ? undefined : { name: this.nameOf(identity), ttl: longest + MARGIN };
    if (!(await this.store.add(key, value, left + MARGIN, group)))
      throw new StoreError('The store refused a new entry');
  }

  replace(key: string, expected: string, value: string, left: number): Promise<boolean> {
    return this.store.replace(key, expected, value, left + MARGIN);
  }

  async deleteAll(identity: string): Promise<void> {
    await this.deleteEach(await this.store.list(this.nameOf(identity)));
  }

  /** A few at a time, so that a long list cannot crowd other requests out of a connection pool. */
  async deleteEach(entries: { key: string }[]): Promise<void> {
    const { delete: deleteOne, deleteKeys } = this.store;
    const keys = entries.map(({ key }) => key);
    if (deleteKeys) await inBatches(keys, [MAX_KEYS, MAX_KEYS], deleteKeys);
    else await inBatches(keys, [2, 32], (batch) => Promise.all(batch.map((key) => deleteOne(key))));
  }
}

/** The layout of the JSON records. A later one must not be misread by this code. */
export const RECORD_VERSION = 1;

export function parseRecord<Stored>(text: string): Stored {
  try {
    const record: unknown = JSON.parse(text);
    if (isRecord(record) && record.v === RECORD_VERSION) return record as Stored;
  } catch {
    // Reported below, without the parser's quotation of someone's data.
  }
  throw new StoreError('An entry is damaged, or was written by a newer release');
}
