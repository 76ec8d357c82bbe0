export {
  fillPooled,
  pooledBlock,
  pooledText,
  pooledWord,
  resetCount,
  resetRandom,
  runtimeUuid,
} from '#platform';
export { fillFresh } from './fresh.ts';
