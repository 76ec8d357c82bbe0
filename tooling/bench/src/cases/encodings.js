import { base58, base64url, hex } from '@ids/encoding';
import { randomBytes } from '@ids/random';
import { base58 as scure } from '@scure/base';
import baseX from 'base-x';
import { varied } from '../inputs.js';

const baseX58 = baseX('123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz');
const key = varied(() => randomBytes(32));
const keyText = varied((at) => base58.encode(key(at)));
const megabyte = varied(() => Buffer.from(randomBytes(1e6)), 8);

/** A longer turn of megabytes outruns the collector, and then pays for fresh pages. So both sides get the same. */
const count = 16;

function againstBuffer(name, codec) {
  const text = varied((at) => megabyte(at).toString(name), 8);
  return [
    {
      name: `${name} encode, 1 MB`,
      count,
      ours: (turn) => codec.encode(megabyte(turn)),
      peers: { Buffer: (turn) => megabyte(turn).toString(name) },
    },
    {
      name: `${name} decode, 1 MB`,
      count,
      ours: (turn) => codec.decode(text(turn)),
      peers: { Buffer: (turn) => Buffer.from(text(turn), name) },
    },
  ];
}

export const cases = [
  {
    name: 'base58 encode, 32 bytes',
    ours: (turn) => base58.encode(key(turn)),
    peers: {
      '@scure/base': (turn) => scure.encode(key(turn)),
      'base-x': (turn) => baseX58.encode(key(turn)),
    },
  },
  {
    name: 'base58 decode, 32 bytes',
    ours: (turn) => base58.decode(keyText(turn)),
    peers: {
      '@scure/base': (turn) => scure.decode(keyText(turn)),
      'base-x': (turn) => baseX58.decode(keyText(turn)),
    },
  },
  ...againstBuffer('hex', hex),
  ...againstBuffer('base64url', base64url),
];
