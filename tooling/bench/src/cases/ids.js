import crypto, { randomUUID } from 'node:crypto';
import { Ksuid, ksuid } from '@ids/ksuid';
import { objectId } from '@ids/objectid';
import { nanoid } from '@ids/random';
import { cuid2 } from '@ids/random/cuid2';
import { createSnowflake } from '@ids/snowflake';
import { createUlid } from '@ids/ulid';
import { parse, v1, v4, v5, v7 } from '@ids/uuid';
import { shortUuid } from '@ids/uuid/short';
import { typeid } from '@ids/uuid/typeid';
import { v4 as lukeedV4 } from '@lukeed/uuid';
import { createId } from '@paralleldrive/cuid2';
import { ObjectId } from 'bson';
import KSUID from 'ksuid';
import { nanoid as peerNanoid } from 'nanoid';
import short from 'short-uuid';
import { typeidUnboxed } from 'typeid-js';
import { monotonicFactory } from 'ulid';
import { monotonicFactory as ulidxFactory } from 'ulidx';
import * as uuid from 'uuid';
import { uuidv7 } from 'uuidv7';
import { varied } from '../inputs.js';

const name = varied((at) => `host-${at}.example.com`);
const uuidText = varied(() => v4());
const ksuidText = varied(() => ksuid());
const [nextUlid, peerUlid, peerUlidx] = [createUlid({ monotonic: true }), monotonicFactory(), ulidxFactory()];
const snowflake = createSnowflake({ workerId: 1 });

export const cases = [
  {
    name: 'v4',
    ours: () => v4(),
    peers: {
      'crypto.randomUUID': () => randomUUID(),
      uuid: () => uuid.v4(),
      '@lukeed/uuid': () => lukeedV4(),
    },
  },
  {
    name: 'v7',
    ours: () => v7(),
    peers: {
      uuid: () => uuid.v7(),
      uuidv7: () => uuidv7(),
      ...(crypto.randomUUIDv7 && { 'crypto.randomUUIDv7': () => crypto.randomUUIDv7() }),
      ...(globalThis.Bun && { 'Bun.randomUUIDv7': () => Bun.randomUUIDv7() }),
    },
  },
  { name: 'v1', ours: () => v1(), peers: { uuid: () => uuid.v1() } },
  {
    name: 'v5',
    ours: (turn) => v5(name(turn), v5.DNS),
    peers: { uuid: (turn) => uuid.v5(name(turn), uuid.v5.DNS) },
  },
  {
    name: 'UUID parse',
    ours: (turn) => parse(uuidText(turn)),
    peers: { uuid: (turn) => uuid.parse(uuidText(turn)) },
  },
  { name: 'nanoid', ours: () => nanoid(), peers: { nanoid: () => peerNanoid() } },
  {
    name: 'short UUID',
    ours: () => shortUuid(),
    peers: { 'short-uuid': () => short.generate() },
  },
  {
    name: 'TypeID',
    ours: () => typeid('user'),
    peers: { 'typeid-js': () => typeidUnboxed('user') },
  },
  { name: 'Cuid2', ours: () => cuid2(), peers: { '@paralleldrive/cuid2': () => createId() } },
  {
    name: 'objectId',
    ours: () => objectId(),
    peers: { bson: () => new ObjectId().toHexString() },
  },
  { name: 'ksuid', ours: () => ksuid(), peers: { ksuid: () => KSUID.randomSync().string } },
  {
    name: 'KSUID parse',
    ours: (turn) => Ksuid.parse(ksuidText(turn)),
    peers: { ksuid: (turn) => KSUID.parse(ksuidText(turn)) },
  },
  {
    name: 'monotonic ULID',
    ours: () => nextUlid(),
    peers: { ulid: () => peerUlid(), ulidx: () => peerUlidx() },
  },
  {
    name: 'Snowflake',
    ours: () => snowflake.next(),
    peers: { "the format's limit": 1e6 / 4096 },
  },
];
