export type { RedisClient } from '@ids/internal';
export type { BunRedisClient } from './drivers.ts';
export { type RedisStoreOptions, redisStore } from './store.ts';
