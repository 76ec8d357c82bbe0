export type { ReadyUsers, UsersTableOptions } from '../../accounts/tables/options.ts';
export { sqliteUsers } from '../../accounts/tables/sqlite.ts';
export type { SqlStoreOptions } from '../sql.ts';
export type { SqliteClient, SqliteDatabase } from './drivers.ts';
export { schemaSql } from './statements.ts';
export { sqliteStore } from './store.ts';
