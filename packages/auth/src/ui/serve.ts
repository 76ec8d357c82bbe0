// Answers a GET of a screen. It changes nothing but the cookies in which our pages keep their own state.
import type { Exchange } from '../accounts/http/exchange.ts';
import { pageFor } from '../accounts/http/guard-redirects.ts';
import { redirect, shownError } from '../accounts/http/responses.ts';
import type { PlainResponse } from '../http/plain.ts';
import { buttonLink, link } from './components.ts';
import type { Flash } from './cookies.ts';
import { html } from './html.ts';
import { pageResponse } from './layout.ts';
import { Page, type Screen, type View } from './page.ts';
import type { Site } from './site.ts';

/** A proxy may hide the host that the browser asked for. This name in the query stops the redirect from repeating. */
const REDIRECTED = 'redirected';

/** Cookies and passkeys belong to one host, so a sign-in under any other name would not last. */
function isUnderOtherHost({ headers, core }: Exchange, asked: URL): boolean {
  const host = headers.get('x-forwarded-host')?.split(',')[0].trim() ?? headers.get('host') ?? asked.host;
  const own = new URL(core.url);
  const isCertainlyOwn =
    headers.get('sec-fetch-site') === 'same-origin' && headers.get('referer')?.startsWith(`${own.origin}/`);
  return host.toLowerCase() !== own.host && !isCertainlyOwn && !asked.searchParams.has(REDIRECTED);
}

/** A notice that is a page of its own. */
function noticeView(
  page: Page,
  { notice, values }: Flash,
  { title, next, isMail }: NonNullable<Flash['page']>,
): View {
  const lead =
    notice && html`<span role="status">${page.textWithEmail(notice, String(values?.email ?? ''))}</span>`;
  if (!isMail)
    return { title: page.text(title), lead, body: buttonLink(new URL(next), page.text('page.continue')) };
  const footer = html`<p>${page.text('page.mail.hint')}</p>${link(new URL(next), page.text('page.mail.again'))}`;
  return { title: page.text(title), lead, footer };
}

/** A detour for an error about the session, and a page for any other. */
function afterError(page: Page, error: unknown): View | URL {
  const { site, exchange } = page;
  const detour = pageFor(error);
  if (detour) {
    // An app's own page learns from the query why the last form failed.
    const isReady = page.core.readyPages.includes(detour);
    return page.pageUrl(detour, {
      returnTo: page.path,
      error: isReady ? undefined : page.flash?.problem?.code,
    });
  }
  exchange.context.report(error);
  const shown = shownError(error);
  if (shown.code === 'unexpected_identity' && site.screenAt(page.screenUrl('account'))) {
    site.cookies.flash.write(exchange, { screen: 'account', problem: { code: shown.code } });
    return page.screenUrl('account');
  }
  const canRetry = shown.status >= 500;
  return {
    status: shown.status,
    title: page.text('page.error.title'),
    lead: page.language.errorMessage(shown) ?? shown.message,
    body: canRetry
      ? buttonLink(page.url, page.text('page.error.retry'))
      : buttonLink(new URL(page.core.pages.home), page.text('page.backToApp')),
    // The last form may have made its change, and the user must still learn that.
    explainsProblem: true,
  };
}

export async function serve(
  site: Site,
  screen: Screen,
  name: string,
  exchange: Exchange,
): Promise<PlainResponse> {
  const { cookies } = site;
  const asked = new URL(exchange.toFetch().url);
  const flash = cookies.flash.read(exchange);
  const page = new Page(site, exchange, name, asked.searchParams, flash);
  if (isUnderOtherHost(exchange, asked))
    return redirect(page.screenUrl(name, { ...page.query, [REDIRECTED]: '1' }));

  const departure = flash?.fromProvider && cookies.departure.read(exchange);
  if (departure) {
    const from = new URL(departure.from);
    cookies.departure.clear(exchange);
    cookies.flash.write(exchange, {
      screen: site.screenAt(from) ?? name,
      problem: flash.problem,
      values: departure.values,
    });
    return redirect(from);
  }

  const ownPage = flash?.screen === name && flash.page;
  // Only for the user's language.
  if (ownPage) await exchange.context.bestEffort(exchange.optionalSession());
  const view = ownPage
    ? noticeView(page, flash, ownPage)
    : await (async () => screen.render(page))().catch((error) => afterError(page, error));
  // The flash goes along with a redirect to another screen, and ends anywhere else.
  if (!(view instanceof URL && site.screenAt(view))) cookies.flash.clear(exchange);
  return view instanceof URL ? redirect(view) : pageResponse(page, view);
}
