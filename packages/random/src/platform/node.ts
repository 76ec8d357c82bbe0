import { refuseDocument } from '@ids/internal';

export { fillPooled, pooledBlock, pooledText, pooledWord } from './node-pool.ts';
export { resetCount, resetRandom } from './node-resets.ts';
export { getRandomValues } from './node-source.ts';
export { runtimeUuid } from './node-uuid.ts';

export const sha3Hex = (text: string): string =>
  process.getBuiltinModule('node:crypto').hash('sha3-512', text);

export const refuseDocumentAsSize = (size: number): void => refuseDocument(size, 'nanoid');
