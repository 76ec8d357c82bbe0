// Signing in, its second factor, and reauthentication.
import { rejectIfImpersonated } from '../../accounts/core/session-rules.ts';
import {
  accountName,
  alternatives,
  button,
  codeField,
  currentPasswordField,
  emailField,
  firstToFill,
  form,
  link,
  otherButton,
  passkeyButton,
  providerButton,
  rememberBox,
  userForm,
} from '../components.ts';
import { type Content, html } from '../html.ts';
import type { Page, Screen } from '../page.ts';
import { SIGN_UP_ROUTES } from './sign-up.ts';

/** What a form offers. */
interface Methods {
  password: boolean;
  magicLink: boolean;
  passkey: boolean;
  providers: string[];
}

/** The first way is the main action. All are in one form, so that "Keep me signed in" counts for each. */
function signInButtons(
  page: Page,
  { password, magicLink, passkey, providers }: Methods,
  submit: string,
  byMail: string,
): Content {
  const ways: ((kind: string) => Content)[] = [
    ...(password ? [(kind: string) => button(submit, kind)] : []),
    ...(magicLink
      ? [(kind: string) => (password ? otherButton(page, 'magic-link', byMail) : button(byMail, kind))]
      : []),
    ...providers.map((name) => (kind: string) => providerButton(page, name, kind)),
    ...(passkey
      ? [(kind: string) => passkeyButton(page, 'sign-in/passkey', 'page.signIn.withPasskey', kind)]
      : []),
  ];
  const [main, ...others] = ways.map((way, at) => way(at === 0 ? 'primary' : 'secondary'));
  const needsScript =
    passkey &&
    ways.length === 1 &&
    html`<noscript><p class="hint">${page.text('page.passkey.needsScript')}</p></noscript>`;
  return [main, needsScript, alternatives(page, others, passkey && others.length === 1)];
}

export const signIn: Screen = {
  page: 'signIn',
  async render(page) {
    const { site } = page;
    // A redirect could loop with an app that does not see this session. And the user may want another account.
    const session = await page.exchange.optionalSession();
    const methods = {
      password: site.has('sign-in'),
      magicLink: site.has('magic-link'),
      passkey: site.has('sign-in/passkey'),
      providers: site.providers,
    };
    const focus = firstToFill(page, 'email', ...(methods.password ? ['password'] : []));
    const autocomplete = methods.passkey ? 'username webauthn' : 'username';
    return {
      title: page.text('page.signIn.title'),
      body: [
        session &&
          html`<p class="info">${page.textWithEmail('page.signedInAs', session.account.email)} ${link(page.destination(), page.text('page.continue'))}</p>`,
        form(
          page,
          methods.password ? 'sign-in' : 'magic-link',
          { callbackUrl: page.query.returnTo },
          (methods.password || methods.magicLink) &&
            emailField(page, { autocomplete, autofocus: focus === 'email' }),
          methods.password && currentPasswordField(page, focus === 'password'),
          rememberBox(page),
          signInButtons(
            page,
            methods,
            page.text('page.signIn.submit'),
            page.text('page.signIn.withMagicLink'),
          ),
        ),
      ],
      footer:
        site.settings.signUp &&
        SIGN_UP_ROUTES.some((route) => site.has(route)) &&
        html`<p>${page.text('page.signIn.noAccount')} ${link(page.pageUrl('signUp'), page.text('page.signUp.submit'))}</p>`,
    };
  },
};

export const secondStep: Screen = {
  page: 'secondStep',
  render(page) {
    if (!page.exchange.savedToken('second_step')) return page.pageUrl('signIn');
    const { recovery, returnTo } = page.query;
    const code = recovery
      ? codeField(page, 'page.field.recoveryCode', {
          class: undefined,
          inputmode: undefined,
          autocomplete: 'off',
        })
      : codeField(page, 'page.field.code');
    const otherKind = page.screenUrl('second-step', { returnTo, recovery: recovery ? undefined : '1' });
    return {
      title: page.text('page.secondStep.title'),
      lead: page.text(recovery ? 'page.secondStep.recoveryLead' : 'page.secondStep.lead'),
      body: form(page, 'second-step', {}, code, button(page.text('page.continue'))),
      footer: [
        link(otherKind, page.text(recovery ? 'page.secondStep.useApp' : 'page.secondStep.useRecoveryCode')),
        link(page.pageUrl('signIn'), page.text('page.backToSignIn')),
      ],
    };
  },
};

export const reauthenticate: Screen = {
  page: 'reauthenticate',
  async render(page) {
    const { site, core } = page;
    const session = await page.exchange.optionalSession();
    if (!session) return page.pageUrl('signIn');
    rejectIfImpersonated(session);
    const { user, hasPassword, passkeys, providers } = await core.descriptions.ofUser(session.account);
    const methods = {
      password: hasPassword,
      magicLink: site.has('magic-link'),
      passkey: site.has('sign-in/passkey') && passkeys.length > 0,
      providers: providers.filter((name) => site.providers.includes(name)),
    };
    return {
      title: page.text('page.reauthenticate.title'),
      lead: page.textWithEmail('page.reauthenticate.lead', user.email),
      body: userForm(
        page,
        session,
        methods.password ? 'sign-in' : 'magic-link',
        { reauthenticate: 'true', callbackUrl: page.query.returnTo },
        methods.password && [accountName(user.email), currentPasswordField(page, true)],
        signInButtons(
          page,
          methods,
          page.text('page.continue'),
          page.text('page.reauthenticate.withMagicLink'),
        ),
      ),
      // A new sign-in is recent too. That helps a user whose provider cannot reauthenticate.
      footer: link(page.pageUrl('signIn'), page.text('page.reauthenticate.signInAgain')),
    };
  },
};
