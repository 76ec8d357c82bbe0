export { fillPooled, pooledBlock, pooledText, pooledWord } from '../pool/burst-pool.ts';
export { resetCount, resetRandom } from '../pool/resets.ts';
export { getRandomValues } from '../pool/web-crypto.ts';
export { sha3Hex } from '../sha3.ts';

/**
 * A version 4 UUID from the runtime's own generator, where that is quicker than the pool: today, on Bun. It gives
 * nothing elsewhere, while `crypto.getRandomValues` is replaced, and after a `resetRandom()`.
 */
export function runtimeUuid(): string | undefined {
  return undefined;
}

/** The check of the size refuses it too. Its longer message is left out of the browser build. */
export function refuseDocumentAsSize(_size: number): void {}
