import { randomUUID } from 'node:crypto';
import { nanoid } from '@ids/random';
import { cuid2 } from '@ids/random/cuid2';
import { parse, v1, v4, v5, v7 } from '@ids/uuid';
import { v4 as lukeedV4 } from '@lukeed/uuid';
import { createId } from '@paralleldrive/cuid2';
import { nanoid as peerNanoid } from 'nanoid';
import * as uuid from 'uuid';
import { uuidv7 } from 'uuidv7';
import { varied } from '../inputs.js';

const name = varied((at) => `host-${at}.example.com`);
const uuidText = varied(() => v4());

export const idCases = [
  {
    name: 'v4',
    target: 3.5,
    ours: () => v4(),
    peers: {
      'crypto.randomUUID': () => randomUUID(),
      uuid: () => uuid.v4(),
      '@lukeed/uuid': () => lukeedV4(),
    },
  },
  { name: 'v7', target: 5, ours: () => v7(), peers: { uuid: () => uuid.v7(), uuidv7: () => uuidv7() } },
  { name: 'v1', target: 10, ours: () => v1(), peers: { uuid: () => uuid.v1() } },
  {
    name: 'v5',
    target: 2.5,
    ours: (turn) => v5(name(turn), v5.DNS),
    peers: { uuid: (turn) => uuid.v5(name(turn), uuid.v5.DNS) },
  },
  {
    name: 'UUID parse',
    target: 4,
    ours: (turn) => parse(uuidText(turn)),
    peers: { uuid: (turn) => uuid.parse(uuidText(turn)) },
  },
  { name: 'nanoid', target: 1, ours: () => nanoid(), peers: { nanoid: () => peerNanoid() } },
  { name: 'Cuid2', target: 5, ours: () => cuid2(), peers: { '@paralleldrive/cuid2': () => createId() } },
];
