// How many links one mailbox gets, and how many one client may ask for.
import type { Store } from '../../../stores/store.ts';
import { addressKey, NETWORK_LIMIT_FACTOR, networkKey } from '../../../throttle/address.ts';
import { checkLimit, type Limit, MAX_LIMIT, readLimit } from '../../../throttle/limit.ts';
import { createThrottle, giveBack, type Throttle } from '../../../throttle/throttle.ts';
import type { AccountsLimits } from '../../types.ts';
import { mailboxKey } from './mailbox.ts';

/** Links with the same values share a count. */
interface LinkCount {
  kind: string;
  to: string;
  /** What makes the count start again, or keeps one account from using up another's. */
  scope?: string;
}

type Counter = Throttle & { giveBack(key: string): Promise<void> };

/** How many links of one kind a mailbox gets. */
export interface RecipientLimit {
  /** @throws AccessError `throttled`. */
  count(link: LinkCount): Promise<unknown>;
  refund(link: LinkCount): Promise<void>;
}

const keyOf = ({ kind, to, scope = '' }: LinkCount): string => JSON.stringify([kind, mailboxKey(to), scope]);

const PER_RECIPIENT: Limit = { limit: 5, window: '1h' };

export class MailLimits {
  /** The limit for links that last an hour. */
  readonly toRecipient: RecipientLimit;
  private readonly fromAddress: Counter;
  private readonly fromNetwork: Counter;
  private readonly refunds: Counter;

  constructor(
    private readonly store: Store,
    private readonly limits: AccountsLimits,
    private readonly now: () => number,
  ) {
    this.toRecipient = this.recipientLimit('mailsToRecipient', PER_RECIPIENT);
    const address = readLimit(limits, 'mailsFromAddress', { limit: 200, window: '1h' });
    const networkLimit = Math.min(address.limit * NETWORK_LIMIT_FACTOR, MAX_LIMIT);
    this.fromAddress = this.counter('mailsFromAddress', address);
    this.fromNetwork = this.counter('mailsFromNetwork', { ...address, limit: networkLimit });
    this.refunds = this.counter('refunds', readLimit(limits, 'mailsToRecipient', PER_RECIPIENT));
  }

  private counter(name: string, limit: Limit): Counter {
    const options = { ...limit, store: this.store, purpose: `@ids/auth:accounts:${name}`, now: this.now };
    return { ...createThrottle(options), giveBack: (key) => giveBack(options, key) };
  }

  /** @param defaults Their window is how long the links last, and so the longest that is allowed. */
  recipientLimit(name: keyof AccountsLimits, defaults: Limit): RecipientLimit {
    const limit = readLimit(this.limits, name, defaults);
    if (checkLimit(limit).millis > checkLimit(defaults).millis)
      throw new RangeError(
        `limits.${name}.window must be at most '${defaults.window}', or a stranger could use it up and leave the owner only expired links`,
      );
    const counter = this.counter(name, limit);
    return { count: (link) => counter.take(keyOf(link)), refund: (link) => counter.giveBack(keyOf(link)) };
  }

  /** Counts a request for a link, alike for every recipient. It gives the key to put in that link. */
  async countClient(ipAddress: string | false): Promise<string | undefined> {
    if (ipAddress === false) return;
    const client = addressKey(ipAddress);
    await this.fromAddress.take(client);
    const network = networkKey(client);
    if (network) await this.fromNetwork.take(network);
    return client;
  }

  /** A link that was used was wanted. Each mailbox gets only a few refunds, or its owner could ask without end. */
  async refundClient(client: string | undefined, to: string): Promise<void> {
    if (!client) return;
    const refund = await this.refunds.take(mailboxKey(to)).catch((error) => {
      if (error.code !== 'throttled') throw error;
    });
    if (!refund) return;
    const network = networkKey(client);
    await Promise.all([this.fromAddress.giveBack(client), network && this.fromNetwork.giveBack(network)]);
  }
}
