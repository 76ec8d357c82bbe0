import { checkOptions, checkRecord, checkString } from '@ids/internal';
import { ownPath } from '../http/return-to.ts';
import type { Pages } from './types.ts';

/** Each page's whole URL. */
export type PageUrls = Required<Pages>;

const DEFAULTS: PageUrls = {
  home: '/',
  signIn: '/sign-in',
  signUp: '/sign-up',
  finishSignUp: '/finish-sign-up',
  secondStep: '/second-step',
  forgot: '/forgot',
  reset: '/reset',
  finishEmail: '/finish-email',
  account: '/account',
};

/** @param origins The handler's own comes first. */
export function readPages(given: Pages, origins: string[]): PageUrls {
  const names = Object.keys(DEFAULTS) as (keyof Pages)[];
  checkOptions(checkRecord(given, 'pages'), 'pages', names);

  function urlOf(name: keyof Pages, base: string): string {
    const page = checkString(given[name] ?? DEFAULTS[name], `pages.${name}`);
    if (ownPath(page)) return new URL(page, base).href;
    if (URL.canParse(page) && origins.includes(new URL(page).origin)) return new URL(page).href;
    throw new TypeError(
      `pages.${name} must be a path such as '${DEFAULTS[name]}', or a URL whose origin is listed in origins`,
    );
  }

  const home = urlOf('home', origins[0]);
  return Object.fromEntries(names.map((name) => [name, urlOf(name, home)])) as PageUrls;
}
