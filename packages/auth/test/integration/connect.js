import { mysqlStore } from '@ids/auth/mysql';
import { postgresStore } from '@ids/auth/postgres';
import { redisStore } from '@ids/auth/redis';
import { sqliteStore } from '@ids/auth/sqlite';
import Database from 'better-sqlite3';
import Redis from 'ioredis';
import mysqlWithCallbacks from 'mysql2';
import mysql from 'mysql2/promise';
import pg from 'pg';
import postgresJs from 'postgres';
import { createClient, createCluster } from 'redis';
import { createCluster as createCluster6 } from 'redis6';
import { largeLibrary } from '../../../../tooling/scripts/large-tools.js';

const host = '127.0.0.1';
const quiet = (client) => client.on('error', () => {});

const clusterOf = (create) => async (ports, options) => {
  const client = quiet(create({ rootNodes: [ports].flat().map((port) => ({ socket: { host, port } })) }));
  await client.connect();
  return { client, store: redisStore(client, options), close: () => client.destroy() };
};

function postgres(port, options) {
  const client = quiet(new pg.Pool({ host, port, user: 'postgres' }));
  return { client, store: postgresStore(client, options), close: () => client.end() };
}

const postgresJsWith = (settings) => (port, options) => {
  const client = postgresJs({ host, port, user: 'postgres', onnotice() {}, ...settings });
  return { client, store: postgresStore(client, options), close: () => client.end() };
};

const mysqlWith = (driver, settings) => (port, options) => {
  const client = driver.createPool({ host, port, user: 'root', database: 'test', ...settings });
  return { client, store: mysqlStore(client, options), close: () => (client.promise?.() ?? client).end() };
};

/** For each client: from a port or a path to `{ store, client, close }`. */
export const CONNECT = {
  sqlite(path, options) {
    const client = new Database(path).defaultSafeIntegers();
    return { client, store: sqliteStore(client, options), close: () => client.close() };
  },
  libsql(path, options) {
    const client = largeLibrary('@libsql/client').createClient({ url: `file:${path}`, intMode: 'bigint' });
    return { client, store: sqliteStore(client, options), close: () => client.close() };
  },
  pglite(_, options) {
    const client = new (largeLibrary('@electric-sql/pglite').PGlite)();
    return { client, store: postgresStore(client, options), close: () => client.close() };
  },
  'ioredis sentinel'(port, options) {
    const client = quiet(new Redis({ sentinels: [{ host, port }], name: 'main' }));
    return { client, store: redisStore(client, options), close: () => client.disconnect() };
  },
  'postgres.js, renaming columns': postgresJsWith({
    transform: { column: { from: (name) => name.toUpperCase() } },
  }),
  'postgres.js, pgbouncer': postgresJsWith({ prepare: false, max_pipeline: 1 }),
  mysql2: mysqlWith(mysql),
  'mysql2, with unusual settings': mysqlWith(mysqlWithCallbacks, {
    flags: ['-FOUND_ROWS'],
    charset: 'latin1',
    nestTables: true,
    namedPlaceholders: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    typeCast: (field) => field.string(),
  }),
  async redis(port, options) {
    const client = await quiet(createClient({ socket: { host, port } })).connect();
    return { client, store: redisStore(client, options), close: () => client.destroy() };
  },
  ioredis(port, options) {
    const client = quiet(new Redis({ host, port, keyPrefix: 'app:' }));
    return { client, store: redisStore(client, options), close: () => client.disconnect() };
  },
  'redis cluster': clusterOf(createCluster),
  'redis 6 cluster': clusterOf(createCluster6),
  'ioredis cluster'(ports, options) {
    const client = quiet(
      new Redis.Cluster(
        [ports].flat().map((port) => ({ host, port })),
        { keyPrefix: 'app:' },
      ),
    );
    return { client, store: redisStore(client, options), close: () => client.disconnect() };
  },
  postgres,
  'postgres, repeatable read': postgres,
  'postgres, serializable': postgres,
  pgbouncer: postgres,
};

/** What a statement gives, on any SQL client. */
export async function rowsOf(client, sql) {
  if (client.unsafe) return [...(await client.unsafe(sql))];
  if (client.escapeId)
    return (await (client.promise?.() ?? client).query({ sql, typeCast: (field) => field.string() }))[0];
  if (client.executeMultiple) return (await client.execute(sql)).rows;
  if (!client.prepare) return (await client.query(sql)).rows;
  const statement = client.prepare(sql);
  return statement.reader ? statement.all() : [statement.run()];
}
