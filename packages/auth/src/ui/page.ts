import { createToken, hashToken } from '@ids/token';
import type { Core } from '../accounts/core/core.ts';
import type { Language, TextValues } from '../accounts/core/languages/language.ts';
import type { PageName } from '../accounts/core/pages.ts';
import { urlOfPath } from '../accounts/core/pages.ts';
import type { Session } from '../accounts/core/sessions.ts';
import type { Exchange } from '../accounts/http/exchange.ts';
import { withQuery } from '../accounts/http/responses.ts';
import { AuthError } from '../errors/auth-error.ts';
import { ownPath } from '../http/return-to.ts';
import type { TextKey } from '../locales/types.ts';
import type { Flash, TypedValues } from './cookies.ts';
import { type Content, type Html, html } from './html.ts';
import type { Availability, Site } from './site.ts';

/** What a screen shows, inside the layout that all have. */
export interface View {
  title: string;
  lead?: Content;
  body?: Content;
  /** Other ways on, under the main action. */
  footer?: Content;
  isWide?: boolean;
  /** It says what went wrong itself, so the error of the last form is left out. */
  explainsProblem?: boolean;
  status?: number;
}

/** One thing that a user can look at. Most pages have one, and the account page has one for each change. */
export interface Screen extends Availability {
  /** Gives a view, or the URL to go to instead. It may throw what a route would for a missing or stale session. */
  render(page: Page): Promise<View | URL> | View | URL;
}

/** The only names that a screen reads from its query. None of them is ever shown as text. */
const QUERY_NAMES = ['token', 'returnTo', 'id', 'provider', 'recovery', 'user'] as const;

/** Names a user in a URL. Their id may be their email address. */
export const userKeyOf = ({ account }: Session): string => hashToken(account.id, 'page').slice(0, 12);

/** No text of the catalogue has it. */
const SEPARATOR = '\0';

/** One request for a screen. */
export class Page {
  readonly core: Core;
  readonly query: { [Name in (typeof QUERY_NAMES)[number]]?: string };
  /** This screen's own URL, with that query alone. */
  readonly url: URL;
  /** What the user entered in this screen's form, if that has just failed. */
  readonly typed: TypedValues;
  /** Tells a second click on one of this page's forms from a new try. */
  readonly id = createToken();
  private chosenLanguage: Language | undefined;

  constructor(
    readonly site: Site,
    readonly exchange: Exchange,
    screen: string,
    search: URLSearchParams,
    readonly flash: Flash | undefined,
  ) {
    this.core = site.core;
    this.query = Object.fromEntries(QUERY_NAMES.map((name) => [name, search.get(name) || undefined]));
    this.query.returnTo = ownPath(this.query.returnTo);
    this.url = this.screenUrl(screen, this.query);
    this.typed = (flash?.screen === screen && flash.problem && flash.values) || this.takeDraft() || {};
  }

  /** What the user had typed here before they were asked to reauthenticate. */
  private takeDraft(): TypedValues | undefined {
    const { draft } = this.site.cookies;
    const { from, values } = draft.read(this.exchange) ?? {};
    if (from !== this.url.href) return;
    draft.clear(this.exchange);
    return values;
  }

  /** @throws AuthError `unexpected_identity` if the link to this screen was made for another user, as in an old tab. */
  async session(): Promise<Session> {
    const session = await this.exchange.session();
    if ((this.query.user ?? userKeyOf(session)) === userKeyOf(session)) return session;
    throw new AuthError('unexpected_identity');
  }

  /** A screen reads its session first, so that a signed-in user gets their own language. */
  get language(): Language {
    this.chosenLanguage ??= this.exchange.language();
    return this.chosenLanguage;
  }

  text(key: TextKey, values?: TextValues): string {
    return this.language.text(key, values);
  }

  /** A text with markup in place of one placeholder. */
  textWith(key: TextKey, placeholder: string, markup: Html): Content {
    const [first, ...rest] = this.text(key, { [placeholder]: SEPARATOR }).split(SEPARATOR);
    return [first, rest.map((part) => [markup, part])];
  }

  textWithEmail(key: TextKey, email: string): Content {
    return this.textWith(key, 'email', html`<strong>${email}</strong>`);
  }

  /** Another page, ours or the app's. It keeps the way back. */
  pageUrl(name: PageName, query: Record<string, string | undefined> = {}): URL {
    return withQuery(this.core.pages[name], { returnTo: this.query.returnTo, ...query });
  }

  screenUrl(screen: string, query: Record<string, string | undefined> = {}): URL {
    return withQuery(`${this.core.url}/${screen}`, query);
  }

  /** This screen as a `returnTo`. */
  get path(): string {
    return this.url.pathname + this.url.search;
  }

  /** Where the user wanted to go. */
  destination(otherwise: PageName = 'home'): URL {
    const { returnTo } = this.query;
    return returnTo ? urlOfPath(this.core, returnTo) : new URL(this.core.pages[otherwise]);
  }

  providerLabel(name: string): string {
    return this.site.providerLabel(name, this.language.tag);
  }
}
