// From a provider's user to ours. An entry is claimed before the row is written, and counts only while that row
// lists the provider. So a failure between the two writes leaves nothing wrong, and unlinking needs no second write.
import { StoreError } from '../../errors/store-error.ts';
import { retryOnConflict } from '../../stores/conflicts.ts';
import { FOR_EVER, Keyspace } from '../../stores/keyspace.ts';
import type { Store } from '../../stores/store.ts';
import { Refusal } from '../refusal.ts';
import type { Account } from './account.ts';
import type { LinkedProvider } from './credentials.ts';
import type { Table } from './table.ts';

/** A row that is about to be created has no id yet. */
type Holder = { id: string; email?: undefined } | { id?: undefined; email: string };

type Entry = Holder & { claimedAt?: number };

/** For this long, nobody else can claim an entry whose row has yet to be written. */
const CLAIM_MS = 60_000;

export const isSameLink = (a: LinkedProvider, b: LinkedProvider): boolean =>
  a.issuer === b.issuer && a.subject === b.subject;

export class ProviderIndex {
  private readonly keyspace: Keyspace;

  constructor(
    store: Store,
    private readonly table: Table,
    private readonly now: () => number,
  ) {
    this.keyspace = new Keyspace(store, 'provider', 'accounts');
  }

  private keyOf({ issuer, subject }: LinkedProvider): string {
    return this.keyspace.keyFor(issuer, subject);
  }

  private async read(link: LinkedProvider) {
    const entry = await this.keyspace.read<Entry>(this.keyOf(link));
    const { id, email } = entry.record ?? {};
    const account = id ? await this.table.byId(id) : email ? await this.table.byEmail(email) : undefined;
    return { entry, owner: account?.providers.some((each) => isSameLink(each, link)) ? account : undefined };
  }

  async ownerOf(link: LinkedProvider): Promise<Account | undefined> {
    const { entry, owner } = await this.read(link);
    if (owner && entry.record?.claimedAt !== undefined) await this.settle(link, owner);
    return owner;
  }

  /** @throws Refusal `already_linked` if another user has the provider's account, or is about to. */
  async claim(link: LinkedProvider, holder: Holder): Promise<void> {
    const key = this.keyOf(link);
    await retryOnConflict(`claim ${key}`, async () => {
      const { entry, owner } = await this.read(link);
      const { id, email, claimedAt = -Infinity } = entry.record ?? {};
      const isAnothers = id !== holder.id || email !== holder.email;
      if (owner ? owner.id !== holder.id : isAnothers && this.now() < claimedAt + CLAIM_MS)
        throw new Refusal('already_linked');
      return this.keyspace.change<Entry>(
        key,
        (stored) => (stored === entry.record ? [{ ...holder, claimedAt: this.now() }, FOR_EVER] : undefined),
        entry,
      );
    });
  }

  /** Writes the entry of a link that the row lists, after the store has lost it. */
  async restore(link: LinkedProvider, account: Account): Promise<void> {
    await this.claim(link, { id: account.id });
    await this.settle(link, account);
  }

  /** Ends the claim once the row is written. */
  async settle(link: LinkedProvider, { id, email }: Account): Promise<void> {
    const settled = await this.keyspace.change<Entry>(this.keyOf(link), (stored) =>
      !stored || stored.id === id || stored.email === email ? [{ id }, FOR_EVER] : undefined,
    );
    if (!settled) throw new StoreError("Another user claimed the provider's account meanwhile");
  }
}
