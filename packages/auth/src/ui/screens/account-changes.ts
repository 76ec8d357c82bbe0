// Screens that add or change a way to sign in.
import { UNVERIFIED } from '../../accounts/core/users/credentials.ts';
import { MAX_NAME_LENGTH } from '../../accounts/features/passkeys/stored.ts';
import {
  accountName,
  button,
  emailField,
  field,
  newPasswordField,
  passkeyButton,
  userForm,
} from '../components.ts';
import { readUserAgent } from '../devices.ts';
import { html } from '../html.ts';
import type { Screen } from '../page.ts';
import { accountUrl, cancelFooter, recentSession } from './account-forms.ts';

export const changeEmail: Screen = {
  page: 'account',
  async render(page) {
    const session = await recentSession(page);
    const { email } = session.account;
    const isUnverified = UNVERIFIED.of(session.account);
    const input = { autocomplete: 'email', autofocus: true, value: isUnverified && email };
    return {
      title: page.text(isUnverified ? 'page.email.verifyTitle' : 'page.email.title'),
      lead: page.textWithEmail(isUnverified ? 'page.email.verifyLead' : 'page.email.lead', email),
      body: userForm(
        page,
        session,
        'email',
        { callbackUrl: page.query.returnTo ?? `${page.core.basePath}/account` },
        emailField(page, input, isUnverified ? 'page.field.email' : 'page.field.newEmail'),
        button(page.text('page.email.submit')),
      ),
      footer: cancelFooter(page, session),
    };
  },
};

export const changePassword: Screen = {
  page: 'account',
  routes: ['password'],
  async render(page) {
    const session = await recentSession(page);
    const { email, hash } = session.account;
    return {
      title: page.text(hash ? 'page.password.title' : 'page.password.setTitle'),
      lead: page.text('page.endsOtherSessions'),
      body: userForm(
        page,
        session,
        'password',
        {},
        accountName(email),
        newPasswordField(page, 'page.field.newPassword', true),
        button(page.text('page.password.submit')),
      ),
      footer: cancelFooter(page, session),
    };
  },
};

export const addPasskey: Screen = {
  page: 'account',
  routes: ['passkeys'],
  async render(page) {
    const session = await recentSession(page);
    const value = readUserAgent(page.exchange.context.client.userAgent).system;
    const input = { type: 'text', value, autocomplete: 'off', maxlength: MAX_NAME_LENGTH, autofocus: true };
    return {
      title: page.text('page.passkey.title'),
      lead: page.text('page.passkey.lead'),
      body: [
        html`<noscript><p class="info">${page.text('page.passkey.needsScript')}</p></noscript>`,
        html`<div class="needs-script">${userForm(
          page,
          session,
          'passkeys',
          {},
          field(page, 'name', page.text('page.passkey.name'), input, {
            hint: page.text('page.passkey.nameHint'),
          }),
          passkeyButton(page, 'passkeys', 'page.passkey.submit', 'primary'),
        )}</div>`,
      ],
      footer: cancelFooter(page, session),
    };
  },
};

export const linkProvider: Screen = {
  page: 'account',
  routes: ['providers'],
  async render(page) {
    const name = page.query.provider ?? '';
    if (!page.site.providers.includes(name)) return accountUrl(page);
    const session = await recentSession(page);
    const provider = page.providerLabel(name);
    return {
      title: page.text('page.provider.title', { provider }),
      lead: page.text('page.provider.lead', { provider }),
      body: userForm(
        page,
        session,
        `providers/${name}/link`,
        {},
        button(page.text('page.signIn.withProvider', { provider })),
      ),
      footer: cancelFooter(page, session),
    };
  },
};
