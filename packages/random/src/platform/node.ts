// Node loads its crypto code on first use. This import does that with the package, so the first id need not wait.
import { hash, randomFillSync, webcrypto } from 'node:crypto';
import * as web from '../web-crypto.ts';

const builtIn: unknown = Object.getPrototypeOf(webcrypto).getRandomValues;

/** Node's own method ends in `randomFillSync`, after loading a millisecond of argument checks. A replaced one is still called. */
export function getRandomValues(array: Uint8Array | Int32Array): void {
  if (builtIn && globalThis.crypto?.getRandomValues === builtIn) randomFillSync(array);
  else web.getRandomValues(array);
}

export const sha3Hex = (text: string): string => hash('sha3-512', text);
