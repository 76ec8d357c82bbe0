export { type MongoUsersOptions, mongoUsers } from '../../accounts/tables/mongodb.ts';
export type { ReadyUsers } from '../../accounts/tables/options.ts';
export type { MongoCollection, MongoDb } from './driver.ts';
export { type MongoStoreOptions, mongoStore } from './store.ts';
