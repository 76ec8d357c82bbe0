export type { PostgresClient } from '@ids/internal';
export type { ReadyUsers, UsersTableOptions } from '../../accounts/tables/options.ts';
export { postgresUsers } from '../../accounts/tables/postgres.ts';
export type { RemoteStoreOptions } from '../guard.ts';
export type { SqlStoreOptions } from '../sql.ts';
export type { NeonSql, PostgresSql } from './drivers.ts';
export { schemaSql } from './statements.ts';
export { postgresStore } from './store.ts';
