import type { Catalogue } from '../types.ts';
import { ERROR_TEXTS } from './errors.ts';
import { MAIL_TEXTS } from './mail.ts';
import { PAGE_TEXTS } from './pages.ts';

/** Our own words. The handler has them already, so you need this only as the start of a translation. */
export const en: Catalogue = /* @__PURE__ */ Object.assign({}, ERROR_TEXTS, MAIL_TEXTS, PAGE_TEXTS);
