export { fillPooled, pooledWord, resetCount } from './shared-pool.ts';
