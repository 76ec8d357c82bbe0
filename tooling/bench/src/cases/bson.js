import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as ours from '@ids/bson';
import { randomString } from '@ids/random';
import * as peer from 'bson';
import { varied } from '../inputs.js';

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

export const cases = [
  { name: 'BSON decode', target: 1.5, parts: documents.map(decoding) },
  { name: 'BSON encode', target: 1.3, parts: documents.map(encoding) },
];
