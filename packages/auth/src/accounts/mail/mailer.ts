import { within } from '@ids/internal';
import type { PageUrls } from '../pages.ts';
import { redacted } from '../redact.ts';
import type { Mail } from '../types.ts';
import type { Visit } from '../visit.ts';
import type { LinkCount, MailLimits } from './limits.ts';
import { recipientOf } from './mailbox.ts';
import { linkWords, type NoticeKind, noticeWords } from './words.ts';

interface MailerOptions {
  sendMail(mail: Mail): unknown;
  limits: MailLimits;
  name: string;
  pages: PageUrls;
}

const LINK_PAGES = {
  sign_up: 'finishSignUp',
  already_signed_up: 'signIn',
  reset: 'reset',
  confirm_email: 'finishEmail',
} as const;

const SEND_MS = 60_000;

export class Mailer {
  constructor(private readonly options: MailerOptions) {}

  /** Those past the limit are dropped in silence. */
  async sendLink(visit: Visit, { token, ...count }: LinkCount & { token?: () => string }): Promise<void> {
    const { kind, to } = count;
    await this.options.limits.countRecipient(count);
    const link = new URL(this.options.pages[LINK_PAGES[kind]]);
    const secret = token?.();
    if (secret) link.searchParams.set('token', secret);
    const mail = { to, kind, ...linkWords(kind, this.options.name, link.href), url: link.href };
    // A link that never left must not stand in the way of one that would.
    if (!(await this.send(visit, mail, secret))) await this.options.limits.refundRecipient(count);
  }

  /** No limit holds these back. */
  async sendNotice(visit: Visit, kind: NoticeKind, to: string): Promise<void> {
    await this.send(visit, { to, kind, ...noticeWords(kind, this.options.name, this.options.pages.forgot) });
  }

  private async send(visit: Visit, mail: Mail, secret?: string): Promise<boolean> {
    const { sendMail } = this.options;
    try {
      if (recipientOf(mail.to) !== mail.to) throw new TypeError("The user's email is not one plain mailbox");
      await within(
        SEND_MS,
        (async () => sendMail(mail))(),
        () => new Error('sendMail did not end in a minute'),
      );
      return true;
    } catch (thrown) {
      visit.emit('mail_failed', redacted(thrown, [secret]));
      return false;
    }
  }
}
