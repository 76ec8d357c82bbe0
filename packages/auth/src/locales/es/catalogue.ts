import type { Catalogue } from '../types.ts';
import { ERROR_TEXTS } from './errors.ts';
import { MAIL_TEXTS } from './mail.ts';
import { PAGE_TEXTS } from './pages.ts';

/** Spanish. It is model-translated, and no native speaker has reviewed it. */
export const es: Catalogue = /* @__PURE__ */ Object.assign({}, ERROR_TEXTS, MAIL_TEXTS, PAGE_TEXTS);
