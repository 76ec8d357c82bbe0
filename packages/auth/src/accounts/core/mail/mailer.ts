import { within } from '@ids/internal';
import type { Mail } from '../../types.ts';
import type { PageName, PageUrls } from '../pages.ts';
import { redacted } from '../redact.ts';
import type { RequestContext } from '../request-context.ts';
import type { MailLimits, RecipientLimit } from './limits.ts';
import { recipientOf } from './mailbox.ts';

/** A mail that asks its reader to follow a link. */
export interface LinkMail {
  kind: string;
  /** The page that the link opens. */
  page: PageName;
  /** Defaults to `limits.mailsToRecipient`. */
  limit?: RecipientLimit;
  /** The text before the link, and after it. `name` is the product's. */
  words(name: string, code?: string): { subject: string; opening: string; closing?: string };
}

/** A mail that tells the owner of a change to their account. Its kind is also the type of an event. */
export interface Notice {
  kind: string;
  /** Such as "Your password was changed". */
  summary: string;
  /** Whether the owner needs the app's help to undo it, since a password reset would not. */
  needsSupport?: boolean;
  /** What else the owner should do, if someone else made the change. */
  advice?: string;
}

/** Both the user and an administrator can cause this one. */
export const EMAIL_CHANGED: Notice = {
  kind: 'email_changed',
  summary: 'Your email address was changed',
  needsSupport: true,
};

interface Link {
  to: string;
  /** Links with another scope have another count. */
  scope?: string;
  token?: string;
  /** A code that does what the link does. */
  code?: string;
  /** For a link with no token, whose page then leads there. */
  returnTo?: string;
  locale?: string;
}

const USUAL_CLOSING = 'The link works for an hour. If you did not ask for it, you can ignore this mail.';
const SEND_MS = 60_000;

export class Mailer {
  constructor(
    private readonly sendMail: (mail: Mail) => unknown,
    readonly limits: MailLimits,
    private readonly name: string,
    private readonly pages: PageUrls,
    /** Whether users have passwords that they can reset. */
    private readonly hasReset: boolean,
  ) {}

  /** @throws AccessError `throttled` past the recipient's limit. */
  async sendLink(context: RequestContext, mail: LinkMail, link: Link): Promise<void> {
    await (await this.prepareLink(context, mail, link))();
  }

  /**
   * Counts a link and stores what it needs. It gives the function that sends it.
   * @throws AccessError `throttled` past the recipient's limit.
   */
  async prepareLink(
    context: RequestContext,
    { kind, page, words, limit = this.limits.toRecipient }: LinkMail,
    { to, scope, token, code, returnTo, locale }: Link,
    store?: () => Promise<unknown>,
  ): Promise<() => Promise<void>> {
    await limit.count({ kind, to, scope });
    // A link that was never sent must not use up the limit.
    const refund = () => limit.refund({ kind, to, scope });
    await store?.().catch((error) => {
      context.defer(refund);
      throw error;
    });
    const url = new URL(this.pages[page]);
    if (token) url.searchParams.set('token', token);
    if (returnTo) url.searchParams.set('returnTo', returnTo);
    const { subject, opening, closing = USUAL_CLOSING } = words(this.name, code);
    const text = `${opening}\n\n${url}\n\n${closing}\n`;
    const mail = { to, kind, subject, text, url: url.href, ...(code && { code }), ...(locale && { locale }) };
    return async () => {
      if (!(await this.send(context, mail, [token, code]))) await refund();
    };
  }

  /** No limit holds these back. */
  async sendNotice(
    context: RequestContext,
    { kind, summary, needsSupport, advice }: Notice,
    to: string,
  ): Promise<void> {
    const subject = `${summary} at ${this.name}`;
    const remedy =
      needsSupport || !this.hasReset
        ? `contact ${this.name} at once.`
        : `reset your password at once:\n\n${this.pages.forgot}`;
    const paragraphs = [`${subject}.`, `If this was not you, ${remedy}`, ...(advice ? [advice] : [])];
    await this.send(context, { to, kind, subject, text: `${paragraphs.join('\n\n')}\n` }, []);
  }

  /** Says whether it was sent. A failure is an event. */
  private async send(context: RequestContext, mail: Mail, secrets: (string | undefined)[]): Promise<boolean> {
    const { sendMail } = this;
    try {
      if (recipientOf(mail.to) !== mail.to) throw new TypeError("The user's email is not one plain mailbox");
      await within(
        SEND_MS,
        (async () => sendMail({ ...mail, ...(context.userId && { userId: context.userId }) }))(),
        () => new Error('sendMail did not end in a minute'),
      );
      return true;
    } catch (thrown) {
      context.emit('mail_failed', redacted(thrown, secrets));
      return false;
    }
  }
}
