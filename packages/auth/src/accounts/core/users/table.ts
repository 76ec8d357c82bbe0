import { checkText } from '@ids/internal';
import { AuthError } from '../../../errors/auth-error.ts';
import { retryOnConflict } from '../../../stores/conflicts.ts';
import { AccountsError } from '../errors.ts';
import { spellingsOf } from '../mail/mailbox.ts';
import {
  type Account,
  type Binding,
  type Change,
  type Columns,
  type Edit,
  isBoundTo,
  newStamp,
} from './account.ts';
import type { UsersAdapter } from './adapter.ts';
import { type CredentialField, readCredentials, writeCredentials } from './credentials.ts';
import { firstVersion, isSameUser, newId } from './new-user.ts';
import type { SignUpSource } from './types.ts';

export interface WriteOptions {
  /** The error for when the security stamp or the email address has changed. Defaults to `revoked`. */
  staleError?: () => Error;
  /** Runs between each reading of the row and the write that depends on it, and throws to stop that write. */
  check?: () => Promise<unknown>;
  /** Runs if the write timed out, but was made afterwards. */
  onLateWrite?: () => void;
}

const revoked = (): Error => new AuthError('revoked');

/** The one place that reads and writes users. */
export class UsersTable {
  constructor(
    private readonly adapter: UsersAdapter,
    readonly fields: CredentialField[],
  ) {}

  get canDelete(): boolean {
    return this.adapter.canDelete;
  }

  parse({ id, email, storedEmail, hash, version, row }: Columns): Account {
    const credentials = readCredentials(row.credentials, this.fields);
    return {
      id,
      email,
      storedEmail,
      hash,
      version,
      row,
      stamp: credentials.stamp as string | undefined,
      credentials,
    };
  }

  /** Damaged credentials do not make this throw, which would show that the email address has an account. */
  async columnsByEmail(email: string): Promise<Columns | undefined> {
    // Every spelling is looked up, so that the time taken does not show which one exists.
    const found = await Promise.all(spellingsOf(email).map((each) => this.adapter.find('email', each)));
    return found.find((columns) => columns?.email === email) ?? found.find(Boolean);
  }

  async byEmail(email: string): Promise<Account | undefined> {
    const columns = await this.columnsByEmail(email);
    return columns && this.parse(columns);
  }

  async byId(id: string): Promise<Account | undefined> {
    const columns = await this.adapter.find('id', id);
    return columns && this.parse(columns);
  }

  /** The account, while its security stamp and email address are those of the binding. */
  async byBinding(binding: Binding): Promise<Account | undefined> {
    const account = await this.byId(binding.id);
    return account && isBoundTo(account, binding) ? account : undefined;
  }

  /** For an id that the app itself gives. */
  async require(id: string): Promise<Account> {
    const account = await this.byId(checkText(id, 'id', 1, 8192));
    if (account) return account;
    throw new RangeError('No user has that id');
  }

  /** The row as it is now, if its security stamp and email address have not changed. */
  async reload(known: Account, staleError = revoked): Promise<Account> {
    const current = await this.byId(known.id);
    if (current?.stamp && current.stamp === known.stamp && current.email === known.email) return current;
    throw staleError();
  }

  async create(
    { email, hash = null, ...fields }: Change & { email: string },
    profile: Record<string, unknown>,
    source?: SignUpSource,
  ): Promise<Account> {
    const credentials = writeCredentials({ stamp: newStamp(), ...fields }, this.fields);
    return this.parse(
      await this.adapter.create(
        { id: newId(), email, hash, credentials, version: firstVersion() },
        profile,
        source,
      ),
    );
  }

  /** Writes on condition that the security stamp is unchanged. It reads the row again, since a hash or a hook may have taken long. */
  update(
    known: Account,
    edit: Edit,
    { staleError, check, onLateWrite }: WriteOptions = {},
  ): Promise<Account> {
    const read = async () => {
      const current = await this.reload(known, staleError);
      await check?.();
      return current;
    };
    return this.write(known.id, read, edit, onLateWrite);
  }

  /** Writes whatever the security stamp is by then, as for an administrator. An imported row gets its first stamp. */
  forceUpdate(known: Account, edit: Edit): Promise<Account> {
    const unread = [known];
    const read = async () => {
      const current = unread.pop() ?? (await this.byId(known.id));
      if (current && isSameUser(known, current)) return current;
      throw revoked();
    };
    return this.write(known.id, read, (current) =>
      current.stamp ? edit(current) : { stamp: newStamp(), ...edit(current) },
    );
  }

  /** Gives an imported row its first security stamp, without which no session or link can be bound to it. */
  ensureStamp(known: Account): Promise<Account> {
    return this.forceUpdate(known, () => undefined);
  }

  /** The one conditional write of a user. It starts again whenever another write came first. */
  private write(
    id: string,
    read: () => Promise<Account>,
    edit: Edit,
    onLateWrite?: () => void,
  ): Promise<Account> {
    let failedVersion: number | undefined;
    return retryOnConflict(`user ${id}`, async () => {
      const current = await read();
      const change = edit(current);
      if (!change) return current;
      const { email = current.email, hash = current.hash, ...fields } = change;
      const isNewEmail = email !== current.email;
      if (current.version === failedVersion) {
        if (isNewEmail) throw new AccountsError('email_taken');
        throw new TypeError(
          'users.update gave false although nobody else wrote; it must match version = user.version - 1',
        );
      }
      const credentials = { ...current.credentials, ...fields };
      const [storedEmail, version] = [isNewEmail ? email : current.storedEmail, current.version + 1];
      const user = {
        id,
        email: storedEmail,
        hash,
        credentials: writeCredentials(credentials, this.fields),
        version,
      };
      if (await this.adapter.update(user, onLateWrite))
        return {
          ...current,
          email,
          storedEmail,
          hash,
          version,
          stamp: credentials.stamp as string,
          credentials,
        };
      failedVersion = current.version;
    });
  }

  /** Deletes the row under the same conditions as `update`. */
  async delete(known: Account, { check, onLateWrite }: WriteOptions): Promise<void> {
    let failedVersion: number | undefined;
    await retryOnConflict(`user ${known.id}`, async () => {
      const current = await this.reload(known);
      if (current.version === failedVersion)
        throw new TypeError(
          'users.delete deleted no row although nobody else wrote; it must match id and version',
        );
      await check?.();
      if (await this.adapter.delete(current, onLateWrite)) return true;
      failedVersion = current.version;
    });
  }
}
