import { type Bytes, checkByteLength } from '@ids/internal';
import { randomBytes } from '@ids/random';

export function checkNode(node: Uint8Array | undefined): Uint8Array | undefined {
  return node == null ? undefined : checkByteLength(node, 'node', 6);
}

/** A random node. Its multicast bit is set, so it can never be a network card's address. */
export function randomNode(): Bytes {
  const node = randomBytes(6);
  node[0] |= 1;
  return node;
}
