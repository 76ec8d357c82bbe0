export type { PostgresClient } from '@ids/internal';
export type { RemoteStoreOptions } from '../guard.ts';
export type { SqlStoreOptions } from '../sql.ts';
export type { PostgresSql } from './drivers.ts';
export { schemaSql } from './statements.ts';
export { postgresStore } from './store.ts';
