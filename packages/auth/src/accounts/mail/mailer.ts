import { asError, checkOptions, checkRecord, within } from '@ids/internal';
import type { Store } from '../../stores/store.ts';
import { addressKey } from '../../throttle/address.ts';
import { checkLimit } from '../../throttle/limit.ts';
import { createThrottle, giveBack, type Throttle, type ThrottleOptions } from '../../throttle/throttle.ts';
import type { PageUrls } from '../pages.ts';
import { redacted } from '../redact.ts';
import { LINK_MS } from '../tickets.ts';
import type { AccountChange, AccountsLimits, Mail } from '../types.ts';
import type { Visit } from '../visit.ts';
import { mailboxOf } from './mailbox.ts';
import { type LinkKind, linkWords, noticeWords } from './words.ts';

interface MailerOptions {
  sendMail(mail: Mail): unknown;
  store: Store;
  limits: AccountsLimits;
  name: string;
  pages: PageUrls;
  now: () => number;
}

const LINK_PAGES = {
  sign_up: 'finishSignUp',
  already_signed_up: 'signIn',
  reset: 'reset',
  confirm_email: 'finishEmail',
} as const;

const SEND_MS = 60_000;

const DEFAULT_LIMITS = { mailsToRecipient: 5, mailsFromAddress: 20 };

function readLimit(
  name: keyof typeof DEFAULT_LIMITS,
  { limits, store, now }: MailerOptions,
): ThrottleOptions {
  const path = `limits.${name}`;
  const given = checkOptions(checkRecord(limits[name] ?? {}, path), path, ['limit', 'window']);
  const { limit = DEFAULT_LIMITS[name], window = '1h' } = given;
  if (checkLimit({ limit, window }, `${path}.`).millis > LINK_MS && name === 'mailsToRecipient')
    throw new RangeError(
      `${path}.window must be at most '1h', or a stranger could use it up and leave the owner only expired links`,
    );
  return { store, purpose: `@ids/auth:accounts:${name}`, limit, window, now };
}

export class Mailer {
  private readonly toRecipient: Throttle;
  private readonly fromAddress: Throttle;

  constructor(private readonly options: MailerOptions) {
    this.toRecipient = createThrottle(readLimit('mailsToRecipient', options));
    this.fromAddress = createThrottle(readLimit('mailsFromAddress', options));
  }

  /** Before the answer, and alike for every recipient. */
  async countClient({ address }: Visit): Promise<void> {
    if (address !== false) await this.fromAddress.take(addressKey(address));
  }

  /** Those past the limit are dropped in silence. The links that used it up still work, as they have the same stamp. */
  async sendLink(
    visit: Visit,
    { kind, to, stamp = '', token }: { kind: LinkKind; to: string; stamp?: string; token?: () => string },
  ): Promise<void> {
    const key = JSON.stringify([kind, to, stamp]);
    await this.toRecipient.take(key);
    const link = new URL(this.options.pages[LINK_PAGES[kind]]);
    const secret = token?.();
    if (secret) link.searchParams.set('token', secret);
    const mail = { to, kind, ...linkWords(kind, this.options.name, link.href), url: link.href };
    // A link that never left must not stand in the way of one that would.
    if (!(await this.send(visit, mail, secret)))
      await giveBack(readLimit('mailsToRecipient', this.options), key);
  }

  /** No limit holds these back. */
  async sendNotice(visit: Visit, kind: AccountChange, to: string): Promise<void> {
    await this.send(visit, { to, kind, ...noticeWords(kind, this.options.name, this.options.pages.forgot) });
  }

  private async send(visit: Visit, mail: Mail, secret?: string): Promise<boolean> {
    const { sendMail } = this.options;
    try {
      if (mailboxOf(mail.to) !== mail.to) throw new TypeError("The user's email is not one plain mailbox");
      await within(
        SEND_MS,
        (async () => sendMail(mail))(),
        () => new Error('sendMail did not end in a minute'),
      );
      return true;
    } catch (thrown) {
      visit.emit('mail_failed', asError(redacted(thrown, [secret])));
      return false;
    }
  }
}
