// How many links one mailbox gets, and how many one client may ask for.
import type { Store } from '../../../stores/store.ts';
import { addressKey, NETWORK_LIMIT_FACTOR, networkKey } from '../../../throttle/address.ts';
import { checkLimit, MAX_LIMIT, readLimit } from '../../../throttle/limit.ts';
import { createThrottle, giveBack, type Throttle, type ThrottleOptions } from '../../../throttle/throttle.ts';
import type { AccountsLimits } from '../../types.ts';
import { LINK_MS } from '../flow-tokens.ts';
import { mailboxKey } from './mailbox.ts';

/** Links with the same values share a count. */
export interface LinkCount {
  kind: string;
  to: string;
  /** What makes the count start again, or keeps one account from using up another's. */
  scope?: string;
}

type Counter = Throttle & { giveBack(key: string): Promise<void> };

const keyOf = ({ kind, to, scope = '' }: LinkCount): string => JSON.stringify([kind, mailboxKey(to), scope]);

export class MailLimits {
  private readonly toRecipient: Counter;
  private readonly fromAddress: Counter;
  private readonly fromNetwork: Counter;
  private readonly refunds: Counter;

  constructor(store: Store, limits: AccountsLimits, now: () => number) {
    const counter = (name: string, limit: Pick<ThrottleOptions, 'limit' | 'window'>): Counter => {
      const options = { ...limit, store, purpose: `@ids/auth:accounts:${name}`, now };
      return { ...createThrottle(options), giveBack: (key) => giveBack(options, key) };
    };
    const recipient = readLimit(limits, 'mailsToRecipient', { limit: 5, window: '1h' });
    if (checkLimit(recipient).millis > LINK_MS)
      throw new RangeError(
        "limits.mailsToRecipient.window must be at most '1h', or a stranger could use it up and leave the owner only expired links",
      );
    const address = readLimit(limits, 'mailsFromAddress', { limit: 200, window: '1h' });
    const networkLimit = Math.min(address.limit * NETWORK_LIMIT_FACTOR, MAX_LIMIT);
    this.toRecipient = counter('mailsToRecipient', recipient);
    this.fromAddress = counter('mailsFromAddress', address);
    this.fromNetwork = counter('mailsFromNetwork', { ...address, limit: networkLimit });
    this.refunds = counter('refunds', recipient);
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

  async countRecipient(link: LinkCount): Promise<void> {
    await this.toRecipient.take(keyOf(link));
  }

  refundRecipient(link: LinkCount): Promise<void> {
    return this.toRecipient.giveBack(keyOf(link));
  }
}
