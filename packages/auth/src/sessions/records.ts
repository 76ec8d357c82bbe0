import { checkBoolean, equalText, parseDuration } from '@ids/internal';
import { createToken } from '@ids/token';
import { checkedClock, toJson } from '../checks/values.ts';
import { AuthError } from '../errors/auth-error.ts';
import { inBatches } from '../stores/batches.ts';
import { retryOnConflict } from '../stores/conflicts.ts';
import { Keyspace, parseRecord, RECORD_VERSION } from '../stores/keyspace.ts';
import type { SessionOptions } from './types.ts';

/** How `createAuth` reaches the records behind a `Sessions`, from any copy of this package. */
export const RECORDS: unique symbol = /* @__PURE__ */ Symbol.for('@ids/auth/records');

/** A session as it is stored. Times are Unix milliseconds. */
export interface SessionRecord<Data> {
  v: number;
  identity?: string;
  data: Data;
  /** Of the whole token. */
  digest: string;
  /** Rotated tokens that are still in their grace. */
  former?: { digest: string; endsAt: number }[];
  nonce?: number;
  createdAt: number;
  seenAt: number;
  endsAt: number;
  /** Present when `createAuth` made the session. */
  login?: { purpose: string; cookies: boolean; remember: boolean; issuedAt: number };
}

/** A record, as one token found it at one moment. */
export interface Found<Data> {
  id: string;
  token: string;
  text: string;
  record: SessionRecord<Data>;
  now: number;
  /** Present when the token has been rotated away. */
  graceEndsAt?: number;
}

// A token is `selector.verifier`. The selector finds the record and never changes, so that a rotation is one
// atomic write; only the whole token authenticates.
const TOKEN = /^[\w-]{22}\.[\w-]{43}$/;

export const selectorOf = (token: string): string => token.slice(0, 22);
export const newToken = (selector = createToken(16)): string => `${selector}.${createToken()}`;

export class SessionRecords<Data> {
  readonly keyspace: Keyspace;
  readonly now: () => number;
  readonly idleTimeout: number;
  readonly maxAge: number;
  readonly hasNonce: boolean;

  constructor(options: SessionOptions) {
    this.keyspace = new Keyspace(options.store, 'session', options.purpose ?? 'session');
    this.now = checkedClock(options);
    this.idleTimeout = parseDuration(options.idleTimeout ?? '30m', 'idleTimeout');
    this.maxAge = parseDuration(options.maxAge ?? '14d', 'maxAge');
    this.hasNonce = checkBoolean(options.nonce ?? false, 'nonce');
  }

  /** A shorter `maxAge` applies to old sessions too. A longer one does not, since their listing would run out. */
  lastMoment(record: SessionRecord<Data>): number {
    return Math.min(record.endsAt, record.createdAt + this.maxAge);
  }

  expiry({ record, graceEndsAt = Infinity }: Pick<Found<Data>, 'record' | 'graceEndsAt'>): number {
    return Math.min(record.seenAt + this.idleTimeout, this.lastMoment(record), graceEndsAt);
  }

  /** Use is written down once in each hundredth of the idle timeout, or each minute, so most reads write nothing. */
  isTouchDue({ record, now }: Pick<Found<Data>, 'record' | 'now'>): boolean {
    return now - record.seenAt >= Math.min(this.idleTimeout / 100, 60_000);
  }

  /**
   * A new session that is not yet stored.
   * @param latestEnd Ends it sooner than `maxAge` would.
   */
  draft(
    identity: string | undefined,
    data: Data,
    login?: Omit<NonNullable<SessionRecord<Data>['login']>, 'issuedAt'>,
    latestEnd = Infinity,
  ): Found<Data> {
    const token = newToken();
    const now = this.now();
    const record: SessionRecord<Data> = {
      v: RECORD_VERSION,
      identity,
      data,
      digest: this.keyspace.digest(token),
      nonce: this.hasNonce ? 1 : undefined,
      createdAt: now,
      seenAt: now,
      endsAt: Math.min(now + this.maxAge, latestEnd),
      login: login && { ...login, issuedAt: now },
    };
    return { id: this.keyspace.digest(selectorOf(token)), token, text: toJson(record), record, now };
  }

  insert(draft: Found<Data>): Promise<void> {
    const { id, text, record, now } = draft;
    return this.keyspace.insert(
      this.keyspace.keyOf(id),
      text,
      this.expiry(draft) - now,
      record.identity,
      this.maxAge,
    );
  }

  /** The token's session, even an expired one. */
  async find(token: unknown): Promise<Found<Data> | undefined> {
    if (typeof token !== 'string' || !TOKEN.test(token)) return;
    const id = this.keyspace.digest(selectorOf(token));
    const text = await this.keyspace.store.get(this.keyspace.keyOf(id));
    if (text === undefined) return;
    const record = parseRecord<SessionRecord<Data>>(text);
    const found = { id, token, text, record, now: this.now() };
    const digest = this.keyspace.digest(token);
    if (equalText(digest, record.digest)) return found;
    const former = record.former?.find((entry) => equalText(digest, entry.digest));
    if (former && found.now < former.endsAt) return { ...found, graceEndsAt: former.endsAt };
  }

  /** The session with this id, unless it has ended. It proves nothing about who asks. */
  async liveById(id: string): Promise<SessionRecord<Data> | undefined> {
    const { record } = await this.keyspace.read<SessionRecord<Data>>(this.keyspace.keyOf(id));
    if (record && this.now() < this.expiry({ record })) return record;
  }

  /** Counts a request as use of a session whose token it does not carry. `known` is what `liveById` has just given. */
  async touchById(id: string, known: SessionRecord<Data>): Promise<void> {
    const now = this.now();
    if (!this.isTouchDue({ record: known, now })) return;
    await this.keyspace.change<SessionRecord<Data>>(this.keyspace.keyOf(id), (stored) => {
      const record = stored && { ...stored, seenAt: Math.max(stored.seenAt, now) };
      return record && [record, Math.max(this.expiry({ record }) - this.now(), 0)];
    });
  }

  checkLive(found: Found<Data> | undefined): Found<Data> {
    if (!found) throw new AuthError('invalid_token');
    if (!(found.now < this.expiry(found))) throw new AuthError('expired');
    return found;
  }

  /**
   * Applies the fields that `edit` returns, if any, and counts that as use. It starts over when another writer came
   * first, so it cannot undo that writer's change or bring back an ended session.
   * @param known What `find` just gave, to spare the first read.
   */
  change(
    token: unknown,
    edit: (
      found: Found<Data>,
    ) => Partial<SessionRecord<Data>> | undefined | Promise<Partial<SessionRecord<Data>>>,
    known?: Found<Data>,
  ): Promise<Found<Data>> {
    let unused = known;
    return retryOnConflict(typeof token === 'string' ? selectorOf(token) : '', async () => {
      const found = this.checkLive(unused ?? (await this.find(token)));
      unused = undefined;
      const fields = await edit(found);
      if (!fields) return found;
      const record = { ...found.record, seenAt: Math.max(found.record.seenAt, found.now), ...fields };
      const text = toJson(record);
      // The edit may have been slow, and the entry must not outlast its listing in the identity's list.
      const left = Math.max(this.expiry({ record }) - this.now(), 0);
      if (await this.keyspace.replace(this.keyspace.keyOf(found.id), found.text, text, left))
        return { ...found, record, text };
    });
  }

  /** Deletes a session that is already gone, since only a delete waits for a store's replicas. */
  async confirmEnded(token: unknown): Promise<void> {
    if (typeof token !== 'string' || !TOKEN.test(token)) return;
    const id = this.keyspace.digest(selectorOf(token));
    if ((await this.keyspace.store.get(this.keyspace.keyOf(id))) === undefined) await this.delete(id);
  }

  delete(id: string): Promise<boolean> {
    return this.keyspace.store.delete(this.keyspace.keyOf(id));
  }

  /**
   * Ends those of an identity's sessions that `shouldEnd` picks. It is asked about expired ones too. A record that
   * cannot be read or judged is kept, and its error is thrown once the others have ended. It gives how many it picked.
   */
  async deleteWhere(
    identity: string,
    shouldEnd: (session: { id: string; record: SessionRecord<Data> }) => boolean,
  ): Promise<number> {
    const { keyspace } = this;
    const picked: { key: string }[] = [];
    const errors: unknown[] = [];
    await inBatches(await keyspace.store.list(keyspace.nameOf(identity)), [100, 100], (entries) => {
      for (const { key, value } of entries) {
        try {
          if (shouldEnd({ id: keyspace.digestOf(key), record: parseRecord(value) })) picked.push({ key });
        } catch (error) {
          errors.push(error);
        }
      }
    });
    await keyspace.deleteEach(picked);
    if (errors.length > 0) throw errors[0];
    return picked.length;
  }
}
