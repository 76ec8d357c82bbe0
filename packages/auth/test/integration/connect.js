import { postgresStore } from '@ids/auth/postgres';
import { redisStore } from '@ids/auth/redis';
import { sqliteStore } from '@ids/auth/sqlite';
import Database from 'better-sqlite3';
import Redis from 'ioredis';
import pg from 'pg';
import { createClient, createCluster } from 'redis';

const host = '127.0.0.1';
const quiet = (client) => client.on('error', () => {});

/** For each client: from a port or a path to `{ store, client, close }`. */
export const CONNECT = {
  sqlite(path) {
    const client = new Database(path);
    return { client, store: sqliteStore(client), close: () => client.close() };
  },
  async redis(port, options) {
    const client = await quiet(createClient({ socket: { host, port } })).connect();
    return { client, store: redisStore(client, options), close: () => client.destroy() };
  },
  ioredis(port, options) {
    const client = quiet(new Redis({ host, port, keyPrefix: 'app:' }));
    return { client, store: redisStore(client, options), close: () => client.disconnect() };
  },
  async 'redis cluster'(port) {
    const client = quiet(createCluster({ rootNodes: [{ socket: { host, port } }] }));
    await client.connect();
    return { client, store: redisStore(client), close: () => client.destroy() };
  },
  'ioredis cluster'(port) {
    const client = quiet(new Redis.Cluster([{ host, port }]));
    return { client, store: redisStore(client), close: () => client.disconnect() };
  },
  postgres(port, options) {
    const client = quiet(new pg.Pool({ host, port, user: 'postgres' }));
    return { client, store: postgresStore(client, options), close: () => client.end() };
  },
};
