export { fillPooled, pooledBlock, pooledText, pooledWord, resetCount, resetRandom } from '#platform';
export { fillFresh } from './fresh.ts';
