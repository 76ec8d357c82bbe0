import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as ours from '@ids/bson';
import { randomString } from '@ids/random';
import * as peer from 'bson';
import { varied } from '../inputs.js';
import { ORDINARY } from './ordinary-documents.js';

const word = (length) => randomString({ length, alphabet: 'abcdefghijklmnopqrstuvwxyz' });
const fields = (count, valueAt) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [word(8), valueAt(at)]));
const tree = (levels) =>
  levels ? { left: tree(levels - 1), right: tree(levels - 1) } : { a: word(8), b: word(8) };
const simple = (at) => [word(80), at, at + 0.5, at % 2 === 0, 2n ** 60n][at % 5];
const rich = (at) =>
  [
    new Date(at),
    new Uint8Array(80),
    [at, at, at],
    new ours.ObjectId(),
    new ours.Code(word(80)),
    /a+/i,
    simple(at),
  ][at % 7];
const MADE_UP = { flat: fields(145, simple), deep: tree(5), full: fields(91, rich) };

function documentNamed(name) {
  const folder = process.env.BSON_BENCH_DIR;
  return folder
    ? ours.EJSON.parse(readFileSync(join(folder, `${name}_bson.json`), 'utf8'), { lossless: true })
    : MADE_UP[name];
}

/** The same shape with other text in it. */
function reworded(value) {
  if (typeof value === 'string') return value && word(value.length);
  if (Array.isArray(value)) return value.map(reworded);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, reworded(each)]));
}

const documents = Object.keys(MADE_UP).map((name) => {
  const document = documentNamed(name);
  return { name, bytes: varied(() => Buffer.from(ours.serialize(reworded(document))), 16) };
});

const decoding = ({ name, bytes }) => ({
  name,
  ours: (turn) => ours.deserialize(bytes(turn)),
  peers: { bson: (turn) => peer.deserialize(bytes(turn)) },
});

/** Each package writes what it has itself read. */
function encoding({ name, bytes }) {
  const [own, theirs] = [ours, peer].map(({ deserialize }) => varied((at) => deserialize(bytes(at)), 16));
  return {
    name,
    ours: (turn) => ours.serialize(own(turn)),
    peers: { bson: (turn) => peer.serialize(theirs(turn)) },
  };
}

/** Each package is given its own classes. The floor is JSON's own work on the same data, with ids and dates as text. */
const ordinary = Object.entries(ORDINARY).map(([name, make]) => {
  const bytes = varied(() => Buffer.from(ours.serialize(make())));
  const [own, theirs] = [ours, peer].map(({ deserialize }) => varied((at) => deserialize(bytes(at))));
  const text = varied((at) => peer.EJSON.stringify(theirs(at)));
  const json = varied((at) => JSON.stringify(own(at)));
  const plain = varied((at) => JSON.parse(json(at)));
  const reading = { 'JSON.parse': (turn) => JSON.parse(json(turn)) };
  const writing = { 'JSON.stringify': (turn) => JSON.stringify(plain(turn)) };
  return {
    name,
    deserialize: [(turn) => ours.deserialize(bytes(turn)), (turn) => peer.deserialize(bytes(turn)), reading],
    serialize: [(turn) => ours.serialize(own(turn)), (turn) => peer.serialize(theirs(turn)), writing],
    pooled: (turn) => ours.serialize(own(turn), { pooled: true }),
    'EJSON.parse': [(turn) => ours.EJSON.parse(text(turn)), (turn) => peer.EJSON.parse(text(turn)), reading],
    'EJSON.stringify': [
      (turn) => ours.EJSON.stringify(own(turn)),
      (turn) => peer.EJSON.stringify(theirs(turn)),
      writing,
    ],
  };
});

const onOrdinary = (operation) => [
  {
    name: `${operation}, ordinary documents`,
    parts: ordinary.map(({ name, [operation]: [own, bson] }) => ({ name, ours: own, peers: { bson } })),
  },
  {
    name: `${operation}, beside plain JSON`,
    parts: ordinary.map(({ name, [operation]: [own, , floor] }) => ({ name, ours: own, peers: floor })),
  },
];

export const cases = [
  ...onOrdinary('deserialize'),
  ...onOrdinary('serialize'),
  {
    name: 'serialize, ordinary documents, pooled',
    parts: ordinary.map(({ name, pooled, serialize: [, bson] }) => ({ name, ours: pooled, peers: { bson } })),
  },
  ...onOrdinary('EJSON.parse'),
  ...onOrdinary('EJSON.stringify'),
  { name: "deserialize, MongoDB's documents", parts: documents.map(decoding) },
  { name: "serialize, MongoDB's documents", parts: documents.map(encoding) },
];
