import { wrongKind } from '@ids/internal';
import {
  type Collection,
  DURABLY,
  FROM_PRIMARY,
  isDuplicateKey,
  type MongoCollection,
} from '../../stores/mongodb/driver.ts';
import type { User } from '../core/users/types.ts';
import {
  checkedOnce,
  type Fields,
  PROFILE_IS_TAKEN,
  type ReadyUsers,
  readTableOptions,
  type UsersTableOptions,
} from './options.ts';

/** The options of {@link mongoUsers}. The id is `_id` unless you rename it, and `generatedIds` makes it an ObjectId. */
export type MongoUsersOptions = Omit<UsersTableOptions, 'table'>;

const NO_COLLECTION = 26;

/** MongoDB would read these as an operator or a path. */
function checkField(name: string): void {
  if (/^\$|\./.test(name))
    throw new TypeError(`A field's name must have no dot, and not start with $, got ${JSON.stringify(name)}`);
}

/**
 * A users collection in MongoDB. It makes the collection, with its unique index, on first use unless it is there.
 * @example createAccounts({ origin, secret, store: mongoStore(db), users: mongoUsers(db.collection('users')), sendMail })
 */
export function mongoUsers<Row extends User = User>(
  given: MongoCollection,
  options: MongoUsersOptions = {},
): ReadyUsers<Row> {
  if (typeof given?.insertOne !== 'function' || typeof given.collectionName !== 'string')
    throw wrongKind('collection', "a Collection of mongodb, or a Mongoose model's collection", given);
  if ('table' in Object(options))
    throw new TypeError('mongoUsers takes the collection itself, so it has no option table');
  const collection = given as unknown as Collection;
  const { columns, createTable, generatedIds, otherColumns } = readTableOptions(options, 'mongoUsers', {
    id: '_id',
  });
  if (generatedIds && columns.id !== '_id') throw new TypeError('generatedIds works only with _id as the id');
  Object.values(columns).forEach(checkField);
  const uniqueFields = [columns.email, columns.id].filter((name) => name !== '_id');

  const ready = checkedOnce(async () => {
    const indexes = await collection
      .indexes(FROM_PRIMARY)
      .catch((error) => (error?.code === NO_COLLECTION ? undefined : Promise.reject(error)));
    const isUnique = (field: string) =>
      indexes?.some(
        ({ key, unique, partialFilterExpression }) =>
          unique && !partialFilterExpression && Object.keys(key).join() === field,
      );
    const missing = uniqueFields.filter((field) => !isUnique(field));
    if (!indexes && createTable)
      await collection.createIndexes(
        missing.map((field) => ({ key: { [field]: 1 }, unique: true })),
        DURABLY,
      );
    else if (missing.length > 0) {
      const statements = missing.map(
        (field) =>
          `db.getCollection(${JSON.stringify(given.collectionName)}).createIndex(${JSON.stringify({ [field]: 1 })}, { unique: true });`,
      );
      throw new Error(
        `The collection ${given.collectionName} lacks a unique index. Run: ${statements.join(' ')}`,
      );
    }
    const sample = await collection.findOne({}, FROM_PRIMARY);
    if (sample && (typeof sample[columns.id] === 'string') === generatedIds)
      throw new Error(
        `The ids in ${given.collectionName} must be text, or ObjectIds with generatedIds: true`,
      );
    return true;
  });

  /** The server makes the ObjectId, so that we need no class of the driver's. It still uses the index. */
  const withId = (id: string): Fields =>
    generatedIds
      ? { $expr: { $eq: ['$_id', { $toObjectId: { $literal: id } }] } }
      : { [columns.id]: { $eq: id } };

  // An imported document may have no version.
  const atVersion = (id: string, version: number): Fields => ({
    ...withId(id),
    [columns.version]: version === 0 ? { $in: [0, null] } : version,
  });

  const fieldsOf = ({ email, hash, credentials, version }: User): Fields => ({
    [columns.email]: email,
    [columns.hash]: hash,
    [columns.credentials]: credentials,
    [columns.version]: version,
  });

  async function find(filter: Fields): Promise<Row | undefined> {
    await ready();
    const document = await collection.findOne(filter, FROM_PRIMARY);
    if (!document) return;
    const {
      [columns.id]: id,
      [columns.email]: email,
      [columns.hash]: hash = null,
      [columns.credentials]: credentials = null,
      [columns.version]: version,
      ...others
    } = document;
    return { ...others, id: String(id), email, hash, credentials, version: Number(version ?? 0) } as Row;
  }

  const byEmail = (email: string) => find({ [columns.email]: { $eq: email } });
  const unlessTaken = (error: unknown) => (isDuplicateKey(error) ? undefined : Promise.reject(error));

  return {
    byEmail,
    byId: async (id) => (generatedIds && !/^[\da-f]{24}$/.test(id) ? undefined : find(withId(id))),

    async create(user, profile, source) {
      const others = await otherColumns(profile, source);
      if (typeof others === 'string') return others;
      Object.keys(others).forEach(checkField);
      await ready();
      const document = { ...others, ...(!generatedIds && { [columns.id]: user.id }), ...fieldsOf(user) };
      const isAdded = await collection.insertOne(document, DURABLY).catch(unlessTaken);
      const row = await byEmail(user.email);
      if (isAdded) return row;
      if (!row && Object.keys(others).length > 0) return PROFILE_IS_TAKEN;
    },

    async update(user) {
      await ready();
      const result = await collection
        .updateOne(atVersion(user.id, user.version - 1), { $set: fieldsOf(user) }, DURABLY)
        .catch(unlessTaken);
      return Number(result?.matchedCount) === 1;
    },

    async delete(id, version) {
      await ready();
      return Number((await collection.deleteOne(atVersion(id, version), DURABLY)).deletedCount) === 1;
    },
  };
}
