import { checkOptions } from '@ids/internal';
import { createToken, hashToken } from '@ids/token';
import { same, winners } from '../../../stores/contract-checks.ts';
import { readRow } from './account.ts';
import { writeCredentials } from './credentials.ts';
import { newId } from './new-user.ts';
import type { User, Users } from './types.ts';

/** One rule of the contract for a users table. */
export interface UsersContractTest {
  name: string;
  /** Rejects when the table breaks the rule. It adds rows with addresses at `example.com`, and leaves them. */
  run(users: Users): Promise<void>;
}

const newEmail = (): string => `${hashToken(createToken()).slice(0, 20)}@example.com`;
const credentialsWith = (stamp: string): string =>
  writeCredentials({ stamp, recoveryCodes: [], passkeys: [], providers: [] }, []);

const newUser = (email = newEmail()): User => ({
  id: newId(),
  email,
  hash: null,
  credentials: credentialsWith(createToken()),
  version: 1,
});

function fieldsOf(row: unknown, method: string): User | undefined {
  if (row === null || row === undefined) return;
  const { id, hash, version, row: user } = readRow(row, method);
  return { id, email: user.email, hash, credentials: user.credentials, version };
}

/**
 * The rules that every users table must keep, for any test runner.
 * @param options `profile` is one that your `create` accepts.
 * @example for (const { name, run } of usersContract()) test(name, () => run(myUsers));
 */
export function usersContract(options: { profile?: Record<string, unknown> } = {}): UsersContractTest[] {
  const { profile = {} } = checkOptions(options, 'usersContract', ['profile']);
  const create = async (users: Users, user: User) => fieldsOf(await users.create(user, profile), 'create');
  const read = async (users: Users, id: string) => fieldsOf(await users.byId(id), 'byId');

  const rule = (name: string, check: (users: Users, user: User) => Promise<void>): UsersContractTest => ({
    name,
    async run(users) {
      const given = newUser();
      const user = await create(users, given);
      same('create', user, { ...given, id: user?.id });
      await check(users, user as User);
    },
  });

  return [
    rule('a new row is found by its id and by its address', async (users, user) => {
      same('byId', await read(users, user.id), user);
      same('byEmail', fieldsOf(await users.byEmail(user.email), 'byEmail'), user);
    }),

    rule('an unknown address or id gives nothing, whatever its shape', async (users) => {
      for (const email of [
        newEmail(),
        '%@example.com',
        "o'brien@example.com",
        `${'_'.repeat(20)}@example.com`,
      ])
        same(`byEmail(${email})`, (await users.byEmail(email)) ?? undefined, undefined);
      for (const id of [`f${newId().slice(1)}`, "x' OR ''='", '9'.repeat(30), '-1', 'é🔑'])
        same(`byId(${id})`, await read(users, id), undefined);
    }),

    rule('an address that is taken creates nothing, and changes nothing', async (users, user) => {
      same('create', await create(users, newUser(user.email)), undefined);
      same('byId', await read(users, user.id), user);
    }),

    rule('of many sign-ups at once for one address, one wins', async (users) => {
      const email = newEmail();
      same('The count of new rows', await winners(async () => !!(await create(users, newUser(email)))), 1);
    }),

    rule('update writes all four fields, and long credentials come back exactly', async (users, { id }) => {
      const credentials = credentialsWith(`'"\\é ${'x'.repeat(59_000)}`);
      const changed = {
        id,
        email: newEmail(),
        hash: `$argon2id$${'x'.repeat(150)}`,
        credentials,
        version: 2,
      };
      same('update', await users.update(changed), true);
      same('byId', await read(users, id), changed);
      same('byEmail', fieldsOf(await users.byEmail(changed.email), 'byEmail'), changed);
    }),

    rule('update changes nothing unless the row has the version before', async (users, user) => {
      for (const version of [1, 3])
        same(`update to version ${version}`, await users.update({ ...user, hash: 'x', version }), false);
      same('byId', await read(users, user.id), user);
    }),

    rule('of many updates at once, one wins', async (users, user) => {
      const update = async (index: number) => users.update({ ...user, hash: `${index}`, version: 2 });
      same('The count of updates', await winners(update), 1);
    }),

    rule("update touches no other row, and gives false for another's address", async (users, user) => {
      const other = (await create(users, newUser())) as User;
      same('update', await users.update({ ...user, email: other.email, version: 2 }), false);
      same('update', await users.update({ ...user, hash: 'x', version: 2 }), true);
      same('byId', await read(users, other.id), other);
    }),

    rule('delete, if there is one, removes that row alone and frees its address', async (users, user) => {
      if (!users.delete) return;
      const other = (await create(users, newUser())) as User;
      await users.delete(user.id, user.version);
      same('byId', await read(users, user.id), undefined);
      same('update', await users.update({ ...user, version: 2 }), false);
      same('byId', await read(users, other.id), other);
      same('create', (await create(users, newUser(user.email)))?.email, user.email);
    }),
  ];
}
