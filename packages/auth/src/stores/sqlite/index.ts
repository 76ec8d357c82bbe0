export type { SqlStoreOptions } from '../sql.ts';
export type { SqliteClient, SqliteDatabase } from './drivers.ts';
export { schemaSql } from './statements.ts';
export { sqliteStore } from './store.ts';
