import { type Bytes, drawBytes } from '@ids/internal';
import { fillFresh } from '@ids/random/pool';

export function checkNode(node: Uint8Array | undefined): Uint8Array | undefined {
  if (node == null) return;
  if (!node.every?.((byte) => (byte & 255) === byte))
    throw new TypeError(`node needs 6 bytes, got ${typeof node}`);
  if (node.length !== 6) throw new RangeError(`node needs 6 bytes, got ${node.length}`);
  return node;
}

/** A random node. Its multicast bit is set, so it can never be a network card's address. */
export function randomNode(): Bytes {
  const node = drawBytes(fillFresh, 6);
  node[0] |= 1;
  return node;
}
