// Stand-ins for the HTTP services of Neon and Upstash, on loopback, with a real database behind each.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { startPostgres, startRedis } from '@ids/testing';
import Redis from 'ioredis';
import pg from 'pg';

const host = '127.0.0.1';

/** @param answer Gives the status and the JSON for a request. After `loseNextReply`, one gets no response. */
async function startGateway(answer, stopDatabase) {
  let losses = 0;
  const server = createServer({ keepAliveTimeout: 600_000 }, async (request, response) => {
    const [status, body] = await answer(await json(request), request);
    if (losses > 0 && losses--) response.destroy();
    else response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(0, host), 'listening');
  return {
    port: server.address().port,
    loseNextReply: () => losses++,
    stop() {
      server.close().closeAllConnections();
      return stopDatabase();
    },
  };
}

/** Like Neon, it takes one statement a request, and gives every value as text. */
export async function startNeon() {
  const postgres = await startPostgres();
  const pool = new pg.Pool({ host, port: postgres.port, user: 'postgres' }).on('error', () => {});
  const asNeon = { queryMode: 'extended', rowMode: 'array', types: { getTypeParser: () => String } };
  return startGateway(
    ({ query, params }) =>
      pool.query({ text: query, values: params, ...asNeon }).then(
        ({ command, rowCount, fields, rows }) => [200, { command, rowCount, fields, rows }],
        (error) => [400, { ...error, message: error.message }],
      ),
    () => pool.end().then(postgres.stop),
  );
}

/** It takes a command, or a list of them at `/pipeline`. */
export async function startUpstash() {
  const redis = await startRedis();
  const client = new Redis({ host, port: redis.port });
  const encoded = (value, encoding) =>
    Array.isArray(value)
      ? value.map((each) => encoded(each, encoding))
      : Buffer.isBuffer(value)
        ? value.toString(encoding)
        : value;

  async function answer(body, { url, headers }) {
    const run = (command) =>
      client.callBuffer(...command).then(
        (result) => ({ result: encoded(result, headers['upstash-encoding']) }),
        ({ message }) => ({ error: message }),
      );
    if (url === '/pipeline') return [200, await Promise.all(body.map(run))];
    const reply = await run(body);
    return [reply.error ? 400 : 200, reply];
  }

  const gateway = await startGateway(answer, () => client.quit().then(redis.stop));
  return { ...gateway, primaryPort: redis.port };
}
