// Real drivers and Mongoose do the same work twice, once with their own values and once with ours. A real MongoDB
// answers them, through a proxy that notes the bytes that they send.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { startMongoDb } from '@ids/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startRecorder } from '../../src/mongodb-recorder.js';
import { run } from '../../src/projects.js';
import { installedProject } from './installed.ts';

const VALUES = `
  export const valuesOf = (types) => ({
    _id: new types.ObjectId('507f1f77bcf86cd799439011'),
    price: types.Decimal128.fromString('1.10'),
    count: types.Long.fromString('9007199254740993'),
    small: new types.Int32(1),
    whole: new types.Double(2),
    bytes: new types.Binary(Uint8Array.of(1, 2, 3), 128),
    uuid: new types.UUID('00112233-4455-4677-8899-aabbccddeeff'),
    others: [
      new types.Timestamp({ t: 1, i: 2 }), new types.MinKey(), new types.MaxKey(), new types.BSONSymbol('s'),
      new types.BSONRegExp('a', 'i'), new types.Code('a'), new types.Code('a', { b: new types.Int32(1) }),
      new types.DBRef('c', new types.ObjectId('507f1f77bcf86cd799439012'), 'db', { x: 1 }),
    ],
  });`;

const START = `
  import assert from 'node:assert/strict';
  import * as ours from '@ids/bson';
  import { useDriver } from '@ids/bson/mongodb';
  import { valuesOf } from './values.mjs';
  const [name, url] = process.argv.slice(2);`;

const DRIVER = `${START}
  import { createRequire } from 'node:module';
  const driver = await import(name);
  const before = ours.serialize(valuesOf(ours));
  assert.throws(() => driver.BSON.serialize(valuesOf(ours)));
  useDriver(driver);
  const client = await driver.MongoClient.connect(url);
  const things = client.db().collection('things');
  for (const types of [driver.BSON, ours]) {
    const values = valuesOf(types);
    await things.insertOne(values);
    assert.ok(await things.findOne({ ...values, _id: { $in: [values._id] } }));
    assert.equal((await things.updateOne({ _id: values._id }, { $set: values })).matchedCount, 1);
    await things.bulkWrite([{ deleteOne: { filter: values } }, { insertOne: { document: values } }]);
    assert.equal((await things.aggregate([{ $match: values }]).toArray()).length, 1);
    await things.deleteOne(values);
  }
  await client.close();

  const [theirs, own] = [valuesOf(driver.BSON), valuesOf(ours)];
  for (const pick of [(all) => all._id, (all) => all.uuid, (all) => all.count, (all) => all.others[0]])
    assert.deepEqual([pick(theirs).equals(pick(own)), pick(own).equals(pick(theirs))], [true, true]);
  assert.deepEqual([theirs._id.equals(new ours.ObjectId()), theirs.uuid.equals(new ours.UUID())], [false, false]);
  const copy = new (createRequire(import.meta.url)('@ids/bson').ObjectId)(String(own._id));
  // Version 6 reads a field that only \`useDriver\` adds.
  if (Object.keys(theirs._id).join() !== 'buffer') assert.ok(theirs._id.equals(copy));
  assert.equal(String(new driver.ObjectId(own._id)), String(theirs._id));
  assert.equal(driver.BSON.EJSON.stringify(own, { relaxed: false }), driver.BSON.EJSON.stringify(theirs, { relaxed: false }));

  // What the driver cannot hold is refused, and our own codec is as it was.
  const rare = [new ours.DateTime(2n ** 62n), new ours.DBPointer('a', own._id), new ours.BSONUndefined()];
  for (const value of [...rare, ours.Long.MAX_UNSIGNED_VALUE]) assert.throws(() => driver.BSON.serialize({ value }), ours.BSONError);
  assert.deepEqual(ours.deserialize(ours.serialize({ rare }), { lossless: true }), { rare });
  assert.deepEqual(ours.serialize(own), before);`;

const MONGOOSE = `${START}
  const { default: mongoose } = await import(name);
  useDriver(mongoose.mongo);
  const { Types } = mongoose.Schema;
  const fields = { price: Types.Decimal128, count: BigInt, small: Types.Int32, whole: Types.Double, bytes: Buffer, uuid: Types.UUID, others: Types.Mixed };
  const Thing = mongoose.model('Thing', new mongoose.Schema(fields, { autoCreate: false, autoIndex: false }));
  await mongoose.connect(url);
  for (const types of [mongoose.mongo, ours]) {
    const values = valuesOf(types);
    const thing = await Thing.create(values);
    await thing.set({ price: types.Decimal128.fromString('2') }).save();
    assert.ok(await Thing.findById(values._id));
    assert.ok(await Thing.findOne({ price: { $gt: values.price }, count: values.count, uuid: { $in: [values.uuid] }, bytes: values.bytes }));
    await Thing.updateOne({ _id: values._id }, { $set: values });
    await Thing.bulkWrite([{ deleteOne: { filter: { _id: values._id } } }, { insertOne: { document: values } }]);
    await Thing.aggregate([{ $match: values }]);
    await Thing.deleteOne({ _id: values._id });
  }
  await mongoose.disconnect();`;

const STORED = `${START}
  const module = await import(name);
  const driver = module.default.mongo ?? module;
  useDriver(driver);
  const client = await driver.MongoClient.connect(url);
  const things = client.db().collection('things');
  const own = valuesOf(ours);
  await things.insertMany([{ other: true }, own]);
  assert.deepEqual(Buffer.from(await things.findOne(own._id, { raw: true })), Buffer.from(ours.serialize(own)));
  await client.close();`;

// Each call takes a bare id where a filter belongs. It prints the call's result, and the names that are then stored.
const BARE_ID = `
  import { createRequire } from 'node:module';
  import { ObjectId } from '@ids/objectid';
  import { useDriver } from '@ids/objectid/mongodb';
  import mongoose from 'mongoose';
  useDriver(mongoose.mongo);
  await mongoose.connect(process.argv[2]);
  const ids = ['1', '2', '3'].map((digit) => digit.repeat(24));
  const calls = {
    find: async (User, id) => (await User.find(id)).map(({ name }) => name).join(),
    findOne: async (User, id) => (await User.findOne(id))?.name,
    exists: async (User, id) => (await User.exists(id))?._id.equals(id),
    countDocuments: (User, id) => User.countDocuments(id),
    distinct: async (User, id) => String(await User.distinct('name', id)),
    updateOne: async (User, id) => (await User.updateOne(id, { name: 'new' })).matchedCount,
    updateMany: async (User, id) => (await User.updateMany(id, { name: 'new' })).matchedCount,
    replaceOne: async (User, id) => (await User.replaceOne(id, { name: 'new' })).matchedCount,
    findOneAndUpdate: async (User, id) => (await User.findOneAndUpdate(id, { name: 'new' }))?.name,
    findOneAndReplace: async (User, id) => (await User.findOneAndReplace(id, { name: 'new' }))?.name,
    findOneAndDelete: async (User, id) => (await User.findOneAndDelete(id))?.name,
    deleteOne: async (User, id) => (await User.deleteOne(id)).deletedCount,
    deleteMany: async (User, id) => (await User.deleteMany(id)).deletedCount,
  };
  const Id = process.argv[4] === 'CommonJS' ? createRequire(import.meta.url)('@ids/objectid').ObjectId : ObjectId;
  const User = mongoose.model('User', new mongoose.Schema({ name: String }, { strictQuery: JSON.parse(process.argv[3]) }));
  const results = {};
  for (const [method, call] of Object.entries(calls)) {
    await User.deleteMany({});
    await User.insertMany(['ann', 'bob', 'cat'].map((name, at) => ({ _id: ids[at], name })));
    const result = await call(User, new Id(ids[1])).catch((error) => error.name);
    results[method] = result + ': ' + (await User.find().sort('_id')).map(({ name }) => name).join(' ');
  }
  console.log(JSON.stringify(results));
  await mongoose.disconnect();`;

const ONLY_BOB = {
  find: 'bob: ann bob cat',
  findOne: 'bob: ann bob cat',
  exists: 'true: ann bob cat',
  countDocuments: '1: ann bob cat',
  distinct: 'bob: ann bob cat',
  // These three reject Mongoose's own id too.
  updateOne: 'ObjectParameterError: ann bob cat',
  updateMany: 'ObjectParameterError: ann bob cat',
  replaceOne: 'ObjectParameterError: ann bob cat',
  findOneAndUpdate: 'bob: ann new cat',
  findOneAndReplace: 'bob: ann new cat',
  findOneAndDelete: 'bob: ann cat',
  deleteOne: '1: ann cat',
  deleteMany: '1: ann cat',
};

// Each kind of value goes through every place where Mongoose tests a class. It prints the results for both makers.
const SAME_RESULTS = `${START}
  const { default: mongoose } = await import(name);
  useDriver(mongoose.mongo);
  mongoose.set('strictQuery', JSON.parse(process.argv[4]));
  await mongoose.connect(url, { autoCreate: false, autoIndex: false });
  const { Schema, mongo: { BSON } } = mongoose;
  const uuid = (types, n) => new types.UUID('00112233-4455-4677-8899-aabbccddeef' + n);
  const kinds = [
    ['ObjectId', (types, n) => new types.ObjectId(String(n).repeat(24))],
    ['UUID', uuid],
    ['Decimal128', (types, n) => types.Decimal128.fromString('1.' + n)],
    ['BigInt', (types, n) => types.Long.fromString('900719925474099' + (2 * n + 1))],
    ['BigInt', (types, n) => new types.Timestamp({ t: 1, i: n })],
    ['Int32', (types, n) => new types.Int32(n)],
    ['Double', (types, n) => new types.Double(n)],
    ['Buffer', (types, n) => new types.Binary(Buffer.of(1, 2, n), 128)],
  ];
  const results = { theirs: {}, ours: {} };
  for (const [at, [typeName, make]] of kinds.entries()) {
    const type = Schema.Types[typeName];
    const Author = mongoose.model('Author' + at, new Schema({ _id: type, name: String }));
    const Shard = mongoose.model('Shard' + at, new Schema({ _id: Number, key: type, count: Number }, { shardKey: { key: 1 } }));
    const Post = mongoose.model('Post' + at, new Schema({
      _id: Number, value: type, list: [type], parts: [{ _id: type }], author: { type, ref: Author }, any: Schema.Types.Mixed,
    }));
    for (const [maker, types] of [['theirs', BSON], ['ours', ours]]) {
      const [one, two] = [make(types, 1), make(types, 2)];
      const note = (step, value) => {
        results[maker][one.constructor.name + ': ' + step] = BSON.EJSON.stringify({ value }, { relaxed: false });
      };
      await Promise.all([Author, Shard, Post].map((model) => model.deleteMany({})));
      await Author.create({ _id: one, name: 'ann' });
      const made = await Post.create({ _id: 1, value: one, list: [one], parts: [{ _id: one }], author: one, any: one });
      note('_id of a reference', made.author._id);
      note('includes, when new', made.list.includes(String(one)));
      note('flattened', made.toObject({ flattenObjectIds: true, flattenUUIDs: true, flattenDecimals: true }));
      note('populate', (await made.populate('author')).author.name);
      note('populate a plain object', (await Post.populate({ author: one }, 'author')).author?.name);

      const post = await Post.findOne({ value: one, list: { $in: [one, two] }, any: { $ne: two } });
      note('includes', [one, two].map((value) => post.list.includes(value)));
      note('subdocument', [one, two].map((value) => post.parts.id(value) !== null));
      note('set the same value', post.set({ value: one }).modifiedPaths());
      // In Mongoose 8, addToSet throws for any BigInt.
      post.list[typeName === 'BigInt' ? 'push' : 'addToSet'](one, two);
      await post.set({ value: two }).save();
      await Post.updateOne({ value: two }, { $pull: { list: one } });
      note('stored', await Post.collection.findOne({}, { promoteValues: false }));

      await (await Shard.create({ _id: 1, key: one })).set({ count: 1 }).save();
      note('save with a shard key', (await Shard.findOne()).count);
    }
  }

  const Diary = mongoose.model('Diary', new Schema({ days: [{ _id: Date }] }));
  for (const [maker, Time] of [['theirs', Date], ['ours', ours.DateTime]]) {
    const diary = await Diary.create({ days: [{ _id: 1000 }, { _id: 2000 }] });
    diary.days.pull(new Time(1000));
    await diary.save();
    results[maker]['Date: pull'] = (await Diary.findById(diary._id)).days.map(({ _id }) => _id.getTime());
  }

  mongoose.set('objectIdGetter', false);
  assert.equal(new ours.ObjectId()._id, undefined);
  console.log(JSON.stringify(results));
  await mongoose.disconnect();`;

const ID_ALONE = `
  const { ObjectId } = require('@ids/objectid');
  const { useDriver } = require('@ids/objectid/mongodb');
  const bson = require('mongoose').mongo.BSON;
  try { useDriver(require('mongoose')); } catch (error) { console.log(error.message); }
  useDriver(bson);
  const id = new ObjectId();
  console.log(bson.deserialize(bson.serialize({ id })).id.equals(id));`;

const FILES = {
  'values.mjs': VALUES,
  'mongodb.mjs': DRIVER,
  'mongoose.mjs': MONGOOSE,
  'stored.mjs': STORED,
  'bare-id.mjs': BARE_ID,
  'same-results.mjs': SAME_RESULTS,
  'id.cjs': ID_ALONE,
};

let server: Awaited<ReturnType<typeof startMongoDb>>;
beforeAll(async () => {
  server = await startMongoDb();
});
afterAll(() => server?.stop());

let databases = 0;
const newDatabase = (): string => `${server.url}test${databases++}`;

describe.each(['mongodb@5.9.2', 'mongodb@6.22.0', 'mongodb@7.10.1', 'mongoose@8.24.15', 'mongoose@9.13.6'])(
  '%s',
  (peer) => {
    const project = installedProject(FILES, peer);
    const [name] = peer.split('@');

    test('sends the same bytes for our values as for its own', async () => {
      const { port, commands, stop } = await startRecorder(server.port);
      const url = newDatabase().replace(`:${server.port}/`, `:${port}/`);
      onTestFinished(stop);
      const { stderr } = await promisify(execFile)(process.execPath, [`${name}.mjs`, name, url], {
        cwd: project,
      });
      const [theirs, own] = [commands.slice(0, commands.length / 2), commands.slice(commands.length / 2)];
      expect(new Set(own.map(([command]) => command))).toEqual(
        new Set(['insert', 'find', 'update', 'delete', 'aggregate']),
      );
      expect([own, stderr]).toEqual([theirs, '']);
    });

    // The server's log must be read while a script runs, so this does not block.
    const script = async (...args: string[]) =>
      (await promisify(execFile)(process.execPath, args, { cwd: project })).stdout;

    test('a real server stores our values byte for byte', async () => {
      await script('stored.mjs', name, newDatabase());
    });

    if (name === 'mongoose') {
      describe.each(['true', 'false'])('with strictQuery: %s', (strictQuery) => {
        const withBareId = async (build: string): Promise<Record<string, string>> =>
          JSON.parse(await script('bare-id.mjs', newDatabase(), strictQuery, build));

        test('a bare id selects its own document and no other', async () => {
          expect(await withBareId('ES module')).toEqual(ONLY_BOB);
        });

        test('a bare id from a copy of the package that never saw useDriver is rejected', async () => {
          expect(new Set(Object.values(await withBareId('CommonJS')))).toEqual(
            new Set(['BSONVersionError: ann bob cat', 'ObjectParameterError: ann bob cat']),
          );
        });

        test('our values give the same results as its own', async () => {
          const { ours, theirs } = JSON.parse(
            await script('same-results.mjs', name, newDatabase(), strictQuery),
          );
          expect(ours).toEqual(theirs);
          expect(ours).toMatchObject({
            'ObjectId: _id of a reference': `{"value":{"$oid":"${'1'.repeat(24)}"}}`,
            'ObjectId: subdocument': '{"value":[true,false]}',
            'Date: pull': [2000],
          });
        });
      });

      test('@ids/objectid alone works too, and a module that is no driver is refused', () => {
        expect(run(project, process.execPath, ['id.cjs'])).toMatch(/or mongoose\.mongo, got Object\ntrue$/);
      });
    }
  },
);
