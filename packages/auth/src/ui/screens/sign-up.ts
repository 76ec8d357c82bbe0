import { AccountsError } from '../../accounts/core/errors.ts';
import { askFeatures, type SignUpGrant } from '../../accounts/core/hooks.ts';
import { isInvitationToken } from '../../accounts/features/invitations/records.ts';
import { errorTextOf } from '../../errors/error-text.ts';
import {
  accountName,
  alternatives,
  button,
  buttonLink,
  emailField,
  firstToFill,
  form,
  link,
  newPasswordField,
  profileFields,
  providerButton,
  rememberBox,
} from '../components.ts';
import { html } from '../html.ts';
import type { Page, Screen, View } from '../page.ts';
import { endedInvitation } from './confirmations.ts';
import { askAgain, backToSignIn, endedLink, orRejection, otherSessionWarning, requestOf } from './links.ts';

/** Anyone can sign up through one of these. */
export const SIGN_UP_ROUTES = ['sign-up', 'magic-link', 'providers'];

/** Without passwords, a magic link signs a new user up. */
const mailRouteOf = ({ site }: Page): string => (site.has('sign-up') ? 'sign-up' : 'magic-link');

export const signUp: Screen = {
  page: 'signUp',
  routes: SIGN_UP_ROUTES,
  render(page) {
    const route = mailRouteOf(page);
    const byMail = page.site.has(route);
    const providers = page.site.providers.map((name, at) =>
      providerButton(page, name, byMail || at > 0 ? 'secondary' : 'primary'),
    );
    const content = byMail
      ? [
          emailField(page, { autofocus: true }),
          button(page.text('page.continue')),
          alternatives(page, providers),
        ]
      : providers;
    return {
      title: page.text('page.signUp.title'),
      lead: byMail && page.text('page.signUp.lead'),
      body: form(page, route, { callbackUrl: page.query.returnTo }, content),
      footer: html`<p>${page.text('page.signUp.hasAccount')} ${link(page.pageUrl('signIn'), page.text('page.signIn.submit'))}</p>`,
    };
  },
};

async function openGrant({ core, exchange }: Page, token: string): Promise<SignUpGrant> {
  const grant = await askFeatures(core.hooks, (feature) => feature.openSignUp?.(token, exchange));
  await grant.check();
  return grant;
}

function cannotSignUp(page: Page, token: string, error: AccountsError): View | URL {
  if (error.page === 'invitation') return page.pageUrl('invitation', { token });
  if (isInvitationToken(token)) return endedInvitation(page, error);
  const request = requestOf(page, token);
  const text = errorTextOf(error);
  const isAboutLink = (error.code === 'expired' || error.code === 'invalid_token') && !text;
  if (isAboutLink)
    return endedLink(
      page,
      error,
      request,
      page.site.settings.signUp && askAgain(page, mailRouteOf(page), request),
      backToSignIn(page, request.callbackUrl),
    );
  const hasAccount = error.code === 'email_taken';
  return {
    status: error.status,
    title: page.text(hasAccount ? 'page.finishSignUp.hasAccount' : 'page.error.title'),
    lead:
      hasAccount && request.email
        ? page.textWithEmail('page.finishSignUp.hasAccountLead', request.email)
        : page.language.errorMessage({ code: error.code, text }),
    body: buttonLink(
      page.pageUrl('signIn', { returnTo: request.callbackUrl ?? page.query.returnTo }),
      page.text('page.signIn.submit'),
    ),
    explainsProblem: true,
  };
}

export const finishSignUp: Screen = {
  page: 'finishSignUp',
  async render(page) {
    const token = page.query.token ?? page.exchange.savedToken('profile_required');
    if (!token) return page.pageUrl('signIn');
    const grant = await orRejection(page, openGrant(page, token));
    if (grant instanceof AccountsError) return cannotSignUp(page, token, grant);
    const { email, passwordRequired, profile, remember } = grant;
    const warning = await otherSessionWarning(page, email);
    const texts = page.site.settings.fields
      .filter(({ type }) => type === 'text')
      .map(({ name }) => `profile.${name}`);
    const focus = firstToFill(page, ...texts, ...(passwordRequired ? ['password'] : []));
    return {
      title: page.text('page.finishSignUp.title'),
      lead: page.textWithEmail(grant.source ? 'page.finishSignUp.invited' : 'page.finishSignUp.lead', email),
      body: [
        warning,
        form(
          page,
          'sign-up/finish',
          // In the form, so that an old tab cannot finish another sign-up than the one that it names.
          { token },
          accountName(email),
          profileFields(page, 'text', focus, profile),
          passwordRequired && newPasswordField(page, 'page.field.password', focus === 'password'),
          profileFields(page, 'checkbox'),
          rememberBox(page, remember),
          button(page.text('page.finishSignUp.submit')),
        ),
      ],
    };
  },
};
