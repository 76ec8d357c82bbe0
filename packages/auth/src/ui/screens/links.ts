// A page checks its mailed link before it shows a form. For one that no longer works, it offers a new one.
import { AccountsError } from '../../accounts/core/errors.ts';
import { askFeatures, type LinkDescription, type LinkRequest } from '../../accounts/core/hooks.ts';
import { button, buttonLink, emailField, form, link } from '../components.ts';
import { type Content, html } from '../html.ts';
import type { Page, View } from '../page.ts';

/** Gives the error in place of the result, if it is the link that is at fault. */
export const orRejection = <Result>(page: Page, checking: Promise<Result>): Promise<Result | AccountsError> =>
  checking.catch((error) => {
    if (!(error instanceof AccountsError)) throw error;
    page.exchange.context.report(error);
    return error;
  });

/** @param kind That of the mail. A link of another kind is rejected. */
export function inspectLink(page: Page, kind: string): Promise<LinkDescription | AccountsError> {
  const { core, exchange, query } = page;
  const inspecting = askFeatures(core.hooks, async (feature) => {
    const link = await feature.inspectLink?.(query.token ?? '', exchange);
    return link?.kind === kind ? link : undefined;
  });
  return orRejection(page, inspecting);
}

/** What a token was asked for with, if that can still be read. */
export const requestOf = ({ core }: Page, token = ''): LinkRequest =>
  core.hooks.map((feature) => feature.peekAtLink?.(token)).find(Boolean) ?? {};

/** For a link that signs in as this email address, if someone else is signed in. */
export async function otherSessionWarning(page: Page, email: string): Promise<Content> {
  const current = (await page.exchange.optionalSession())?.account.email;
  return (
    current &&
    current !== email &&
    html`<p class="warning">${page.textWithEmail('page.replacesSession', current)}</p>`
  );
}

export const backToSignIn = (page: Page, returnTo = page.query.returnTo): Content =>
  link(page.pageUrl('signIn', { returnTo }), page.text('page.backToSignIn'));

/** A form that asks `route` for the same kind of link again. */
export function askAgain(page: Page, route: string, { email, callbackUrl, remember }: LinkRequest): Content {
  const returnTo = callbackUrl ?? page.query.returnTo;
  if (!page.site.has(route))
    return buttonLink(page.pageUrl('signIn', { returnTo }), page.text('page.backToSignIn'));
  const hidden = { returnTo, callbackUrl: returnTo, remember: remember?.toString() };
  return form(
    page,
    route,
    hidden,
    emailField(page, { value: email, autofocus: !email }),
    button(page.text('page.endedLink.again')),
  );
}

export function endedLink(
  page: Page,
  { code }: AccountsError,
  { email }: LinkRequest,
  body: Content,
  footer?: Content,
): View {
  const isAboutLink = ['expired', 'invalid_token'].includes(page.flash?.problem?.code ?? '');
  return {
    status: 400,
    title: page.text(code === 'expired' ? 'page.endedLink.expired' : 'page.endedLink.invalid'),
    lead: [
      page.text('page.endedLink.lead'),
      email && [' ', page.textWithEmail('page.endedLink.sentTo', email)],
    ],
    body,
    footer,
    explainsProblem: isAboutLink && !page.flash?.problem?.text,
  };
}
