// From a credential, such as an account at a provider, to its user. An entry is claimed before the row is written, and
// counts only while that row lists the item. So a failure between the two writes leaves nothing wrong, and removing an
// item needs no second write.
import { StoreError } from '../../../errors/store-error.ts';
import { retryOnConflict } from '../../../stores/conflicts.ts';
import { FOR_EVER, Keyspace } from '../../../stores/keyspace.ts';
import type { Store } from '../../../stores/store.ts';
import type { Account } from './account.ts';
import type { UsersTable } from './table.ts';

/** A row that is about to be created has no id yet. */
type Holder = { id: string; email?: undefined } | { id?: undefined; email: string };

type Entry = Holder & { claimedAt?: number };

/** For this long, nobody else can claim an entry whose row has yet to be written. */
const CLAIM_MS = 60_000;

interface IndexRules<Item> {
  /** Part of the store's keys. */
  kind: string;
  /** What names the item, among all users. */
  keyOf(item: Item): string[];
  isHeldBy(account: Account, item: Item): boolean;
  /** The error for when another user has it. */
  takenError(): Error;
}

export class OwnerIndex<Item> {
  private readonly keyspace: Keyspace;

  constructor(
    store: Store,
    private readonly users: UsersTable,
    private readonly now: () => number,
    private readonly rules: IndexRules<Item>,
  ) {
    this.keyspace = new Keyspace(store, rules.kind, 'accounts');
  }

  private keyOf(item: Item): string {
    return this.keyspace.keyFor(...this.rules.keyOf(item));
  }

  private async read(item: Item) {
    const entry = await this.keyspace.read<Entry>(this.keyOf(item));
    const { id, email } = entry.record ?? {};
    const account = id ? await this.users.byId(id) : email ? await this.users.byEmail(email) : undefined;
    return { entry, owner: account && this.rules.isHeldBy(account, item) ? account : undefined };
  }

  async ownerOf(item: Item): Promise<Account | undefined> {
    const { entry, owner } = await this.read(item);
    if (owner && entry.record?.claimedAt !== undefined) await this.confirm(item, owner);
    return owner;
  }

  /** @throws If another user has the item, or is about to. */
  async claim(item: Item, holder: Holder): Promise<void> {
    const key = this.keyOf(item);
    await retryOnConflict(`claim ${key}`, async () => {
      const { entry, owner } = await this.read(item);
      const { id, email, claimedAt = -Infinity } = entry.record ?? {};
      const isAnothers = id !== holder.id || email !== holder.email;
      if (owner ? owner.id !== holder.id : isAnothers && this.now() < claimedAt + CLAIM_MS)
        throw this.rules.takenError();
      return this.keyspace.change<Entry>(
        key,
        (stored) => (stored === entry.record ? [{ ...holder, claimedAt: this.now() }, FOR_EVER] : undefined),
        entry,
      );
    });
  }

  /** Writes the entry of an item that the row lists, after the store has lost it. */
  async restore(item: Item, account: Account): Promise<void> {
    await this.claim(item, { id: account.id });
    await this.confirm(item, account);
  }

  /** Ends the claim once the row is written. */
  async confirm(item: Item, { id, email }: Account): Promise<void> {
    const confirmed = await this.keyspace.change<Entry>(this.keyOf(item), (stored) =>
      !stored || stored.id === id || stored.email === email ? [{ id }, FOR_EVER] : undefined,
    );
    if (!confirmed) throw new StoreError('Another user claimed the same credential meanwhile');
  }
}
