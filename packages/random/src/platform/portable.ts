export { fillPooled, pooledBlock, pooledText, pooledWord } from '../pool/burst-pool.ts';
export { resetCount, resetRandom } from '../pool/resets.ts';
export { getRandomValues } from '../pool/web-crypto.ts';
export { sha3Hex } from '../sha3.ts';

/** The check of the size refuses it too. Its longer message is left out of the browser build. */
export function refuseDocumentAsSize(_size: number): void {}
