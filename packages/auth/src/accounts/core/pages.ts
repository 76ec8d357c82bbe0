import { checkOptions, checkRecord, checkString } from '@ids/internal';
import { ownPath } from '../../http/return-to.ts';
import type { Pages } from '../types.ts';

export type PageName = keyof Pages;

/** Each page's whole URL. */
export type PageUrls = Required<Pages>;

/**
 * @param defaults The path of every page.
 * @param origins The handler's own comes first.
 * @param ready The URLs of the ready pages, which come before the defaults.
 */
export function readPages(given: Pages, defaults: Pages, origins: string[], ready: Pages): PageUrls {
  const names = Object.keys(defaults) as PageName[];
  checkOptions(checkRecord(given, 'pages'), 'pages', names);

  function urlOf(name: PageName, base: string): string {
    const page = checkString((given[name] ?? ready[name] ?? defaults[name]) as string, `pages.${name}`);
    if (ownPath(page)) return new URL(page, base).href;
    if (URL.canParse(page) && origins.includes(new URL(page).origin)) return new URL(page).href;
    throw new TypeError(
      `pages.${name} must be a path such as '${defaults[name]}', or a URL whose origin is listed in origins`,
    );
  }

  const home = urlOf('home', origins[0]);
  return Object.fromEntries(names.map((name) => [name, urlOf(name, home)])) as PageUrls;
}

interface Site {
  pages: PageUrls;
  /** The handler's own. */
  url: string;
  basePath: string;
  hasUi: boolean;
}

/** Where a `returnTo` leads. It is a path on the origin of `home`, unless it is that of a ready page. */
export const urlOfPath = ({ pages, url, basePath, hasUi }: Site, path: string): URL =>
  new URL(path, hasUi && path.startsWith(`${basePath}/`) ? url : pages.home);

/** The `returnTo` that leads to this page, if there is one. */
export function pathOfPage(site: Site, page: URL): string | undefined {
  const path = page.href.slice(page.origin.length);
  return urlOfPath(site, path).origin === page.origin ? path : undefined;
}
