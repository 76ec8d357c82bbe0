// The stored half of each magic link, which makes the link and its code work once.
import { equalText } from '@ids/internal';
import { randomInt } from '@ids/random';
import { hashToken } from '@ids/token';
import { AccessError } from '../../../errors/access-error.ts';
import { Keyspace, RECORD_VERSION } from '../../../stores/keyspace.ts';
import type { Store } from '../../../stores/store.ts';
import { Guesses } from '../../../throttle/guesses.ts';
import { cleanCode } from '../../../totp/code-limits.ts';
import { invalidToken } from '../../core/errors.ts';
import { mailboxKey } from '../../core/mail/mailbox.ts';
import type { Binding } from '../../core/users/account.ts';

export const MAGIC_LINK_MS = 15 * 60_000;
/** The default of `limits.magicLinks`. */
export const MAGIC_LINK_LIMIT = { limit: 5, window: '15m' } as const;
export const CODE_DIGITS = 8;

const WRONG_PER_REQUEST = { limit: 5, millis: MAGIC_LINK_MS };
const WRONG_PER_MAILBOX = { limit: 20, millis: 86_400_000 };

export interface StoredRequest {
  /** A digest of the code with the request's id. The store does not have that id, so a copy of it gives no code away. */
  code?: string;
  /** An email address with no account has none. */
  user?: Binding;
  /** A used request is kept, so that a second click with the right code does not count as a wrong guess. */
  isUsed?: boolean;
}

export const newCode = (): string => String(randomInt(0, 10 ** CODE_DIGITS)).padStart(CODE_DIGITS, '0');

export class MagicLinkRequests {
  private readonly keyspace: Keyspace;
  private readonly guesses: Guesses;

  constructor(store: Store, now: () => number) {
    this.keyspace = new Keyspace(store, 'magic', 'accounts');
    this.guesses = new Guesses(this.keyspace, now);
  }

  private keyOf(id: string): string {
    return this.keyspace.keyFor('request', id);
  }

  private dailyKeyOf(email: string): string {
    return this.keyspace.keyFor('wrong codes a day', mailboxKey(email));
  }

  private async read(id: string): Promise<StoredRequest | undefined> {
    return (await this.keyspace.read<StoredRequest>(this.keyOf(id))).record;
  }

  async add(id: string, code: string | undefined, user: Binding | undefined): Promise<void> {
    const stored = { v: RECORD_VERSION, code: code && hashToken(code, id), user };
    await this.keyspace.insert(this.keyOf(id), JSON.stringify(stored), MAGIC_LINK_MS);
  }

  /** @throws AccountsError `invalid_token`. */
  async requireUnused(id: string): Promise<StoredRequest> {
    const stored = await this.read(id);
    if (stored && !stored.isUsed) return stored;
    throw invalidToken();
  }

  /**
   * A request for which no mail was sent is counted and rejected like any other, or this would tell who has an account.
   * @throws AccessError `bad_code` or `throttled`.
   */
  checkCode(id: string, email: string, code: string): Promise<void> {
    const limits = [
      { ...WRONG_PER_REQUEST, key: this.keyspace.keyFor('wrong codes', id) },
      { ...WRONG_PER_MAILBOX, key: this.dailyKeyOf(email) },
    ];
    return this.guesses.attempt(limits, async () => {
      const stored = await this.read(id);
      if (!equalText(hashToken(cleanCode(code), id), stored?.code ?? '')) throw new AccessError('bad_code');
    });
  }

  async clearLimit(email: string): Promise<void> {
    await this.keyspace.store.delete(this.dailyKeyOf(email));
  }

  /** Of many calls at once, one gets the request. The others get `invalid_token`. */
  async use(id: string): Promise<StoredRequest> {
    const used = await this.keyspace.change<StoredRequest>(this.keyOf(id), (stored) =>
      stored && !stored.isUsed ? [{ ...stored, isUsed: true }, MAGIC_LINK_MS] : undefined,
    );
    if (used) return used.record;
    throw invalidToken();
  }
}
