import { checkFunction, checkText, formatUuidWords, within, wrongKind } from '@ids/internal';
import { randomBytes, randomInt } from '@ids/random';
import { AuthError } from '../../errors/auth-error.ts';
import { StoreError } from '../../errors/store-error.ts';
import { retryOnConflict } from '../../stores/conflicts.ts';
import { spellingsOf } from '../mail/mailbox.ts';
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

/**
 * A table may give a deleted user's id to the next one, whose row a slow write must not match. So each row starts at a
 * version of its own. These fit a 16-bit column.
 */
const firstVersion = (): number => randomInt(1000, 10_000);

/** The fields in which drivers and ORMs say how many rows a statement changed. */
const COUNT_FIELDS = 'changes rowCount rowsAffected affectedRows affected deletedCount numDeletedRows count';

function saysNoRow(result: unknown): boolean {
  if (Array.isArray(result)) return saysNoRow(result[0]);
  const counts = [result, ...COUNT_FIELDS.split(' ').map((name) => Object(result)[name])];
  return counts.some((count) => count === false || count === 0 || count === 0n);
}

export interface WriteOptions {
  /** The error for when the stamp or the email address has changed. */
  ended?: () => Error;
  /** Runs between each reading of the row and the write that depends on it, and throws to stop that write. */
  check?: () => Promise<unknown>;
  /** Runs if the write timed out, but was made afterwards. */
  onLateWrite?: () => void;
}

/** The one place that reads and writes users. */
export class Table {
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
      if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return await result;
      const late = () => new Error(`It did not answer in ${this.timeout} ms`);
      return await within(this.timeout, Promise.resolve(result), late);
    } catch (thrown) {
      const cause = written ? redacted(thrown, [written.hash, written.credentials]) : thrown;
      throw new StoreError('The users table is unavailable', { cause });
    }
  }

  /** A database may take `'07'` for 7, or `'é'` for `'e'`, so a row counts only if it is exactly the one asked for. */
  private async find(method: 'byId' | 'byEmail', field: 'id' | 'email', value: string) {
    const row = await this.call(() => this.users[method](value));
    const columns = row === null || row === undefined ? undefined : readRow(row, method);
    return columns?.[field] === value ? columns : undefined;
  }

  /** Damaged credentials do not make this throw, which would show that the address has an account. */
  async columnsByEmail(email: string): Promise<Columns | undefined> {
    // Every spelling is looked up, so that the time taken does not show which one exists.
    const found = await Promise.all(spellingsOf(email).map((each) => this.find('byEmail', 'email', each)));
    return found.find((columns) => columns?.email === email) ?? found.find(Boolean);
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
    const user = { id: newId(), email, hash, credentials, version: firstVersion() };
    const row = await this.call(() => this.users.create({ ...user }, profile), user);
    if (typeof row === 'string') throw new Refusal('bad_profile', row || undefined);
    const columns = row === null || row === undefined ? undefined : readRow(row, 'create');
    // An upsert would give us someone else's row.
    if (columns?.row.credentials !== credentials) throw new Refusal('email_taken');
    return accountOf(columns);
  }

  /** The row as it is now, if its stamp and email address are still those that were proved. */
  async confirm(proved: Account, ended = (): Error => new AuthError('revoked')): Promise<Account> {
    const current = await this.byId(proved.id);
    if (current?.stamp && current.stamp === proved.stamp && current.email === proved.email) return current;
    throw ended();
  }

  /** One conditional write. Each try reads the row again, since a hash or a hook may have taken long. */
  change(proved: Account, edit: Edit, { ended, check, onLateWrite }: WriteOptions = {}): Promise<Account> {
    const read = async () => {
      const current = await this.confirm(proved, ended);
      await check?.();
      return current;
    };
    return this.write(proved.id, read, edit, onLateWrite);
  }

  /** A write on the app's own word, which no change of stamp holds back. An imported row gets its first stamp. */
  changeAnyway(found: Account, edit: Edit = () => undefined): Promise<Account> {
    let unused: Account | undefined = found;
    const read = async () => {
      const current = unused ?? (await this.byId(found.id));
      unused = undefined;
      if (current) return current;
      throw new AuthError('revoked');
    };
    return this.write(found.id, read, (current) =>
      current.stamp ? edit(current) : { stamp: newStamp(), ...edit(current) },
    );
  }

  private write(
    id: string,
    read: () => Promise<Account>,
    edit: Edit,
    onLateWrite?: () => void,
  ): Promise<Account> {
    let failedAt: number | undefined;
    return retryOnConflict(`user ${id}`, async () => {
      const current = await read();
      const change = edit(current);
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
        credentials: writeCredentials(next, current.row.credentials),
        version: next.version,
      };
      if (await this.update(user, onLateWrite)) return { ...next, row: user };
      failedAt = current.version;
    });
  }

  private async update(user: User, onLateWrite?: () => void): Promise<boolean> {
    const updating = (async () => this.users.update({ ...user }))();
    const isWritten = await this.call(() => updating, user).catch(async (error) => {
      // Only the answer may have been lost, and a change that was made must be told.
      const found = await this.byId(user.id).catch(() => undefined);
      if (found?.row.credentials === user.credentials) return true;
      updating.then((result) => result === true && onLateWrite?.()).catch(() => {});
      throw error;
    });
    if (typeof isWritten === 'boolean') return isWritten;
    throw wrongKind('The result of users.update', 'true or false, for whether a row changed', isWritten);
  }

  /** Deletes the row under the same conditions as `change`. */
  async delete(proved: Account, { check, onLateWrite }: WriteOptions): Promise<void> {
    let failedAt: number | undefined;
    await retryOnConflict(`user ${proved.id}`, async () => {
      const current = await this.confirm(proved);
      if (current.version === failedAt)
        throw new TypeError(
          'users.delete deleted no row although nobody else wrote; it must match id and version',
        );
      await check?.();
      if (await this.tryDelete(current, onLateWrite)) return true;
      failedAt = current.version;
    });
  }

  private async tryDelete({ id, version, row }: Account, onLateWrite?: () => void): Promise<boolean> {
    const deleting = (async () => this.users.delete?.(id, version))();
    const result = await this.call(() => deleting).catch(async (error) => {
      if ((await this.byId(id).catch(() => true)) === undefined) return true;
      deleting.then((late) => saysNoRow(late) || onLateWrite?.()).catch(() => {});
      throw error;
    });
    if (result === true || saysNoRow(result)) return result === true;
    // The result does not say. An app may keep a deleted row for a time, but then none of our writes has changed it.
    const credentials = (await this.byId(id))?.row.credentials;
    return !credentials || credentials === row.credentials;
  }
}
