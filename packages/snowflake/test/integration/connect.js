import { leaseSnowflake as leaseFromPostgres } from '@ids/snowflake/postgres';
import { leaseSnowflake as leaseFromRedis } from '@ids/snowflake/redis';
import Redis from 'ioredis';
import pg from 'pg';
import { createClient } from 'redis';

const host = '127.0.0.1';
const ignore = () => {};

/** Connects with one of the three clients. */
export async function connect(kind, port) {
  if (kind === 'pg') {
    const pool = new pg.Pool({ host, port, user: 'postgres' }).on('error', ignore);
    return { lease: (options) => leaseFromPostgres(pool, options), close: () => pool.end() };
  }
  const client =
    kind === 'redis'
      ? await createClient({ socket: { host, port } }).on('error', ignore).connect()
      : new Redis(port, host).on('error', ignore);
  return { lease: (options) => leaseFromRedis(client, options), close: () => client.quit() };
}
