import type { ERROR_TEXTS } from './en/errors.ts';
import type { MAIL_TEXTS } from './en/mail.ts';
import type { PAGE_TEXTS } from './en/pages.ts';

/** The name of a text in a page, a mail or an error message. More may come. */
export type TextKey = keyof typeof MAIL_TEXTS | keyof typeof ERROR_TEXTS | keyof typeof PAGE_TEXTS;

/** The texts of one language, as plain text. One that is left out is English. */
export type Translation = { readonly [Key in TextKey]?: string };

/** Every text. Our own languages have this type, so that none can lack one. It is not exported, since it grows. */
export type Catalogue = Required<Translation>;
