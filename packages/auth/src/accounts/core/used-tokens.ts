// Makes a flow token work once, where using it does not change the security stamp.
import { createToken } from '@ids/token';
import { Keyspace } from '../../stores/keyspace.ts';
import type { Store } from '../../stores/store.ts';
import { invalidToken } from './errors.ts';
import type { RequestContext } from './request-context.ts';

/** Longer than such a token lasts, by any server's clock. */
const REMEMBERED_MS = 3_600_000;

interface Use {
  /** A random id of the request that used the token. */
  by?: string;
}

export class UsedTokens {
  private readonly keyspace: Keyspace;

  constructor(store: Store) {
    this.keyspace = new Keyspace(store, 'used', 'accounts');
  }

  async rejectIfUsed(token: string): Promise<void> {
    if ((await this.keyspace.read<Use>(this.keyspace.keyFor(token))).record?.by) throw invalidToken();
  }

  /** Runs `work` for one request alone. If that fails, the token can be tried again. */
  async use(context: RequestContext, token: string, work: () => Promise<unknown>): Promise<void> {
    const [key, id] = [this.keyspace.keyFor(token), createToken(16)];
    const swap = (from?: string, to?: string) =>
      this.keyspace.change<Use>(key, (use) => (use?.by === from ? [{ by: to }, REMEMBERED_MS] : undefined));
    try {
      if (!(await swap(undefined, id))) throw invalidToken();
      await work();
    } catch (error) {
      context.defer(() => swap(id, undefined));
      throw error;
    }
  }
}
