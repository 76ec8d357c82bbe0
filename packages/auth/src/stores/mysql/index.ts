export type { SqlStoreOptions } from '../sql.ts';
export type { MysqlPool } from './driver.ts';
export { schemaSql } from './statements.ts';
export { mysqlStore } from './store.ts';
