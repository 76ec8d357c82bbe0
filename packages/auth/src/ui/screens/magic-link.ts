// The page on which a user enters the code from the mail, and the one that the mail's link opens.
import { AccountsError } from '../../accounts/core/errors.ts';
import { button, buttonLink, codeField, form, link, profileFields } from '../components.ts';
import { html } from '../html.ts';
import type { Page, Screen, View } from '../page.ts';
import { askAgain, backToSignIn, endedLink, inspectLink, otherSessionWarning, requestOf } from './links.ts';

function askForCode(page: Page): View | URL {
  const { email, callbackUrl, remember, sessionId } = requestOf(page, page.exchange.savedToken('magic_link'));
  if (!email) return page.pageUrl('signIn');
  const again = { email, callbackUrl, remember: remember?.toString(), reauthenticate: sessionId && 'true' };
  return {
    title: page.text('page.mail.title'),
    lead: page.textWithEmail('page.magicLink.codeLead', email),
    body: form(
      page,
      'magic-link/finish',
      {},
      codeField(page, 'page.field.code'),
      button(page.text('page.continue')),
    ),
    footer: [
      html`<p>${page.text('page.mail.hint')}</p>`,
      form(page, 'magic-link', again, button(page.text('page.magicLink.again'), 'plain')),
      sessionId
        ? link(page.pageUrl('reauthenticate'), page.text('page.magicLink.otherWay'))
        : backToSignIn(page),
    ],
  };
}

/** Mail scanners open links, so only the button uses it up. */
async function confirmLink(page: Page, token: string): Promise<View> {
  const request = requestOf(page, token);
  const { sessionId, callbackUrl } = request;
  const inspected = await inspectLink(page, 'magic_link');
  if (inspected instanceof AccountsError) {
    const body = sessionId
      ? buttonLink(page.pageUrl('reauthenticate', { returnTo: callbackUrl }), page.text('page.error.retry'))
      : askAgain(page, 'magic-link', request);
    return endedLink(page, inspected, request, body, backToSignIn(page, callbackUrl));
  }

  const { email, hasAccount } = inspected;
  if (sessionId && sessionId !== (await page.exchange.optionalSession())?.id)
    return {
      title: page.text('page.reauthenticate.title'),
      lead: page.text('page.magicLink.otherBrowser'),
      explainsProblem: true,
    };
  const [title, lead, submit] = sessionId
    ? (['page.reauthenticate.title', 'page.signedInAs', 'page.continue'] as const)
    : hasAccount
      ? (['page.signIn.title', 'page.magicLink.linkLead', 'page.signIn.submit'] as const)
      : (['page.finishSignUp.title', 'page.finishSignUp.lead', 'page.finishSignUp.submit'] as const);
  const warning = await otherSessionWarning(page, email);
  const profile = !hasAccount && [profileFields(page, 'text'), profileFields(page, 'checkbox')];
  return {
    title: page.text(title),
    lead: page.textWithEmail(lead, email),
    body: [warning, form(page, 'magic-link/finish', { token }, profile, button(page.text(submit)))],
  };
}

export const magicLink: Screen = {
  page: 'magicLink',
  routes: ['magic-link'],
  render: (page) => (page.query.token ? confirmLink(page, page.query.token) : askForCode(page)),
};
