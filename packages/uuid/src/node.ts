import { networkInterfaces } from 'node:os';
import { hex } from '@ids/encoding';
import type { Bytes } from '@ids/internal';

/**
 * The MAC address of this machine's first network card, as the `node` option of `v1` and `v6`. Every id made
 * with it names the machine.
 * @throws Error when no card has an address; `randomNode` is then the RFC's answer.
 */
export function hardwareNode(): Bytes {
  const card = Object.values(networkInterfaces())
    .flat()
    .find((address) => address && !address.internal && /[^0:]/.test(address.mac));
  if (!card) throw new Error('This machine has no MAC address; use randomNode()');
  return hex.decode(card.mac.replaceAll(':', ''));
}
