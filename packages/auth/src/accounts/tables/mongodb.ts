import { wrongKind } from '@ids/internal';
import {
  type Collection,
  DURABLY,
  FROM_PRIMARY,
  isDuplicateKey,
  type MongoCollection,
  untilDurable,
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

const isObjectId = (value: unknown): boolean => /^ObjectId$/i.test(Object(value)._bsontype);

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
  usersCollection: MongoCollection,
  options: MongoUsersOptions = {},
): ReadyUsers<Row> {
  if (typeof usersCollection?.insertOne !== 'function' || typeof usersCollection.collectionName !== 'string')
    throw wrongKind(
      'collection',
      "a Collection of mongodb, or a Mongoose model's collection",
      usersCollection,
    );
  if ('table' in Object(options))
    throw new TypeError('mongoUsers takes the collection itself, so it has no option table');
  const collection = usersCollection as unknown as Collection;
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
          `db.getCollection(${JSON.stringify(usersCollection.collectionName)}).createIndex(${JSON.stringify({ [field]: 1 })}, { unique: true });`,
      );
      throw new Error(
        `The collection ${usersCollection.collectionName} lacks a unique index. Run: ${statements.join(' ')}`,
      );
    }
    const sample = await collection.findOne({}, FROM_PRIMARY);
    if (sample && !(generatedIds ? isObjectId(sample._id) : typeof sample[columns.id] === 'string'))
      throw new Error(
        `The ids in ${usersCollection.collectionName} must be text, or ObjectIds with generatedIds: true`,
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

  /** By id, the count of writes that have had no answer. */
  const unanswered = new Map<string, number>();

  async function write<Result>(id: string, send: () => Promise<Result>): Promise<Result> {
    await ready();
    unanswered.set(id, (unanswered.get(id) ?? 0) + 1);
    const result = await send();
    const left = (unanswered.get(id) as number) - 1;
    if (left > 0) unanswered.set(id, left);
    else unanswered.delete(id);
    return result;
  }

  return {
    byEmail,

    async byId(id) {
      if (generatedIds && !/^[\da-f]{24}$/.test(id)) return;
      // After a failed write, the handler reads the row to learn whether it was made. A failover must not undo that answer.
      const isInDoubt = unanswered.has(id);
      const row = await find(withId(id));
      if (isInDoubt) await untilDurable(collection);
      return row;
    },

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
      const result = await write(user.id, () =>
        collection
          .updateOne(atVersion(user.id, user.version - 1), { $set: fieldsOf(user) }, DURABLY)
          .catch(unlessTaken),
      );
      return Number(result?.matchedCount) === 1;
    },

    async delete(id, version) {
      const result = await write(id, () => collection.deleteOne(atVersion(id, version), DURABLY));
      return Number(result.deletedCount) === 1;
    },
  };
}
