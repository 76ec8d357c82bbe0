// Calls the app's `users`, and checks what it gives. A method that throws or hangs becomes a `StoreError`.
import { checkFunction, within, wrongKind } from '@ids/internal';
import { StoreError } from '../../../errors/store-error.ts';
import { AccountsError, rejectedByApp } from '../errors.ts';
import { redacted } from '../redact.ts';
import { type Columns, readRow } from './account.ts';
import type { SignUpSource, User, Users } from './types.ts';

/** The fields in which drivers and ORMs say how many rows a statement changed. */
const COUNT_FIELDS = [
  'changes',
  'rowCount',
  'rowsAffected',
  'affectedRows',
  'affected',
  'deletedCount',
  'matchedCount',
  'numDeletedRows',
  'numUpdatedRows',
  'count',
];

function saysNoRow(result: unknown): boolean {
  const counts = [result, ...COUNT_FIELDS.map((name) => Object(result)[name])];
  if (counts.some((count) => count === false || count === 0 || count === 0n)) return true;
  // mysql2 and Kysely give the count in a list, and D1 gives it under `meta`.
  const inner: unknown = Array.isArray(result) ? result[0] : Object(result).meta;
  return inner !== undefined && saysNoRow(inner);
}

export class UsersAdapter {
  readonly canDelete: boolean;

  constructor(
    private readonly users: Users,
    private readonly timeout: number,
  ) {
    for (const name of ['byId', 'byEmail', 'create', 'update'] as const)
      checkFunction(users?.[name], `users.${name}, which memoryUsers() has for a first try,`);
    this.canDelete = users.delete !== undefined;
    if (this.canDelete) checkFunction(users.delete, 'users.delete');
  }

  /** @param written Some drivers quote a query's values in their errors. */
  private async call<Result>(work: () => Result, written?: User): Promise<Awaited<Result>> {
    try {
      const result = work();
      if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function')
        return result as Awaited<Result>;
      const late = () => new Error(`It did not answer in ${this.timeout} ms`);
      return await within(this.timeout, Promise.resolve(result), late);
    } catch (thrown) {
      const cause = written ? redacted(thrown, [written.hash, written.credentials]) : thrown;
      throw new StoreError('The users table is unavailable', { cause });
    }
  }

  /** A database may take `'07'` for 7, or `'é'` for `'e'`, so a row counts only if it is exactly the one asked for. */
  async find(field: 'id' | 'email', value: string): Promise<Columns | undefined> {
    const method = field === 'id' ? 'byId' : 'byEmail';
    const row = await this.call(() => this.users[method](value));
    const columns = row === null || row === undefined ? undefined : readRow(row, method);
    return columns?.[field] === value ? columns : undefined;
  }

  /** @throws AccountsError `bad_profile` or `email_taken`. */
  async create(user: User, profile: Record<string, unknown>, source?: SignUpSource): Promise<Columns> {
    const row = await this.call(
      () => this.users.create({ ...user }, profile, ...(source ? [source] : [])),
      user,
    );
    if (typeof row === 'string') throw rejectedByApp('bad_profile', row);
    const columns = row === null || row === undefined ? undefined : readRow(row, 'create');
    // An upsert would give us someone else's row.
    if (columns?.row.credentials === user.credentials) return columns;
    throw new AccountsError('email_taken');
  }

  /**
   * Says whether the row changed.
   * @param onLateWrite Runs if the write timed out, but was made afterwards.
   */
  async update(user: User, onLateWrite?: () => void): Promise<boolean> {
    const updating = (async () => this.users.update({ ...user }))();
    const isWritten = await this.call(() => updating, user).catch(async (error) => {
      // Only the result may have been lost, and the user must be told of a change that was made.
      const found = await this.find('id', user.id).catch(() => undefined);
      if (found?.row.credentials === user.credentials) return true;
      updating.then((result) => result === true && onLateWrite?.()).catch(() => {});
      throw error;
    });
    if (typeof isWritten === 'boolean') return isWritten;
    throw wrongKind('The result of users.update', 'true or false, for whether a row changed', isWritten);
  }

  /** Says whether the row was deleted. It is not if another write came first. */
  async delete({ id, version, row }: Columns, onLateWrite?: () => void): Promise<boolean> {
    const deleting = (async () => this.users.delete?.(id, version))();
    const result = await this.call(() => deleting).catch(async (error) => {
      if ((await this.find('id', id).catch(() => true)) === undefined) return true;
      deleting.then((late) => saysNoRow(late) || onLateWrite?.()).catch(() => {});
      throw error;
    });
    if (result === true || saysNoRow(result)) return result === true;
    // The result does not say. An app may keep a deleted row for a time, but then none of our writes has changed it.
    const credentials = (await this.find('id', id))?.row.credentials;
    return !credentials || credentials === row.credentials;
  }
}
