// What is special to MongoDB. stores.test.ts has the contract and the races.
import { readFileSync } from 'node:fs';
import { startMongoDb } from '@ids/testing';
import { BSON, ObjectId } from 'mongodb';
import mongoose from 'mongoose';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createSessions } from '../../src/index.ts';
import { mongoStore, mongoUsers } from '../../src/stores/mongodb/index.ts';
import { storeContract, usersContract } from '../../src/testing/index.ts';
import { ANN, EVE, startApp } from '../accounts.ts';
import { START } from '../helpers.ts';
import { CONNECT } from './connect.js';
import { endAll, endings } from './endings.ts';
import { newUser } from './on-any-users-table.ts';
import { startReplicaSet } from './replica-set.js';

const server = await startMongoDb('--setParameter=ttlMonitorEnabled=false');
const [plain, viaMongoose] = [await CONNECT.mongodb(server.port), await CONNECT.mongoose(server.port)];
const db = plain.client;
afterAll(() => Promise.all([plain.close(), viaMongoose.close()]).then(server.stop));

async function expectContract(users, profile) {
  for (const { run } of usersContract({ profile })) await run(users);
}

describe('mongoStore', () => {
  test.each([
    ['mongodb', plain],
    ['mongoose', viaMongoose],
  ])('on %s keeps the contract while the TTL sweep is off', async (_, { store }) => {
    // One at a time, since some rules use entries that last only a second.
    for (const { run } of storeContract()) await run(store);
    const expired = await db
      .collection('ids_auth_entries')
      .countDocuments({ expiresAt: { $lt: new Date() } });
    expect(expired).toBeGreaterThan(0);
  });

  test('takes text that starts with $ for text', async () => {
    const { store } = plain;
    await store.add('$key', '$_id', 60_000, { name: '$$NOW', ttl: 60_000 });
    expect(await store.replace('$key', '$value', 'x', 60_000)).toBe(false);
    await store.replace('$key', '$_id', '$expiresAt', 60_000);
    expect(await store.list('$$NOW')).toEqual([{ key: '$key', value: '$expiresAt' }]);
  });

  test.each([
    [true, ['_id_', 'expiresAt_1', 'group_1']],
    [false, ['_id_']],
  ])('with createIndexes: %s, has the indexes %j', async (createIndexes, names) => {
    const other = db.client.db(`indexes_${createIndexes}`);
    await mongoStore(other, { createIndexes }).add('a', 'b', 1000);
    expect((await other.collection('ids_auth_entries').indexes()).map(({ name }) => name)).toEqual(names);
  });

  // Users hold documents like these. Add to the fixture for a new format; never change what is in it.
  test('opens stored documents', async () => {
    const saved = BSON.EJSON.parse(
      readFileSync(new URL('../fixtures/mongodb.json', import.meta.url), 'utf8'),
    );
    const other = db.client.db('stored');
    await other.collection('ids_auth_entries').insertMany(saved.entries);
    await other.collection('users').createIndex({ email: 1 }, { unique: true });
    await other.collection('users').insertOne(saved.user);
    const sessions = createSessions({ store: mongoStore(other), now: () => START });
    expect(await sessions.list('ann')).toHaveLength(1);
    expect(await sessions.validate(saved.session)).toMatchObject({
      identity: 'ann',
      data: { role: 'admin' },
    });
    expect(await mongoUsers(other.collection('users')).byId(saved.user._id)).toMatchObject({
      email: ANN,
      hash: 'hash',
      credentials: 'text',
      version: 1,
    });
  });

  test('rejects what is no database', () => {
    for (const given of [db.client, db.collection('users'), mongoose.connection, undefined, server.url])
      expect(() => mongoStore(given)).toThrow('a Db of mongodb');
  });
});

describe.each([
  ['mongodb', (name) => db.collection(name)],
  [
    'mongoose',
    (name) =>
      viaMongoose.connection.model(name, new mongoose.Schema({}, { collection: name, autoCreate: false }))
        .collection,
  ],
])('mongoUsers on %s', (driver, open) => {
  const collectionOf = (name) => open(`${driver} ${name}`);

  test.each([false, true])(
    'makes a collection that keeps the contract, with generatedIds: %s',
    async (generatedIds) => {
      const collection = collectionOf(`made ${generatedIds}`);
      const emails = ['ánn', 'ann', 'añn'].map((name) => `${name}@example.com`);
      const rows = await Promise.all(
        emails.map((email) => mongoUsers(collection, { generatedIds }).create(newUser(email), {})),
      );
      expect(rows.map(({ email }) => email)).toEqual(emails);
      await expectContract(mongoUsers(collection, { generatedIds }));
      expect((await collection.findOne({}))._id._bsontype).toBe(generatedIds ? 'ObjectId' : undefined);
    },
  );

  test("keeps the contract on the app's own collection, and takes no value for an operator", async () => {
    const collection = collectionOf('own');
    await collection.createIndex({ login: 1 }, { unique: true });
    await collection.createIndex({ nick: 1 }, { unique: true, sparse: true });
    const _id = new ObjectId();
    await collection.insertOne({ _id, login: ANN, nick: 'ann' });
    const columns = { email: 'login', hash: 'password', version: 'revision' };
    const users = mongoUsers(collection, { columns, generatedIds: true, profile: (sent) => sent });
    await expectContract(users, { name: '$login' });

    const ann = await users.byId(String(_id));
    expect(ann).toEqual({
      id: String(_id),
      email: ANN,
      hash: null,
      credentials: null,
      version: 0,
      nick: 'ann',
    });
    expect(await users.update({ ...ann, hash: '$login', version: 1 })).toBe(true);
    expect(await collection.findOne({ _id })).toMatchObject({ password: '$login', revision: 1, nick: 'ann' });
    expect(await users.byEmail({ $ne: '' })).toBeUndefined();

    const create = (profile) => users.create(newUser('bob@example.com'), profile);
    expect(await create({ nick: 'ann' })).toBe('A value in the profile is already in use');
    for (const name of ['_id', 'password', 'credentials', 'password.x', '$set'])
      await expect(create({ [name]: 'x' }), name).rejects.toThrow(TypeError);
  });

  test('says what a collection lacks, and does not alter it', async () => {
    const collection = collectionOf('older');
    const find = (options) => mongoUsers(collection, options).byEmail(ANN);
    await expect(find({ createTable: false })).rejects.toThrow('lacks a unique index');
    await collection.insertOne({ email: ANN });
    await expect(find()).rejects.toThrow(
      `db.getCollection("${driver} older").createIndex({"email":1}, { unique: true });`,
    );
    await collection.createIndex({ email: 1 }, { unique: true });
    await expect(find()).rejects.toThrow('ObjectIds with generatedIds: true');
    await collection.deleteMany({});
    await collection.insertOne({ _id: 7, email: ANN });
    for (const generatedIds of [true, false])
      await expect(find({ generatedIds })).rejects.toThrow('must be text');
  });
});

test('no query scans a collection', async () => {
  const other = db.client.db('profiled');
  const app = startApp({
    store: mongoStore(other),
    users: mongoUsers(other.collection('users'), { generatedIds: true }),
  });
  const user = await app.browser().signUp();
  await other.setProfilingLevel('all');
  await user.reset();
  await user.must('sessions/end', { others: true });
  await user.must('delete');
  const plans = await other
    .collection('system.profile')
    .distinct('planSummary', {}, { readPreference: 'primary' });
  expect(plans.length).toBeGreaterThan(2);
  expect(plans).not.toContain('COLLSCAN');
});

test('nothing that was acknowledged comes back after a failover to a member that lags', async () => {
  const replicaSet = await startReplicaSet();
  onTestFinished(replicaSet.stop);
  const connect = async (options) => {
    const connection = await CONNECT.mongodb(replicaSet.port, options);
    onTestFinished(connection.close);
    return connection;
  };
  const { client, store } = await connect({ timeout: '1m' });
  const hurried = await connect({ timeout: '1s' });
  // The same entries, through a store that soon gives up while the members lag.
  const current = { ...store };
  const switching = Object.fromEntries(
    Object.keys(store).map((name) => [name, (...args) => current[name](...args)]),
  );
  const [early, late, kept] = [
    await endings(switching, 3, 'early'),
    await endings(switching, 3, 'late'),
    await endings(switching, 1, 'kept'),
  ];
  const users = mongoUsers(client.collection('users'));
  const thief = await startApp({ store, users, usersTimeout: '1m' }).browser().signUp();
  const { accounts } = startApp({ store, users, usersTimeout: '1s' });
  const { id, version } = await users.byEmail(ANN);
  expect(await endAll(early)).toHaveLength(early.length);

  await replicaSet.lag();
  // Writes with the app's own settings show that this failover does lose writes.
  const expiresAt = new Date(Date.now() + 3_600_000);
  await client.collection('ids_auth_entries').insertOne({ _id: 'lost', value: 'on the primary', expiresAt });
  await client.collection('users').insertOne({ _id: 'lost', email: EVE });
  // The client prefers a secondary, which has neither.
  expect([await store.get('lost'), (await users.byEmail(EVE))?.id]).toEqual(['on the primary', 'lost']);
  Object.assign(current, hurried.store);
  const [acknowledged, isSignedOut] = await Promise.all([
    endAll(late),
    accounts.signOutEverywhere(id).then(
      () => true,
      () => false,
    ),
  ]);
  Object.assign(current, store);
  await replicaSet.failOver();

  const statesOf = (some) => vi.waitFor(() => Promise.all(some.map(({ state }) => state())), 60_000);
  expect(await statesOf(early)).not.toContain('ok');
  expect(new Set(await statesOf(kept))).toEqual(new Set(['ok']));
  expect(await store.get('lost')).toBeUndefined();
  expect([acknowledged.length, isSignedOut, (await users.byId(id)).version, await thief.email()]).toEqual([
    0,
    false,
    version,
    ANN,
  ]);
  expect(await endAll(late)).toHaveLength(late.length);
  expect(await statesOf(late)).not.toContain('ok');
});
