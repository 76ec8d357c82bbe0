// An entry is `{ _id: key, value, expiresAt, group }`. Every call compares `expiresAt` with the server's clock, so the TTL
// index only frees space.
import { checkBoolean, checkOptions, timeoutOf, wrongKind } from '@ids/internal';
import { guardStore, type RemoteStoreOptions } from '../guard.ts';
import type { Store } from '../store.ts';
import {
  type Collection,
  DURABLY,
  FROM_PRIMARY,
  isDuplicateKey,
  type MongoDb,
  untilDurable,
} from './driver.ts';

/** The options of {@link mongoStore}. */
export interface MongoStoreOptions extends RemoteStoreOptions {
  /** False leaves the two indexes to your migrations. Defaults to true. */
  createIndexes?: boolean;
}

const INDEXES = [
  { key: { expiresAt: 1 }, expireAfterSeconds: 0 },
  { key: { group: 1 }, sparse: true },
];

const IS_LIVE = { $gt: ['$expiresAt', '$$NOW'] };

/** In a pipeline, text that starts with `$` would name a field. */
const contentOf = (value: string, ttl: number) => ({
  value: { $literal: value },
  expiresAt: { $add: ['$$NOW', ttl] },
});

/** Kept by client, since an app may make its store anew for each request. */
const indexed = /* @__PURE__ */ new WeakSet<object>();

/**
 * A store in MongoDB 5 or later, in the collection `ids_auth_entries`. It reads from the primary, and a write counts once a majority has it.
 * @example mongoStore(new MongoClient(process.env.MONGODB_URL).db())
 */
export function mongoStore(db: MongoDb, options: MongoStoreOptions = {}): Store {
  if (typeof db?.collection !== 'function' || typeof db.databaseName !== 'string')
    throw wrongKind(
      'db',
      'a Db of mongodb, such as client.db(), or mongoose.connection.db once that is connected',
      db,
    );
  const { createIndexes = true } = checkOptions(options, 'mongoStore', ['createIndexes', 'timeout']);
  checkBoolean(createIndexes, 'createIndexes');
  const entries = db.collection('ids_auth_entries') as Collection;

  return guardStore(
    {
      get: async (key) =>
        (await entries.findOne({ _id: key, $expr: IS_LIVE }, FROM_PRIMARY))?.value as string | undefined,

      async add(key, value, ttl, group) {
        if (createIndexes && !indexed.has(db)) {
          await entries.createIndexes(INDEXES, DURABLY);
          indexed.add(db);
        }
        const entry = {
          _id: '$_id',
          ...contentOf(value, ttl),
          ...(group && { group: { $literal: group.name } }),
        };
        const unlessLive = [{ $replaceWith: { $cond: [IS_LIVE, '$$ROOT', entry] } }];
        return entries.updateOne({ _id: key }, unlessLive, { ...DURABLY, upsert: true }).then(
          ({ upsertedCount, modifiedCount }) => Number(upsertedCount) + Number(modifiedCount) > 0,
          (error) => (isDuplicateKey(error) ? false : Promise.reject(error)),
        );
      },

      async replace(key, expected, value, ttl) {
        const { matchedCount } = await entries.updateOne(
          { _id: key, value: expected, $expr: IS_LIVE },
          [{ $set: contentOf(value, ttl) }],
          DURABLY,
        );
        return Number(matchedCount) > 0;
      },

      delete: async (key) =>
        Number((await entries.deleteOne({ _id: key, $expr: IS_LIVE }, DURABLY)).deletedCount) > 0,

      async deleteKeys(keys) {
        await entries.deleteMany({ _id: { $in: keys } }, DURABLY);
      },

      async list(group) {
        const found = await entries.find({ group, $expr: IS_LIVE }, FROM_PRIMARY).toArray();
        // An entry may be gone by a delete that timed out, which our caller is trying again.
        await untilDurable(entries);
        return found.map(({ _id, value }) => ({ key: _id as string, value: value as string }));
      },
    },
    timeoutOf(options),
  );
}
