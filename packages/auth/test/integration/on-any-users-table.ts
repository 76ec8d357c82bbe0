// What a ready users table must do on every SQL driver. The calls take turns among three processes.
import { describe, expect, test } from 'vitest';
import { usersContract } from '../../src/testing/index.ts';

const DIALECTS = {
  sqlite: { serial: 'INTEGER PRIMARY KEY', uuid: 'TEXT PRIMARY KEY', text: 'TEXT' },
  postgres: { serial: 'serial PRIMARY KEY', uuid: 'uuid PRIMARY KEY', text: 'varchar(255)' },
  // An old table's character set cannot hold every text that it is asked for.
  mysql: {
    serial: 'INT AUTO_INCREMENT PRIMARY KEY',
    uuid: 'CHAR(36) CHARACTER SET ascii PRIMARY KEY',
    text: 'VARCHAR(255)',
  },
};

const COLUMNS = {
  id: 'userId',
  email: 'e-mail',
  hash: 'password_hash',
  credentials: 'select',
  version: 'row version',
};
const AWKWARD = `'); DROP TABLE users; -- "\\ ? $1 :name é`;

export const newUser = (email, fields) => ({
  id: crypto.randomUUID(),
  email,
  hash: null,
  credentials: 'text',
  version: 1,
  ...fields,
});

export function onAnyUsersTable(dialect, getHosts) {
  const { serial, uuid, text } = DIALECTS[dialect];
  const run = (sql) => getHosts()[0].rows(dialect === 'mysql' ? sql.replaceAll('"', '`') : sql);
  let turn = 0;

  /** Its `profile` gives the columns that it is sent. */
  const usersIn = (table, options) =>
    Object.fromEntries(
      ['byId', 'byEmail', 'create', 'update', 'delete'].map((method) => [
        method,
        (...args) => getHosts()[turn++ % 3].users({ table, ...options }, method, ...args),
      ]),
    );

  async function expectContract(users, profile) {
    for (const rule of usersContract({ profile })) await rule.run(users);
  }

  /** Runs the statements that the error of `call` holds. */
  async function mend(call, expected) {
    const message = await call().then(String, (error) => error.message);
    expect(message).toMatch(expected);
    for (const statement of message.slice(message.search(/CREATE|ALTER/)).match(/[^;]+/g))
      await run(statement);
  }

  describe('a users table', () => {
    test.each([false, true])(
      'that it makes, with generatedIds: %s, keeps the contract, and reuses no id',
      async (generatedIds) => {
        const users = usersIn(generatedIds ? 'members' : undefined, { generatedIds });
        // Each process is the first to use it.
        const emails = ['ánn', 'ann', 'añn'].map((name) => `${name}@example.com`);
        await Promise.all(emails.map((email) => users.create(newUser(email), {})));
        for (const email of emails) expect((await users.byEmail(email)).email).toBe(email);
        await expectContract(users);

        const last = await users.create(newUser('last@example.com'), {});
        expect(last.id).toMatch(generatedIds ? /^\d+$/ : /^[\da-f-]{36}$/);
        expect([await users.delete(last.id, 2), await users.delete(last.id, 1)]).toEqual([false, true]);
        expect((await users.create(newUser(last.email), {})).id).not.toBe(last.id);
        for (const id of ['1x', '01', ' 1', '1.0', '9'.repeat(19), 'a\0'])
          expect(await users.byId(id), id).toBeUndefined();
        expect(await users.byEmail('ann\0@example.com')).toBeUndefined();
      },
    );

    test.each([
      ['user', serial],
      ['Team Members', uuid],
    ])("of the app's own, named %s, keeps the contract", async (table, id) => {
      await run(`CREATE TABLE "${table}" ("userId" ${id}, "e-mail" ${text} NOT NULL UNIQUE, password_hash TEXT,
        "select" TEXT, "row version" BIGINT, "full name" ${text} NOT NULL, nick ${text} UNIQUE)`);
      const users = usersIn(table, { columns: COLUMNS, generatedIds: id === serial });
      await expectContract(users, { 'full name': 'Ann' });

      const create = (email, profile) => users.create(newUser(email), { 'full name': AWKWARD, ...profile });
      const ann = await create('ann@example.com', { nick: 'ann' });
      expect(Object.values(ann)).toContain(AWKWARD);
      expect(Object.keys(ann)).not.toContain('password_hash');
      expect(await create('bob@example.com', { nick: 'ann' })).toBe(
        'A value in the profile is already in use',
      );
      for (const name of ['password_hash', 'SELECT', 'userId'])
        await expect(create('bob@example.com', { [name]: 'x' })).rejects.toThrow('profile must not give');
      await expect(create('bob@example.com', { [AWKWARD]: 'x' })).rejects.toThrow(
        'a column that the table lacks',
      );
      expect(await users.byEmail('bob@example.com')).toBeUndefined();

      // As a row from before the column was added.
      await run(`UPDATE "${table}" SET "row version" = NULL`);
      expect((await users.byId(ann.id)).version).toBe(0);
      expect(await users.update({ ...ann, version: 1 })).toBe(true);
    });

    test('is never altered, and each error holds the statement that mends it', async () => {
      await mend(() => usersIn('later', { createTable: false }).byId('1'), /is missing. Run: CREATE TABLE/);
      expect(await usersIn('later', { createTable: false }).byId('1')).toBeUndefined();

      await run(`CREATE TABLE older (id ${serial}, email ${text}, team ${text}, UNIQUE (email, team))`);
      const users = usersIn('older', { generatedIds: true });
      await mend(() => users.byId('1'), /has no column hash, credentials, version/);
      await mend(() => users.byId('1'), /has no unique index/);
      await expect(usersIn('older').byId('1')).rejects.toThrow('give generatedIds: true');
      for (const name of ['a', 'b', 'c']) await users.create(newUser(`${name}@example.com`), {});

      // The processes have read the table by now.
      const create = () => users.create(newUser('ann@example.com'), { city: 'Oslo' });
      await mend(create, /a column that the table lacks/);
      await create();
      for (const _ of getHosts())
        expect(Object.values(await users.byEmail('ann@example.com'))).toContain('Oslo');
    });

    if (dialect === 'mysql')
      test('that ignores accents gets a warning, with the statement that mends it', async () => {
        await run(
          `CREATE TABLE loose (id ${serial}, email ${text} COLLATE utf8mb4_general_ci UNIQUE, hash TEXT, credentials TEXT, version INT)`,
        );
        const users = usersIn('loose', { generatedIds: true });
        for (const _ of getHosts()) await users.create(newUser('ánn@example.com'), {});
        expect(await users.create(newUser('ann@example.com'), {})).toBeUndefined();
        const { value: warnings } = await getHosts()[0].run('warnings');
        await run(warnings.join('\n').match(/ALTER TABLE `loose`.*/)[0]);
        expect((await users.create(newUser('ann@example.com'), {})).email).toBe('ann@example.com');
      });
    else
      test('with an index on lower(email) finds an imported row in any case', async () => {
        await run(
          `CREATE TABLE cased (id ${serial}, email ${text}, hash TEXT, credentials TEXT, version INTEGER)`,
        );
        await run('CREATE UNIQUE INDEX cased_email ON cased (lower(email))');
        await run("INSERT INTO cased (email) VALUES ('Ann@Example.com')");
        const users = usersIn('cased', { generatedIds: true });
        expect(await users.byEmail('ann@example.com')).toMatchObject({ id: '1', email: 'Ann@Example.com' });
        expect(await users.create(newUser('ann@example.com'), {})).toBeUndefined();
      });
  });
}
