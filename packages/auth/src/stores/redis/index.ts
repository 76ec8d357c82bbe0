export type { RedisClient } from '@ids/internal';
export type { BunRedisClient, UpstashClient } from './drivers.ts';
export { type RedisStoreOptions, redisStore } from './store.ts';
