// From a provider's user to ours. An entry is claimed before the row is written, and counts only while that row
// lists the provider. So a failure between the two writes leaves nothing wrong, and unlinking needs no second write.
import { StoreError } from '../../../errors/store-error.ts';
import { retryOnConflict } from '../../../stores/conflicts.ts';
import { FOR_EVER, Keyspace } from '../../../stores/keyspace.ts';
import type { Store } from '../../../stores/store.ts';
import { AccountsError } from '../../core/errors.ts';
import type { Account } from '../../core/users/account.ts';
import { credentialField } from '../../core/users/credentials.ts';
import type { UsersTable } from '../../core/users/table.ts';

/** One user's account at a provider. */
export interface LinkedProvider {
  name: string;
  issuer: string;
  subject: string;
  /** Set once a provider with `trustedDomains` has given the user's own email address for this subject. */
  trusted?: true;
}

export const PROVIDERS = /* @__PURE__ */ credentialField<LinkedProvider[]>('providers', {
  empty: [],
  isValid: Array.isArray,
  needsFormat2: (links) => links.some(({ trusted }) => trusted),
});

/** A row that is about to be created has no id yet. */
type Holder = { id: string; email?: undefined } | { id?: undefined; email: string };

type Entry = Holder & { claimedAt?: number };

/** For this long, nobody else can claim an entry whose row has yet to be written. */
const CLAIM_MS = 60_000;

export const hasLink = (account: Account, { issuer, subject }: LinkedProvider): boolean =>
  PROVIDERS.of(account).some((each) => each.issuer === issuer && each.subject === subject);

export class ProviderIndex {
  private readonly keyspace: Keyspace;

  constructor(
    store: Store,
    private readonly users: UsersTable,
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
    const account = id ? await this.users.byId(id) : email ? await this.users.byEmail(email) : undefined;
    return { entry, owner: account && hasLink(account, link) ? account : undefined };
  }

  async ownerOf(link: LinkedProvider): Promise<Account | undefined> {
    const { entry, owner } = await this.read(link);
    if (owner && entry.record?.claimedAt !== undefined) await this.confirm(link, owner);
    return owner;
  }

  /** @throws AccountsError `already_linked` if another user has the provider's account, or is about to. */
  async claim(link: LinkedProvider, holder: Holder): Promise<void> {
    const key = this.keyOf(link);
    await retryOnConflict(`claim ${key}`, async () => {
      const { entry, owner } = await this.read(link);
      const { id, email, claimedAt = -Infinity } = entry.record ?? {};
      const isAnothers = id !== holder.id || email !== holder.email;
      if (owner ? owner.id !== holder.id : isAnothers && this.now() < claimedAt + CLAIM_MS)
        throw new AccountsError('already_linked');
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
    await this.confirm(link, account);
  }

  /** Ends the claim once the row is written. */
  async confirm(link: LinkedProvider, { id, email }: Account): Promise<void> {
    const confirmed = await this.keyspace.change<Entry>(this.keyOf(link), (stored) =>
      !stored || stored.id === id || stored.email === email ? [{ id }, FOR_EVER] : undefined,
    );
    if (!confirmed) throw new StoreError("Another user claimed the provider's account meanwhile");
  }
}
