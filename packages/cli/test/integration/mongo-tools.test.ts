// The command against what MongoDB's own tools write and read.
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import {
  Binary,
  BSONRegExp,
  Code,
  Decimal128,
  Double,
  EJSON,
  Long,
  MaxKey,
  ObjectId,
  serialize,
  Timestamp,
  UUID,
} from '@ids/bson';
import { startMongoDb } from '@ids/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectBadUsage, ids, shell } from '../command.ts';

// The version 7 example of RFC 9562.
const [ID, ULID] = ['017f22e2-79b0-7cc3-98c4-dc0c0c07398f', '01FWHE4YDGFK1SHH6W1G60EECF'];

const cwd = mkdtempSync(join(tmpdir(), 'ids-mongo-tools-'));
let server;

function pathOf(name) {
  const folder = process.env.MONGO_TOOLS_DIR;
  if (folder && existsSync(join(folder, name))) return join(folder, name);
  throw new Error(`Set MONGO_TOOLS_DIR to the folder that holds ${name}; see docs/contributing.md`);
}

/** It must not block: the server stops once its log is not being read. */
async function tool(name, args, input) {
  const running = promisify(execFile)(pathOf(name), ['--uri', server.url, ...args.split(' ')], { cwd });
  running.child.stdin.end(input);
  return (await running).stdout;
}
const read = (path) => readFileSync(join(cwd, path));
const write = (path, data) => writeFileSync(join(cwd, path), data);
const toJson = (...args) => ids(['bson', 'to-json', ...args], { cwd });
const dumpOf = (...documents) => Buffer.concat(documents.map((document) => serialize(document)));

const EVERY_TYPE = dumpOf({
  _id: new ObjectId('507f1f77bcf86cd799439011'),
  text: '"}\\{\n é🔑<',
  numbers: [1, new Double(1), -0, 0.1, 1e300, Infinity, Long.MAX_VALUE, new Decimal128('1.50')],
  dates: [new Date(0), new Date(-1), new Date('2024-03-04T05:06:07.089Z')],
  binaries: [new UUID(ID), new Binary(Uint8Array.of(1), 128)],
  others: {
    regex: new BSONRegExp('a/b', 'ix'),
    code: new Code('a'),
    time: new Timestamp({ t: 1, i: 2 }),
    max: new MaxKey(),
    none: null,
  },
});

/** Gzip cannot shrink these, so the packed archive is longer than the size that its first bytes spell. */
const noise = () => dumpOf(...Array.from({ length: 300 }, (_, _id) => ({ _id, bytes: randomBytes(2500) })));

beforeAll(async () => {
  server = await startMongoDb();
  mkdirSync(join(cwd, 'seed/shop'), { recursive: true });
  const files = {
    'types.bson': EVERY_TYPE,
    'left.bson': noise(),
    'right.bson': noise(),
    'empty.bson': '',
    'users.bson': dumpOf({ _id: new UUID(ID), name: 'Ann' }),
    'repeats.bson': Buffer.from('13000000106100010000001061000200000000', 'hex'),
    'roots.metadata.json': JSON.stringify({
      options: {
        viewOn: 'users',
        pipeline: [
          {
            $project: {
              _id: 0,
              v: { $subtract: [{ $numberDouble: 'Infinity' }, { $numberDouble: 'Infinity' }] },
            },
          },
        ],
      },
    }),
    'weather.metadata.json': JSON.stringify({
      options: { timeseries: { timeField: 'at' } },
      type: 'timeseries',
    }),
    'system.buckets.weather.bson': '',
  };
  for (const [name, data] of Object.entries(files)) write(`seed/shop/${name}`, data);
  await tool('mongorestore', 'seed');
  await tool('mongoimport', '-d shop -c nans', '{"_id":1,"v":{"$numberDouble":"NaN"}}');
  await tool('mongoimport', '-d shop -c weather', '{"at":{"$date":"2025-01-01T00:00:00Z"}}');
  await tool('mongodump', '-d shop -o dump');
  await tool('mongodump', '--archive=backup');
  await tool('mongodump', '--archive=packed --gzip');
});

afterAll(async () => {
  await server?.stop();
  rmSync(cwd, { recursive: true });
});

test('to-json means what mongoexport does, and mongoimport reads it back to the same bytes', async () => {
  const { stdout } = toJson('dump/shop/types.bson');
  const bytesOf = (json) => serialize(EJSON.parse(json, { lossless: true }));
  expect(bytesOf(stdout)).toEqual(
    bytesOf(await tool('mongoexport', '-d shop -c types --jsonFormat=canonical')),
  );
  await tool('mongoimport', '-d copy -c imported', stdout);
  await tool('mongodump', '-d copy -c imported -o dump');
  expect(read('dump/copy/imported.bson')).toEqual(EVERY_TYPE);
});

test.each(['', ' --pretty', ' --jsonArray'])(
  'from-json gives the dump back from mongoexport%s',
  async (flag) => {
    const input = Buffer.from(await tool('mongoexport', `-d shop -c types --jsonFormat=canonical${flag}`));
    expect(ids(['bson', 'from-json'], { input, encoding: 'buffer' }).stdout).toEqual(EVERY_TYPE);
  },
);

test('mongorestore takes what from-json makes of a relaxed export', async () => {
  const input = await tool('mongoexport', '-d shop -c users');
  ids(['bson', 'from-json', '-', 'made.bson'], { input, cwd });
  await tool('mongorestore', '-d copy -c restored made.bson');
  expect(await tool('mongoexport', '-d copy -c restored')).toBe(input);
});

test("mongoimport's NaN and the server's are NaN", async () => {
  await tool('mongodump', '-d shop -c roots --viewsAsCollections --archive=view');
  for (const args of [['dump/shop/nans.bson'], ['view', '--collection', 'shop.roots']])
    expect(toJson(...args)).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('"v":{"$numberDouble":"NaN"}}'),
    });
});

test('a repeated key is written as mongoexport writes it', async () => {
  expect(toJson('dump/shop/repeats.bson', '--allow-inexact', '--relaxed')).toMatchObject({
    status: 0,
    stdout: await tool('mongoexport', '-d shop -c repeats'),
    stderr: expect.stringMatching(/Document 1.*"a" occurs twice, at offset 28/),
  });
});

test.each([
  ['--fields _id', []],
  ['--pretty', ['--column', '_id']],
  ['--jsonArray --jsonFormat=canonical', ['--column', '_id']],
  ['--type=csv --fields _id,name', ['--column', '_id']],
])('inspect and convert read a UUID from mongoexport %s', async (flags, column) => {
  const input = await tool('mongoexport', `-d shop -c users ${flags}`);
  expect(JSON.parse(ids(['inspect', '--json', ...column], { input }).stdout).readings[0].uuid).toBe(ID);
  expect(ids(['convert', '--to', 'ulid', ...column], { input }).stdout).toContain(ULID);
});

describe('an archive', () => {
  test.each(['types', 'right', 'empty', 'system.buckets.weather'])(
    'gives the same JSON for %s as its own file does, gzipped or not',
    (name) => {
      const expected = toJson(`dump/shop/${name}.bson`);
      expect(expected.status).toBe(0);
      for (const file of ['backup', 'packed'])
        expect(toJson(file, '--collection', `shop.${name}`)).toEqual(expected);
    },
  );

  test('is read whole when a collection comes in several blocks, as a large one does', () => {
    const archive = read('backup');
    const documents = read('dump/shop/left.bson');
    const second = archive.indexOf(documents.subarray(0, 100)) + documents.readInt32LE();
    const endOfBlock = Buffer.alloc(4, 255);
    const header = (collection) => serialize({ db: 'shop', collection, EOF: false, CRC: 0n });
    const between = [endOfBlock, header('other'), serialize({ a: 1 }), endOfBlock, header('left')];
    write('split', Buffer.concat([archive.subarray(0, second), ...between, archive.subarray(second)]));
    expect(toJson('split', '--collection', 'shop.left')).toEqual(toJson('dump/shop/left.bson'));
  });

  test('is read from a pipe to its end, so that its writer succeeds', () => {
    expect(shell('cat backup | ids bson to-json --collection admin.system.version', { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('featureCompatibilityVersion'),
    });
  });

  test.each([
    [
      'packed',
      [],
      /archive; choose .* --collection: admin.system.version, shop.empty, shop.left, .*shop.users$/m,
    ],
    ['backup', ['--collection', 'users'], /no collection users; .*shop.users$/m],
    ['backup', ['--collection', 'shop.roots'], /is a view/],
    ['backup', ['--collection', 'shop.weather'], /time series.*--collection shop.system.buckets.weather/],
    ['dump/shop/users.bson', ['--collection', 'shop.users'], /is not one/],
  ])('%s with %j says what to do', (file, flags, message) => {
    expect(read('packed').length).toBeGreaterThan(559_903);
    expect(expectBadUsage(['bson', 'to-json', file, ...flags], { cwd })).toMatch(message);
  });

  test('that is cut short or has a changed byte leaves no file', () => {
    const archive = read('backup');
    const at = archive.indexOf(read('dump/shop/left.bson').subarray(100, 132));
    for (const [bytes, message] of [
      [archive.subarray(0, at), `cut short at offset ${at}`],
      [archive.with(at, archive[at] ^ 1), 'the checksum of shop.left is wrong'],
      [read('packed').subarray(0, 500_000), 'cannot unpack'],
    ]) {
      write('broken', bytes);
      const { status, stderr } = toJson('broken', 'out', '--collection', 'shop.left');
      expect([status, stderr, existsSync(join(cwd, 'out'))]).toEqual([
        1,
        expect.stringContaining(message),
        false,
      ]);
    }
  });

  test('--max-size is for the chosen collection alone', () => {
    const limited = (name) => toJson('backup', '--max-size', '50', '--collection', name);
    expect([limited('shop.users').status, limited('shop.left').stderr]).toEqual([
      0,
      expect.stringContaining('over the limit of 50'),
    ]);
  });
});
