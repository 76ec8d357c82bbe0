import {
  checkExtraArguments,
  checkFunction,
  checkOptions,
  checkReleasedOptions,
  equalText,
  parseDuration,
} from '@ids/internal';
import { OTHER_FACTORIES_OPTIONS, rejectConditions } from '../checks/options.ts';
import { checkData, checkIdentity, checkNewIdentity } from '../checks/values.ts';
import { AuthError } from '../errors/auth-error.ts';
import { parseRecord } from '../stores/keyspace.ts';
import { type Found, newToken, RECORDS, type SessionRecord, SessionRecords, selectorOf } from './records.ts';
import type { IssuedSession, Session, SessionOptions, Sessions } from './types.ts';

/** Older tokens than these lose their grace, so that rotating in a loop cannot grow a record without end. */
const MAX_IN_GRACE = 32;

/**
 * Server-side sessions, of which the store holds only digests and data.
 * @example
 * const sessions = createSessions<{ cart: string[] }>({ store });
 * const { token } = await sessions.create('user-1', { cart: [] });
 * const { identity, data } = await sessions.validate(token);
 */
export function createSessions<Data = unknown>(options: SessionOptions): Sessions<Data> {
  const records = new SessionRecords<Data>(
    checkReleasedOptions(
      options,
      'createSessions',
      ['store', 'purpose', 'idleTimeout', 'maxAge', 'nonce', 'now'],
      OTHER_FACTORIES_OPTIONS,
    ),
  );
  const { keyspace } = records;

  function issued(token: string, found: Found<Data>): IssuedSession {
    return { token, nonce: found.record.nonce, expiresAt: new Date(records.expiry(found)) };
  }

  function describe(found: Found<Data>): Omit<Session<Data>, 'nonce'> {
    const { identity, data } = found.record;
    return { id: found.id, identity, data, expiresAt: new Date(records.expiry(found)) };
  }

  const sessions: Sessions<Data> = {
    async create(identity, data, ...extras: unknown[]) {
      checkExtraArguments(extras, 'create', (name) =>
        /^(ttl|maxAge|idleTimeout|expiresIn|expiresAt|nonce)$/.test(name)
          ? 'createSessions sets that for every session'
          : undefined,
      );
      if (identity !== undefined) checkNewIdentity(identity, 'create');
      const draft = records.draft(identity, checkData(data as Data));
      await records.insert(draft);
      return issued(draft.token, draft);
    },

    async validate(token, nonce, ...extras: unknown[]) {
      rejectConditions([nonce, ...extras], 'validate');
      const use = (found: Found<Data>) => {
        const expected = found.record.nonce;
        if (expected === undefined) return records.isTouchDue(found) ? {} : undefined;
        const isText = typeof nonce === 'string' || typeof nonce === 'number';
        if (!isText || !equalText(String(nonce), String(expected))) throw new AuthError('bad_nonce');
        return { nonce: expected + 1 };
      };
      const found = await records.change(token, use);
      return { ...describe(found), nonce: found.record.nonce };
    },

    async update(token, change) {
      checkFunction(change, 'change');
      const edit = async ({ record }: Found<Data>) => {
        const data = await change(record.data);
        // A function that changes its argument and returns nothing would erase the data.
        if (data === undefined) throw new TypeError('change must return the new data');
        return { data: checkData(data) };
      };
      return describe(await records.change(token, edit));
    },

    async rotate(token, rotateOptions = {}) {
      const grace = parseDuration(checkOptions(rotateOptions, 'rotate', ['grace']).grace ?? '0s', 'grace', 0);
      let next = '';
      const found = await records.change(token, ({ token: old, record, now, graceEndsAt }) => {
        if (graceEndsAt !== undefined) throw new AuthError('invalid_token');
        next = newToken(selectorOf(old));
        const former = [...(record.former ?? []), { digest: record.digest, endsAt: Infinity }]
          .map(({ digest, endsAt }) => ({ digest, endsAt: Math.min(endsAt, now + grace) }))
          .filter(({ endsAt }) => now < endsAt);
        return { digest: keyspace.digest(next), former: former.slice(-MAX_IN_GRACE) };
      });
      return issued(next, found);
    },

    async destroy(token) {
      const found = await records.find(token);
      if (found) return records.delete(found.id);
      await records.confirmEnded(token);
      return false;
    },

    async list(identity) {
      const entries = await keyspace.store.list(keyspace.nameOf(identity));
      const now = records.now();
      return entries
        .map(({ key, value }) => ({
          id: keyspace.digestOf(key),
          record: parseRecord<SessionRecord<Data>>(value),
        }))
        .filter((entry) => now < records.expiry(entry))
        .sort((a, b) => a.record.createdAt - b.record.createdAt)
        .map(({ id, record }) => ({
          id,
          data: record.data,
          createdAt: new Date(record.createdAt),
          lastSeenAt: new Date(record.seenAt),
          expiresAt: new Date(records.expiry({ record })),
        }));
    },

    async destroyById(identity, id) {
      checkIdentity(identity);
      if (typeof id !== 'string' || !/^[0-9a-f]{64}$/.test(id)) return false;
      const text = await keyspace.store.get(keyspace.keyOf(id));
      // One that is already gone is deleted again, since only a delete waits for a store's replicas.
      const isAnothers = text !== undefined && parseRecord<SessionRecord<Data>>(text).identity !== identity;
      return !isAnothers && records.delete(id);
    },

    async destroyAll(identity, ...extras: unknown[]) {
      checkExtraArguments(extras, 'destroyAll');
      await keyspace.deleteAll(identity);
    },
  };
  return Object.assign(sessions, { [RECORDS]: () => records });
}
