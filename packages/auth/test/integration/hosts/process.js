// A host of its own, under Node or Bun: `process.js <client> <port or path>`. It prints its port.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { mysqlUsers } from '@ids/auth/mysql';
import { postgresStore, postgresUsers } from '@ids/auth/postgres';
import { redisStore } from '@ids/auth/redis';
import { sqliteStore, sqliteUsers } from '@ids/auth/sqlite';
import { dialectOf } from '../dialects.js';
import { PATIENT, takeOrders } from './orders.js';

const [name, address] = process.argv.slice(2);

const bunSql = (prepare) => () => {
  const client = new Bun.SQL({
    hostname: '127.0.0.1',
    port: Number(address),
    username: 'postgres',
    bigint: true,
    prepare,
  });
  return [postgresStore(client, PATIENT), async (sql) => [...(await client.unsafe(sql))], client];
};
const onFile = (db) => [sqliteStore(db), async (sql) => db.prepare(sql).all(), db];

/** The drivers that are part of a runtime. */
const BUILT_IN = {
  'node:sqlite': () => onFile(new (process.getBuiltinModule('node:sqlite').DatabaseSync)(address)),
  'bun:sqlite': () =>
    onFile(new (import.meta.require('bun:sqlite').Database)(address, { strict: true, safeIntegers: true })),
  'Bun.sql': bunSql(true),
  'Bun.sql, pgbouncer': bunSql(false),
  'Bun.redis': () => [
    redisStore(
      new Bun.RedisClient(address.includes(':') ? address : `redis://127.0.0.1:${address}`),
      PATIENT,
    ),
  ],
};

async function fromPackage() {
  const { CONNECT, rowsOf } = await import('../connect.js');
  const { store, client } = await CONNECT[name](Number(address) || address, PATIENT);
  return [store, (sql) => rowsOf(client, sql), client];
}

const [store, rows, client] = await (BUILT_IN[name] ?? fromPackage)();
const usersOn = { sqlite: sqliteUsers, postgres: postgresUsers, mysql: mysqlUsers }[dialectOf(name)];
const take = takeOrders(store, rows, (options) => usersOn(client, options));
const asText = (_, value) => (typeof value === 'bigint' ? String(value) : value);
const warnings = [];
process.on('warning', ({ message }) => warnings.push(message));
const server = createServer(async (request, response) => {
  const order = await json(request);
  response.end(JSON.stringify(order[0] === 'warnings' ? { value: warnings } : await take(order), asText));
});
server.listen(0, '127.0.0.1', () => console.log(`listening on ${server.address().port}.`));
