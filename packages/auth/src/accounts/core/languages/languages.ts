// Chooses the language of each page, mail and error message.
import { checkFunction, wrongKind } from '@ids/internal';
import { ERROR_TEXTS } from '../../../locales/en/errors.ts';
import { MAIL_TEXTS } from '../../../locales/en/mail.ts';
import type { Translation } from '../../../locales/types.ts';
import type { AccountsOptions } from '../../types.ts';
import type { RequestContext } from '../request-context.ts';
import type { Account } from '../users/account.ts';
import { userDataOf } from '../users/user-data.ts';
import { Language } from './language.ts';
import { canonicalTag, readTranslations } from './translations.ts';

const baseOf = (tag: string): string => tag.split('-')[0];

/** The tags of an `Accept-Language` header, the most wanted first. */
function acceptedTags(header = ''): string[] {
  return header
    .split(',', 20)
    .map((item) => item.split(/;\s*q=/i))
    .map(([tag, quality = '1']) => ({ tag: tag.trim(), quality: Number(quality) }))
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .map(({ tag }) => tag);
}

export class Languages {
  /** False in an app that has neither `translations` nor `ui`. Its error messages are the errors' own. */
  readonly areOn: boolean;
  private readonly byTag = new Map<string, Language>();
  private readonly locale: AccountsOptions['locale'];

  /** @param pageTexts The English texts of the ready pages, if the app has those. */
  constructor({ translations, locale }: AccountsOptions, productName: string, pageTexts?: Translation) {
    if (locale !== undefined) checkFunction(locale, 'locale');
    this.locale = locale;
    this.areOn = translations !== undefined || pageTexts !== undefined;
    const english = { ...MAIL_TEXTS, ...ERROR_TEXTS, ...pageTexts };
    const given = readTranslations(translations ?? {}, english);
    for (const tag of new Set(['en', ...given.keys()])) {
      const texts = { ...english, ...given.get('en'), ...given.get(baseOf(tag)), ...given.get(tag) };
      this.byTag.set(tag, new Language(tag, texts, productName));
    }
  }

  private find(wanted: string | undefined): Language | undefined {
    const tag = wanted && canonicalTag(wanted);
    if (!tag) return;
    const isRelated = (each: Language) => baseOf(each.tag) === baseOf(tag);
    return this.byTag.get(tag) ?? this.byTag.get(baseOf(tag)) ?? [...this.byTag.values()].find(isRelated);
  }

  /** The first of these that we have, or else of those that the request accepts, or else English. */
  choose(tags: (string | undefined)[], context?: RequestContext): Language {
    const wanted = this.byTag.size > 1 ? [...tags, ...acceptedTags(context?.client.acceptLanguage)] : [];
    for (const tag of wanted) {
      const language = this.find(tag);
      if (language) return language;
    }
    return this.byTag.get('en') as Language;
  }

  /** What the app's `locale` gives. A fault in it is reported, and keeps nobody from their mail or their page. */
  tagOf(context: RequestContext, account: Account | undefined): string | undefined {
    const { locale } = this;
    if (!locale || !account) return;
    try {
      const tag: unknown = locale(userDataOf(account)) ?? '';
      if (typeof tag === 'string') return canonicalTag(tag);
      // Nobody awaits a promise from it, and a rejection would end the process.
      Promise.resolve(tag).catch(() => {});
      throw wrongKind('The result of locale', 'a language tag or nothing, and no promise', tag);
    } catch (error) {
      context.report(error);
    }
  }

  /** For a response. Only a user who is signed in sees their own language, or it would show that they have an account. */
  ofResponse(context: RequestContext, signedIn: Account | undefined): Language {
    return this.choose([this.tagOf(context, signedIn)], context);
  }
}
