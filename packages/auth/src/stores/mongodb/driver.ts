// The parts that we need of MongoDB's driver.

/** A `Db` of the `mongodb` package, or `mongoose.connection.db`. */
export interface MongoDb {
  readonly databaseName: string;
  collection(name: string): unknown;
}

/** A `Collection` of the `mongodb` package, or a Mongoose model's `collection`. */
export interface MongoCollection {
  readonly collectionName: string;
  insertOne(...args: never): unknown;
}

type Document = Record<string, unknown>;

export interface Collection {
  findOne(filter: Document, options: object): Promise<Document | null>;
  find(filter: Document, options: object): { toArray(): Promise<Document[]> };
  insertOne(document: Document, options: object): Promise<object>;
  updateOne(
    filter: Document,
    update: object,
    options: object,
  ): Promise<Record<'matchedCount' | 'modifiedCount' | 'upsertedCount', number>>;
  deleteOne(filter: Document, options: object): Promise<{ deletedCount: number }>;
  deleteMany(filter: Document, options: object): Promise<unknown>;
  createIndexes(indexes: object[], options: object): Promise<unknown>;
  indexes(options: object): Promise<{ key: Document; unique?: boolean; partialFilterExpression?: object }[]>;
}

/** Whatever the app has set for its own queries. On a secondary, or in an older snapshot, an ended session lives on. */
export const FROM_PRIMARY = { readPreference: 'primary', readConcern: { level: 'local' } } as const;

/** So that a failover cannot undo a sign-out. */
export const DURABLY = { writeConcern: { w: 'majority' } } as const;

/**
 * Waits until a majority has all that the primary has shown us. A write that timed out is visible there, and a failover
 * may still undo it. This one matches nothing, but MongoDB makes it wait for every write before it.
 */
export const untilDurable = (collection: Collection): Promise<unknown> =>
  collection.deleteOne({ _id: { $in: [] } }, DURABLY);

export const isDuplicateKey = (error: unknown): boolean => (error as { code?: number })?.code === 11_000;
