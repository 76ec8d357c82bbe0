// Invitations as they are stored. An id is a digest of the link's token, so neither the store nor the app can use the link.
import { createToken } from '@ids/token';
import { toJson } from '../../../checks/values.ts';
import { Keyspace, RECORD_VERSION } from '../../../stores/keyspace.ts';
import type { Store } from '../../../stores/store.ts';
import { AccountsError, invalidToken } from '../../core/errors.ts';

export interface Invitation {
  email: string;
  data?: unknown;
  callbackUrl?: string;
  /** In Unix milliseconds. */
  endsAt: number;
}

/** Every other mailed token has dots. */
export const isInvitationToken = (token: string): boolean => /^[\w-]{43}$/.test(token);

export const isInvitationId = (id: string): boolean => /^[\da-f]{64}$/.test(id);

export class InvitationRecords {
  private readonly keyspace: Keyspace;

  /** @param handlerUrl Another handler must not accept these links, even if it shares the store. */
  constructor(
    store: Store,
    private readonly handlerUrl: string,
    private readonly now: () => number,
  ) {
    this.keyspace = new Keyspace(store, 'invitation', 'accounts');
  }

  idOf(token: string): string {
    return this.keyspace.digest(JSON.stringify([this.handlerUrl, token]));
  }

  /** Checks the invitation, and gives its token and the function that stores it. */
  draft(invitation: Omit<Invitation, 'endsAt'>, millis: number): { token: string; save(): Promise<void> } {
    const token = createToken();
    const text = toJson({ v: RECORD_VERSION, ...invitation, endsAt: this.now() + millis });
    return { token, save: () => this.keyspace.insert(this.keyspace.keyOf(this.idOf(token)), text, millis) };
  }

  /** @throws AccountsError `invalid_token` or `expired`. */
  async require(token: string): Promise<Invitation> {
    const { record } = await this.keyspace.read<Invitation>(this.keyspace.keyOf(this.idOf(token)));
    if (!record) throw invalidToken();
    if (this.now() < record.endsAt) return record;
    throw new AccountsError('expired');
  }

  async isThere(token: string): Promise<boolean> {
    return (await this.keyspace.store.get(this.keyspace.keyOf(this.idOf(token)))) !== undefined;
  }

  /** Says whether it was there. */
  delete(id: string): Promise<boolean> {
    return this.keyspace.store.delete(this.keyspace.keyOf(id));
  }
}
