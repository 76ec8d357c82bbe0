import { UI_PARTS, type UiParts } from '../accounts/http/ready-pages.ts';
import { PAGE_TEXTS } from '../locales/en/pages.ts';
import { findAsset } from './assets.ts';
import { formOrigin, respondToForm } from './forms.ts';
import { mailToHtml } from './mail.ts';
import { readUiOptions } from './options.ts';
import { missingField } from './profile.ts';
import { PAGE_PATHS, SCREENS } from './screens/list.ts';
import { serve } from './serve.ts';
import { Site } from './site.ts';
import type { Ui, UiOptions } from './types.ts';

/**
 * The ready pages and HTML mail. They need no framework, and all but passkeys works without script.
 * @example const accounts = createAccounts({ origin, secret, store, users, sendMail, ui: createUi() });
 */
export function createUi(options: UiOptions = {}): Ui {
  const settings = readUiOptions(options);
  const parts: UiParts = {
    settings: {
      paths: PAGE_PATHS,
      texts: PAGE_TEXTS,
      mailToHtml: (content, language, site) => mailToHtml(content, language, site, settings.logo),
      missingField: (profile, { tag }) => missingField(settings.fields, profile, tag),
    },
    createPages(core, routes) {
      const site = new Site(core, routes, settings, SCREENS);
      return {
        find(path) {
          const screen = site.screenAt(path);
          return screen
            ? (exchange) => serve(site, SCREENS[screen], screen, exchange)
            : findAsset(core, path);
        },
        isOwnForm: (fields) => formOrigin(site, fields) !== undefined,
        respond: (exchange, route, run) => respondToForm(site, exchange, route, run),
      };
    },
  };
  return { [Symbol.toStringTag]: 'Ui', [UI_PARTS]: parts } as Ui;
}
