import { showSetting } from '@ids/internal';
import type { Core } from '../accounts/core/core.ts';
import type { PageName } from '../accounts/core/pages.ts';
import type { Route } from '../accounts/features/feature.ts';
import { createCookies } from './cookies.ts';
import { OnceOnly } from './once-only.ts';
import { textOfLabel, type UiSettings } from './options.ts';

/** When the handler serves a screen. */
export interface Availability {
  /** The entry of `pages` that it belongs to. An app that names that page has none of its screens. */
  page: PageName;
  /** It is there only if one of these routes is. */
  routes?: string[];
}

const PROVIDER_NAMES = ['GitHub', 'GitLab', 'LinkedIn', 'SSO'];

/** What one handler's pages have in common: its features, and the screens that it serves. */
export class Site {
  readonly cookies: ReturnType<typeof createCookies>;
  readonly onceOnly: OnceOnly;
  /** The names of the OAuth providers. */
  readonly providers: string[];
  private readonly screens: Set<string>;

  constructor(
    readonly core: Core,
    readonly routes: Record<string, Route>,
    readonly settings: UiSettings,
    screens: Record<string, Availability>,
  ) {
    this.cookies = createCookies(core);
    this.onceOnly = new OnceOnly(core.store);
    this.providers = Object.keys(routes).flatMap((route) => /^providers\/([^/]+)$/.exec(route)?.[1] ?? []);
    for (const name of settings.providerLabels.keys())
      if (!this.providers.includes(name))
        throw new TypeError(`providerLabels has ${showSetting(name)}, but no provider has that name`);
    const isServed = ({ page, routes: needed }: Availability) =>
      core.readyPages.includes(page) && (needed?.some((route) => this.has(route)) ?? true);
    this.screens = new Set(Object.keys(screens).filter((name) => isServed(screens[name])));
    if (!settings.signUp) this.screens.delete('sign-up');
  }

  /** Whether the feature with this route is turned on. `providers` stands for any provider. */
  has(route: string): boolean {
    return route === 'providers' ? this.providers.length > 0 : Object.hasOwn(this.routes, route);
  }

  /** The name of the screen that we serve at this path or URL, if any. */
  screenAt(place: string | URL): string | undefined {
    const { basePath, origins } = this.core;
    if (typeof place !== 'string')
      return place.origin === origins[0] ? this.screenAt(place.pathname) : undefined;
    const name = place.startsWith(`${basePath}/`) ? place.slice(basePath.length + 1).replace(/\/$/, '') : '';
    return this.screens.has(name) ? name : undefined;
  }

  /** A file or a page that an option names. */
  urlOfOption(pathOrUrl: string): URL {
    return new URL(pathOrUrl, this.core.pages.home);
  }

  providerLabel(name: string, languageTag: string): string {
    const label = this.settings.providerLabels.get(name);
    if (label) return textOfLabel(label, languageTag);
    return (
      PROVIDER_NAMES.find((each) => each.toLowerCase() === name) ?? name[0].toUpperCase() + name.slice(1)
    );
  }
}
