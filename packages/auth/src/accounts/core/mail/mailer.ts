import { within } from '@ids/internal';
import type { TextKey } from '../../../locales/types.ts';
import type { Mail } from '../../types.ts';
import type { Language } from '../languages/language.ts';
import type { Languages } from '../languages/languages.ts';
import type { PageName, PageUrls } from '../pages.ts';
import { redacted } from '../redact.ts';
import type { RequestContext } from '../request-context.ts';
import type { Account } from '../users/account.ts';
import { type MailContent, paragraphsOf, toPlainText } from './content.ts';
import type { MailLimits, RecipientLimit } from './limits.ts';
import { recipientOf } from './mailbox.ts';

/** A mail that asks its reader to follow a link. */
export interface LinkMail {
  kind: string;
  /** The page that the link opens. */
  page: PageName;
  /** Defaults to `limits.mailsToRecipient`. */
  limit?: RecipientLimit;
  /** `opening` comes before the link, and `closing` after it. */
  texts: { subject: TextKey; opening: TextKey; button: TextKey; closing?: TextKey };
}

/** A mail that tells the owner of a change to their account. Its kind is also the type of an event. */
export interface Notice {
  kind: string;
  subject: TextKey;
  /** Whether the owner needs the app's help to undo it, since a password reset would not. */
  needsSupport?: boolean;
  /** What else the owner should do, if someone else made the change. */
  advice?: TextKey;
}

/** Both the user and an administrator can cause this one. */
export const EMAIL_CHANGED: Notice = {
  kind: 'email_changed',
  subject: 'mail.notice.emailChanged',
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
  /** When the link ends, for a text that says so. */
  time?: Date;
  /** The user whose language it is in. Without one it is in the request's. */
  reader?: Account;
  /** A language tag that comes before both. */
  locale?: string;
}

interface Settings {
  sendMail(mail: Mail): unknown;
  languages: Languages;
  pages: PageUrls;
  /** Whether users have passwords that they can reset. */
  hasReset: boolean;
  /** Only an app with the ready pages has this. */
  toHtml?(content: MailContent, language: Language): string;
}

const SEND_MS = 60_000;

export class Mailer {
  constructor(
    readonly limits: MailLimits,
    private readonly settings: Settings,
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
    { kind, page, texts, limit = this.limits.toRecipient }: LinkMail,
    { to, scope, token, code, returnTo, time, reader, locale }: Link,
    store?: () => Promise<unknown>,
  ): Promise<() => Promise<void>> {
    await limit.count({ kind, to, scope });
    // A link that was never sent must not use up the limit.
    const refund = () => limit.refund({ kind, to, scope });
    await store?.().catch((error) => {
      context.defer(refund);
      throw error;
    });
    const { pages, languages } = this.settings;
    const url = new URL(pages[page]);
    if (token) url.searchParams.set('token', token);
    if (returnTo) url.searchParams.set('returnTo', returnTo);
    const tags = [locale, languages.tagOf(context, reader)];
    const language = languages.choose(tags, context);
    const text = (key: TextKey) => language.text(key, { code, time });
    const content = {
      subject: text(texts.subject),
      opening: paragraphsOf(text(texts.opening)),
      link: { url: url.href, label: text(texts.button) },
      closing: paragraphsOf(text(texts.closing ?? 'mail.link.closing')),
      code,
    };
    const mail = {
      to,
      kind,
      ...this.layOut(content, language, tags.find(Boolean)),
      url: url.href,
      ...(code && { code }),
    };
    return async () => {
      if (!(await this.send(context, mail, [token, code]))) await refund();
    };
  }

  /** No limit holds these back. A thief may have made the request, so its language is never used. */
  async sendNotice(context: RequestContext, notice: Notice, owner: Account): Promise<void> {
    const { pages, languages, hasReset } = this.settings;
    const tag = languages.tagOf(context, owner);
    const language = languages.choose([tag]);
    const subject = language.text(notice.subject);
    const canReset = hasReset && !notice.needsSupport;
    const remedy = language.text(canReset ? 'mail.advice.resetPassword' : 'mail.advice.contactUs');
    const content = {
      subject,
      opening: paragraphsOf(`${subject}.`, remedy),
      link: canReset ? { url: pages.forgot, label: language.text('mail.reset.button') } : undefined,
      closing: paragraphsOf(notice.advice && language.text(notice.advice)),
    };
    await this.send(
      context,
      { to: owner.email, kind: notice.kind, ...this.layOut(content, language, tag) },
      [],
    );
  }

  /** @param wanted The app gets this tag even if we have no texts for it, since it may write its own. */
  private layOut(content: MailContent, language: Language, wanted: string | undefined) {
    const { languages, toHtml } = this.settings;
    const locale = wanted ?? (languages.areOn ? language.tag : undefined);
    return {
      subject: content.subject,
      text: toPlainText(content),
      ...(toHtml && { html: toHtml(content, language) }),
      ...(locale && { locale }),
    };
  }

  /** Says whether it was sent. A failure is an event. */
  private async send(context: RequestContext, mail: Mail, secrets: (string | undefined)[]): Promise<boolean> {
    const { sendMail } = this.settings;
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
