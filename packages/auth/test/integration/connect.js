import { mongoStore } from '@ids/auth/mongodb';
import { mysqlStore } from '@ids/auth/mysql';
import { postgresStore } from '@ids/auth/postgres';
import { redisStore } from '@ids/auth/redis';
import { sqliteStore } from '@ids/auth/sqlite';
import { neon, neonConfig } from '@neondatabase/serverless';
import { Redis as Upstash } from '@upstash/redis';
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

const upstashWith = (settings) => (port, options) => {
  const url = `http://${host}:${port}`;
  const client = new Upstash({ url, token: 'made-up', enableTelemetry: false, ...settings });
  return { client, store: redisStore(client, options), close() {} };
};

// By default the client would make an HTTPS URL of the host's name.
neonConfig.fetchEndpoint = (_, port) => `http://${host}:${port}/sql`;

/** The app's own settings, which the store must override. */
const CARELESS = 'readPreference=secondaryPreferred&w=1';
const mongoUrl = (ports) =>
  `mongodb://${String(ports).replace(/\d+/g, `${host}:$&`)}/test?${CARELESS}&heartbeatFrequencyMS=500`;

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
  neon(port, options) {
    const client = neon(`postgresql://postgres:made-up@${host}:${port}/postgres`, { arrayMode: true });
    return { client, store: postgresStore(client, options), close() {} };
  },
  upstash: upstashWith({}),
  'upstash, with unusual settings': upstashWith({
    automaticDeserialization: false,
    enableAutoPipelining: false,
    responseEncoding: 'base64',
  }),
  async mongodb(ports, options) {
    // Loaded on demand, since every host of another client would wait for it.
    const { MongoClient } = await import('mongodb');
    const connection = new MongoClient(mongoUrl(ports));
    const client = connection.db();
    return { client, store: mongoStore(client, options), close: () => connection.close() };
  },
  async mongoose(ports, options) {
    const { default: mongoose } = await import('mongoose');
    const connection = await mongoose.createConnection(mongoUrl(ports), { useBigInt64: true }).asPromise();
    const client = connection.db;
    return { client, connection, store: mongoStore(client, options), close: () => connection.close() };
  },
  'mysql2 on MySQL 8': mysqlWith(mysql),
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

/** What a statement gives, on any SQL client. MongoDB gives the store's entries. */
export async function rowsOf(client, sql) {
  if (client.databaseName)
    return client.collection('ids_auth_entries').find({}, { readPreference: 'primary' }).toArray();
  if (client.unsafe && client.query) return client.query(sql, [], { arrayMode: false });
  if (client.unsafe) return [...(await client.unsafe(sql))];
  if (client.escapeId)
    return (await (client.promise?.() ?? client).query({ sql, typeCast: (field) => field.string() }))[0];
  if (client.executeMultiple) return (await client.execute(sql)).rows;
  if (!client.prepare) return (await client.query(sql)).rows;
  const statement = client.prepare(sql);
  return statement.reader ? statement.all() : [statement.run()];
}
