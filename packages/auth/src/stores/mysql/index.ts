export { mysqlUsers } from '../../accounts/tables/mysql.ts';
export type { ReadyUsers, UsersTableOptions } from '../../accounts/tables/options.ts';
export type { SqlStoreOptions } from '../sql.ts';
export type { MysqlPool } from './driver.ts';
export { schemaSql } from './statements.ts';
export { mysqlStore } from './store.ts';
