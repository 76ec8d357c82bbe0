import { checkFunction, checkText, formatUuidWords, wrongKind } from '@ids/internal';
import { randomBytes } from '@ids/random';
import { AuthError } from '../../errors/auth-error.ts';
import { StoreError } from '../../errors/store-error.ts';
import { retryOnConflict } from '../../stores/conflicts.ts';
import { redacted } from '../redact.ts';
import { Refusal } from '../refusal.ts';
import {
  type Account,
  accountOf,
  type Binding,
  type Columns,
  type Edit,
  isBoundTo,
  newStamp,
  readRow,
} from './account.ts';
import { type LinkedProvider, NO_CREDENTIALS, writeCredentials } from './credentials.ts';
import type { User, Users } from './types.ts';

/** A version 4 UUID, which suits a column of text or of UUIDs. */
export function newId(): string {
  const [a, b, c, d] = new Uint32Array(randomBytes(16).slice().buffer);
  return formatUuidWords(a, (b & 0xffff_0fff) | 0x4000, (c & 0x3fff_ffff) | 0x8000_0000, d);
}

/** @param written Some drivers quote a query's values in their errors. */
async function call<Result>(work: () => Result, written?: User): Promise<Awaited<Result>> {
  try {
    return await work();
  } catch (thrown) {
    const cause = redacted(thrown, [written?.hash, written?.credentials]);
    throw new StoreError('The users table is unavailable', { cause });
  }
}

/** The one place that reads and writes users. */
export class Table {
  readonly canDelete: boolean;

  constructor(private readonly users: Users) {
    for (const name of ['byId', 'byEmail', 'create', 'update'] as const)
      checkFunction(users?.[name], `users.${name}, which memoryUsers() has for a first try,`);
    this.canDelete = users.delete !== undefined;
    if (this.canDelete) checkFunction(users.delete, 'users.delete');
  }

  /** A database may take `'07'` for 7, or `'é'` for `'e'`, so a row counts only if it is exactly the one asked for. */
  private async find(method: 'byId' | 'byEmail', field: 'id' | 'email', value: string) {
    const row = await call(() => this.users[method](value));
    const columns = row === null || row === undefined ? undefined : readRow(row, method);
    return columns?.[field] === value ? columns : undefined;
  }

  /** Damaged credentials do not make this throw, which would show that the address has an account. */
  columnsByEmail(email: string): Promise<Columns | undefined> {
    return this.find('byEmail', 'email', email);
  }

  async byEmail(email: string): Promise<Account | undefined> {
    const columns = await this.columnsByEmail(email);
    return columns && accountOf(columns);
  }

  async byId(id: string): Promise<Account | undefined> {
    const columns = await this.find('byId', 'id', id);
    return columns && accountOf(columns);
  }

  /** The account, while its stamp and address are those of the binding. */
  async byBinding({ id, mark }: Binding): Promise<Account | undefined> {
    const account = await this.byId(id);
    return account && isBoundTo(account, mark) ? account : undefined;
  }

  /** For an id that the app itself gives. */
  async require(id: string): Promise<Account> {
    const account = await this.byId(checkText(id, 'id', 1, 8192));
    if (account) return account;
    throw new RangeError('No user has that id');
  }

  async create(
    { email, hash, providers = [] }: { email: string; hash: string | null; providers?: LinkedProvider[] },
    profile: Record<string, unknown>,
  ): Promise<Account> {
    const credentials = writeCredentials({ ...NO_CREDENTIALS, stamp: newStamp(), providers });
    const user = { id: newId(), email, hash, credentials, version: 1 };
    const row = await call(() => this.users.create({ ...user }, profile), user);
    if (typeof row === 'string') throw new Refusal('bad_profile', row || undefined);
    const columns = row === null || row === undefined ? undefined : readRow(row, 'create');
    // An upsert would give us someone else's row.
    if (columns?.row.credentials !== credentials) throw new Refusal('email_taken');
    return accountOf(columns);
  }

  /**
   * One conditional write. Each try checks that the stamp and address are still those that were proved.
   * @param ended The refusal for when they are not.
   */
  change(proved: Account, edit: Edit, ended = (): Error => new AuthError('revoked')): Promise<Account> {
    const isUnchanged = ({ stamp, email }: Account) => stamp === proved.stamp && email === proved.email;
    return this.write(proved, (current) => {
      if (!current || proved.stamp === undefined || !isUnchanged(current)) throw ended();
      return [current, edit(current)];
    });
  }

  /** A write on the app's own word, which no change of stamp holds back. An imported row gets its first stamp. */
  changeAnyway(found: Account, edit: Edit = () => undefined): Promise<Account> {
    return this.write(found, (current) => {
      if (!current) throw new AuthError('revoked');
      return [current, current.stamp ? edit(current) : { stamp: newStamp(), ...edit(current) }];
    });
  }

  private write(
    first: Account,
    plan: (found: Account | undefined) => [current: Account, change: ReturnType<Edit>],
  ): Promise<Account> {
    let failedAt: number | undefined;
    return retryOnConflict(`user ${first.id}`, async () => {
      const [current, change] = plan(failedAt === undefined ? first : await this.byId(first.id));
      if (!change) return current;
      const next = { ...current, ...change, version: current.version + 1 };
      const isMoving = next.email !== current.email;
      if (current.version === failedAt) {
        if (isMoving) throw new Refusal('email_taken');
        throw new TypeError(
          'users.update gave false although nobody else wrote; it must match version = user.version - 1',
        );
      }
      const user = {
        id: next.id,
        email: isMoving ? next.email : current.row.email,
        hash: next.hash,
        credentials: writeCredentials(next),
        version: next.version,
      };
      if (await this.update(user)) return { ...next, row: { ...current.row, ...user } };
      failedAt = current.version;
    });
  }

  private async update(user: User): Promise<boolean> {
    const isWritten = await call(() => this.users.update({ ...user }), user).catch(async (error) => {
      // Only the answer may have been lost, and a change that was made must be told.
      const found = await this.byId(user.id).catch(() => undefined);
      if (found?.row.credentials === user.credentials) return true;
      throw error;
    });
    if (typeof isWritten === 'boolean') return isWritten;
    throw wrongKind('The result of users.update', 'true or false, for whether a row changed', isWritten);
  }

  /** Says whether the row is gone. It is not if the table checks the version, and another write came first. */
  async delete({ id, version }: Account): Promise<boolean> {
    const result = await call(() => this.users.delete?.(id, version)).catch(async (error) => {
      if (await this.byId(id)) throw error;
    });
    return result !== false;
  }
}
