import * as bson from '../src/index.ts';

const { BSONType, BsonReader } = bson;

/** Builds a document through the pull reader. */
export function walk(bytes) {
  const reader = new BsonReader(bytes);
  function value() {
    if (reader.currentBsonType === BSONType.array) {
      const items = [];
      for (reader.readStartArray(); reader.readBsonType(); ) items.push(value());
      reader.readEndArray();
      return items;
    }
    if (reader.currentBsonType !== BSONType.object) {
      const mark = reader.mark();
      reader.skipValue();
      const skippedTo = reader.offset;
      mark.reset();
      const read = reader.readValue();
      if (reader.offset !== skippedTo) throw new Error('skipValue and readValue disagree');
      return read;
    }
    const fields = new Map();
    for (reader.readStartDocument(); reader.readBsonType(); ) fields.set(reader.readName(), value());
    reader.readEndDocument();
    return fields;
  }
  reader.readBsonType();
  const document = value();
  while (reader.state !== 'done') reader.skipValue();
  return document;
}

/** One value of every type. */
export const everyType = () => ({
  double: 1.5,
  string: 'héllo, this is longer than a short one',
  object: { a: {} },
  array: [1, [null]],
  binData: new bson.Binary(Uint8Array.of(1, 2, 3), 2),
  undefined: new bson.BSONUndefined(),
  objectId: new bson.ObjectId('507f1f77bcf86cd799439011'),
  bool: true,
  date: new Date(-1),
  null: null,
  regex: new bson.BSONRegExp('a+', 'xi'),
  dbPointer: new bson.DBPointer('db.c', '507f1f77bcf86cd799439011'),
  javascript: new bson.Code('a'),
  symbol: new bson.BSONSymbol('s'),
  javascriptWithScope: new bson.Code('a', { b: 'c' }),
  int: -7,
  timestamp: new bson.Timestamp({ t: 2 ** 32 - 1, i: 2 }),
  long: 2n ** 62n + 1n,
  decimal: new bson.Decimal128('1.10'),
  minKey: new bson.MinKey(),
  maxKey: new bson.MaxKey(),
});

export const nested = (levels, wrap = (a) => ({ a })) => Array.from({ length: levels - 1 }).reduce(wrap, {});
