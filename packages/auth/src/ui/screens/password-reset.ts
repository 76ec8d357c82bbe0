import { AccountsError } from '../../accounts/core/errors.ts';
import {
  accountName,
  button,
  checkbox,
  codeField,
  emailField,
  form,
  newPasswordField,
  rememberBox,
} from '../components.ts';
import { html } from '../html.ts';
import type { Screen } from '../page.ts';
import { askAgain, backToSignIn, endedLink, inspectLink, otherSessionWarning, requestOf } from './links.ts';

export const forgot: Screen = {
  page: 'forgot',
  routes: ['forgot'],
  async render(page) {
    const session = await page.exchange.optionalSession();
    return {
      title: page.text('page.forgot.title'),
      lead: page.text('page.forgot.lead'),
      body: form(
        page,
        'forgot',
        { callbackUrl: page.query.returnTo },
        emailField(page, { value: session?.account.email, autofocus: true }),
        button(page.text('page.forgot.submit')),
      ),
      footer: backToSignIn(page),
    };
  },
};

export const reset: Screen = {
  page: 'reset',
  routes: ['reset'],
  async render(page) {
    const { site, core } = page;
    const { token } = page.query;
    if (!token) return (await page.exchange.optionalSession()) ? page.destination() : page.pageUrl('forgot');
    const link = await inspectLink(page, 'reset');
    if (link instanceof AccountsError) {
      const request = requestOf(page, token);
      return endedLink(
        page,
        link,
        request,
        askAgain(page, 'forgot', request),
        backToSignIn(page, request.callbackUrl),
      );
    }

    const warning = await otherSessionWarning(page, link.email);
    const [passkeys, providers] = [site.has('passkeys'), site.has('providers')];
    const others = passkeys && providers ? 'Both' : passkeys ? 'Passkeys' : providers && 'Providers';
    const canKeep = others && !link.isUnverified;
    const effects = [
      page.text('page.reset.endsSessions'),
      core.hooks.some((feature) => feature.revokeAccess) && page.text('page.reset.endsApiKeys'),
      others && page.text(`page.reset.removes${others}`),
    ];
    const code = { class: undefined, inputmode: undefined, autofocus: false };
    return {
      title: page.text('page.reset.title'),
      lead: page.textWithEmail('page.reset.lead', link.email),
      body: [
        warning,
        form(
          page,
          'reset',
          { token },
          accountName(link.email),
          newPasswordField(page, 'page.field.newPassword', true),
          link.codeRequired && codeField(page, 'page.field.code', code, page.text('page.reset.codeHint')),
          html`<p class="info">${effects.filter(Boolean).join(' ')}</p>`,
          canKeep && checkbox(page, 'keep', page.text(`page.reset.keep${others}`)),
          rememberBox(page),
          button(page.text('page.reset.submit')),
        ),
      ],
    };
  },
};
