import type { Translation } from '../../locales/types.ts';
import type { Language } from './languages/language.ts';
import type { MailContent } from './mail/content.ts';
import type { PageName } from './pages.ts';

export interface MissingField {
  name: string;
  label: string;
}

/** What the ready pages change in the core. */
export interface UiSettings {
  /** The path of each page, under `basePath`. */
  paths: Partial<Record<PageName, string>>;
  /** Their English texts. */
  texts: Translation;
  mailToHtml(content: MailContent, language: Language, site: { name: string; url: string }): string;
  /** A required field that the profile lacks. */
  missingField(profile: Record<string, unknown>, language: Language): MissingField | undefined;
}
