// Two processes on one Redis, and on the manual's PostgreSQL table: integer ids, a case-insensitive index, imported rows.
import { startModule, startPostgres, startRedis } from '@ids/testing';
import { transformSync } from 'esbuild';
import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { createClient } from '../../src/client/index.ts';
import { ANN, EVE, importedRow, NEW_PASSWORD, PASSWORD, THIEFS_PASSWORD } from '../accounts.ts';
import { countEach, SECRET } from '../helpers.ts';
import { blocksOf, importBlock } from './manual.ts';

const [postgres, redis] = [await startPostgres(), await startRedis()];
const table = blocksOf('low-level/storage.md', 'ts').find((code) => code.includes('GENERATED ALWAYS'));
const connection = { host: '127.0.0.1', port: postgres.port, user: 'postgres' };
// `end` does not wait for its connections to close, so they may still hear the server stop.
const pool = new pg.Pool(connection).on('error', () => {});
await pool.query(
  `${(await importBlock(table)).schema}; CREATE TABLE mails (id serial, recipient text, kind text, url text, code text)`,
);
await pool.query(`INSERT INTO users (email, hash, name) VALUES ('Ann@Example.com', $1, 'Ann')`, [
  (await importedRow()).hash,
]);

const SERVER = `${transformSync(table, { loader: 'ts' }).code}
  import { createServer } from 'node:http';
  import { createAccounts } from '@ids/auth/accounts';
  import { nodeAccounts } from '@ids/auth/node';
  import { redisStore } from '@ids/auth/redis';
  import Redis from 'ioredis';
  import pg from 'pg';
  const pool = new pg.Pool(${JSON.stringify(connection)});
  const accounts = createAccounts({
    origin: 'http://localhost',
    secret: '${SECRET}',
    store: redisStore(new Redis(${redis.port}, '127.0.0.1')),
    users: usersOn(pool),
    magicLink: true,
    sendMail: ({ to, kind, url, code }) => pool.query('INSERT INTO mails (recipient, kind, url, code) VALUES ($1, $2, $3, $4)', [to, kind, url, code]),
  });
  const server = createServer(nodeAccounts(accounts)).listen(0, '127.0.0.1', () => console.log(server.address().port));`;

const processes = [startModule(SERVER), startModule(SERVER)];
const urls = await Promise.all(
  processes.map(async ({ nextLine }) => `http://127.0.0.1:${await nextLine()}/auth`),
);
afterAll(async () => {
  for (const { child } of processes) child.kill();
  await pool.end();
  await Promise.all([postgres.stop(), redis.stop()]);
});

const clientOn = (at, token) => createClient({ url: urls[at % 2], token });
const resultOf = (promise) =>
  promise.then(
    ({ status }) => status,
    ({ code }) => code,
  );
const onBoth = async (count, call) =>
  countEach(await Promise.all(Array.from({ length: count }, (_, at) => resultOf(call(clientOn(at), at)))));
const rowsOf = async (sql, ...values) => (await pool.query(sql, values)).rows;

async function tokensOf(kind, to, count = 1) {
  const read = () => rowsOf('SELECT url FROM mails WHERE kind = $1 AND recipient = $2 ORDER BY id', kind, to);
  await expect.poll(read, { timeout: 10_000 }).toHaveLength(count);
  return (await read()).map(({ url }) => new URL(url).searchParams.get('token'));
}

test('first sign-ins at once to an imported row all work, on either process, and its hash is replaced', async () => {
  const logins = await Promise.all(
    [0, 1, 2, 3].map((at) => clientOn(at).signIn({ email: ANN, password: PASSWORD, cookies: false })),
  );
  for (const [at, { token }] of logins.entries())
    expect((await clientOn(at + 1, token).session()).user).toEqual({ id: '1', email: ANN });
  expect(await rowsOf('SELECT email, hash FROM users')).toEqual([
    { email: 'Ann@Example.com', hash: expect.stringMatching(/^\$argon2id/) },
  ]);
});

test('a sign-up link that is used many times at once makes one row', async () => {
  await clientOn(0).signUp({ email: EVE });
  const [token] = await tokensOf('sign_up', EVE);
  const finish = (client, name = 'Eve') =>
    client.finishSignUp({ token, password: PASSWORD, profile: { name } });
  expect(await resultOf(finish(clientOn(1), 5))).toBe('bad_profile');
  expect(await onBoth(6, (client) => finish(client))).toEqual({ signed_in: 1, email_taken: 5 });
});

test('of two users who move to one address at once, one gets it', async () => {
  const clients = [clientOn(0), clientOn(1)];
  for (const [at, email] of [ANN, EVE].entries()) {
    await clients[at].signIn({ email, password: PASSWORD, cookies: false });
    await clients[at].changeEmail({ email: 'new@example.com' });
    await tokensOf('confirm_email', 'new@example.com', at + 1);
  }
  const tokens = await tokensOf('confirm_email', 'new@example.com', 2);
  expect(await onBoth(2, (_, at) => clients[at].finishEmail({ token: tokens[at] }))).toEqual({
    signed_in: 1,
    email_taken: 1,
  });
});

test('the limits are shared, and of resets at once one wins, which ends logins on both', async () => {
  const email = 'new@example.com';
  const thief = await clientOn(0).signIn({ email, password: PASSWORD, cookies: false });
  expect(await onBoth(12, (client) => client.signIn({ email, password: THIEFS_PASSWORD }))).toEqual({
    bad_credentials: 5,
    throttled: 7,
  });
  await onBoth(8, (client) => client.forgot({ email }));
  const tokens = await tokensOf('reset', email, 5);
  expect(
    await onBoth(5, (client, at) => client.reset({ token: tokens[at], password: NEW_PASSWORD })),
  ).toEqual({ signed_in: 1, invalid_token: 4 });
  for (const at of [0, 1]) expect(await clientOn(at, thief.token).session()).toEqual({ user: null });
});

test.each([
  ['a new user by link', () => true],
  ['a user by code', () => false],
  ['a user by both', (at) => at < 5],
])('of ten uses of one magic link at once, one signs in %s', async (_, isByLink) => {
  const email = 'magic@example.com';
  await pool.query("DELETE FROM mails WHERE kind = 'magic_link'");
  const { requestToken } = await clientOn(0).sendMagicLink({ email });
  const [token] = await tokensOf('magic_link', email);
  const [{ code }] = await rowsOf("SELECT code FROM mails WHERE kind = 'magic_link'");
  expect(await clientOn(1).inspectToken({ token })).toMatchObject({ kind: 'magic_link', email });
  expect(
    await onBoth(10, (client, at) =>
      client.finishMagicLink(isByLink(at) ? { token } : { requestToken, code }),
    ),
  ).toEqual({ signed_in: 1, invalid_token: 9 });
});
