// The options of the ready users tables. test/integration/stores.test.ts runs the tables on real databases.
import { expect, test } from 'vitest';
import { mongoUsers } from '../src/stores/mongodb/index.ts';
import { mysqlUsers } from '../src/stores/mysql/index.ts';
import { postgresUsers } from '../src/stores/postgres/index.ts';
import { sqliteUsers } from '../src/stores/sqlite/index.ts';
import { startApp } from './accounts.ts';

const unused = () => expect.unreachable('No query should be sent');
const [pool, collection] = [{ query: unused }, { collectionName: 'users', insertOne: unused }];

test.each([
  [{ table: '"user"' }, 'without quotes or a schema'],
  [{ table: 'auth.users' }, 'without quotes or a schema'],
  [{ table: '' }, 'table'],
  [{ createTables: false }, 'createTable'],
  [{ generatedIds: 'yes' }, 'generatedIds'],
  [{ columns: { password: 'hash' } }, 'password'],
  [{ columns: { hash: 'Credentials' } }, 'five different columns'],
  [{ profile: { name: 'Ann' } }, 'profile'],
])('the options %j throw at once', (options, message) => {
  expect(() => postgresUsers(pool, options)).toThrow(message);
});

test.each([
  [{ table: 'users' }, 'no option table'],
  [{ columns: { email: 'contact.email' } }, 'no dot'],
  [{ columns: { id: 'userId' }, generatedIds: true }, 'only with _id'],
])('for MongoDB, the options %j throw at once', (options, message) => {
  expect(() => mongoUsers(collection, options)).toThrow(message);
});

test.each([
  [sqliteUsers, 'better-sqlite3'],
  [postgresUsers, 'postgres.js'],
  [mysqlUsers, 'mysql2'],
  [mongoUsers, 'a Collection of mongodb'],
])('a client of another kind throws at once (%#)', (create, message) => {
  for (const client of [undefined, 'a connection string', {}]) expect(() => create(client)).toThrow(message);
});

test("profile gets the invitation's data, and its message rejects the sign-up", async () => {
  const { create } = postgresUsers(pool, {
    profile: ({ name }, { invitation }) => `${name} of ${invitation}`,
  });
  const app = startApp();
  app.users.create = create;
  const { token } = await app.invite('ann@example.com', { data: 'red' });
  const fields = { token, password: 'a made-up password', profile: { name: 'Ann' } };
  expect(await app.browser().post('sign-up/finish', fields)).toMatchObject({
    error: 'bad_profile',
    message: 'Ann of red',
  });
  expect(await create({}, { name: 'Bob' })).toBe('Bob of undefined');
});
