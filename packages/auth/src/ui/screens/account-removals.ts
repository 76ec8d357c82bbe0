// Screens that ask before something is removed, and say what that ends.

import type { UserDescription } from '../../accounts/core/descriptions.ts';
import type { Session } from '../../accounts/core/sessions.ts';
import type { TextKey } from '../../locales/types.ts';
import { button, buttonLink, userForm } from '../components.ts';
import { type Content, html } from '../html.ts';
import type { Page, Screen, View } from '../page.ts';
import { accountUrl, cancelFooter, recentSession, signInPath } from './account-forms.ts';

interface Removal {
  title: string;
  lead: Content;
  route: string;
  hidden?: Record<string, string | undefined>;
  submit: TextKey;
  warning?: string;
}

function ask(
  page: Page,
  session: Session,
  { title, lead, route, hidden = {}, submit, warning }: Removal,
): View {
  return {
    title,
    lead,
    body: [
      warning && html`<p class="warning">${warning}</p>`,
      userForm(page, session, route, hidden, button(page.text(submit), 'danger')),
    ],
    footer: cancelFooter(page, session),
  };
}

/** For a passkey or a provider. If it is the user's last way in, they are warned, or else it cannot be removed. */
function askAboutWayIn(page: Page, session: Session, user: UserDescription, removal: Removal): View {
  const { site } = page;
  const passkeys = site.has('passkeys') ? user.passkeys.length : 0;
  const providers = user.providers.filter((name) => site.providers.includes(name)).length;
  const hasOthers = user.hasPassword || site.has('magic-link') || session.data.method?.startsWith('custom:');
  if (hasOthers || passkeys + providers > 1) return ask(page, session, removal);
  if (site.has('forgot'))
    return ask(page, session, { ...removal, warning: page.text('page.remove.lastWayIn') });
  const body = buttonLink(accountUrl(page), page.text('page.account.title'));
  return { title: removal.title, lead: page.text('error.onlyWayIn'), body, explainsProblem: true };
}

export const removePasskey: Screen = {
  page: 'account',
  routes: ['passkeys'],
  async render(page) {
    const session = await recentSession(page);
    const user = await page.core.descriptions.ofUser(session.account);
    const passkey = user.passkeys.find(({ id }) => id === page.query.id);
    if (!passkey) return accountUrl(page);
    const label = passkey.name ?? page.text('page.account.unnamedPasskey');
    return askAboutWayIn(page, session, user, {
      title: page.text('page.remove.passkeyTitle'),
      lead: `${page.text('page.remove.passkeyLead', { label })} ${page.text('page.endsOtherSessions')}`,
      route: 'passkeys/remove',
      hidden: { id: passkey.id },
      submit: 'page.remove.passkeySubmit',
    });
  },
};

export const removeProvider: Screen = {
  page: 'account',
  routes: ['providers'],
  async render(page) {
    const session = await recentSession(page);
    const user = await page.core.descriptions.ofUser(session.account);
    const name = page.query.provider ?? '';
    if (!user.providers.includes(name) || !page.site.providers.includes(name)) return accountUrl(page);
    const provider = page.providerLabel(name);
    return askAboutWayIn(page, session, user, {
      title: page.text('page.remove.providerTitle', { provider }),
      lead: `${page.text('page.remove.providerLead', { provider })} ${page.text('page.endsOtherSessions')}`,
      route: `providers/${name}/remove`,
      submit: 'page.account.unlink',
    });
  },
};

export const removeTotp: Screen = {
  page: 'account',
  async render(page) {
    const { policy } = page.core;
    const session = await recentSession(page);
    if (!policy.secondFactorOf(session.account) || policy.requiresTwoFactor(session.account))
      return accountUrl(page);
    return ask(page, session, {
      title: page.text('page.remove.totpTitle'),
      lead: `${page.text('page.remove.totpLead')} ${page.text('page.endsOtherSessions')}`,
      route: 'totp/remove',
      submit: 'page.account.turnOff',
    });
  },
};

export const deleteAccount: Screen = {
  page: 'account',
  routes: ['delete'],
  async render(page) {
    const session = await recentSession(page);
    return ask(page, session, {
      title: page.text('page.delete.title'),
      lead: page.textWithEmail('page.delete.lead', session.account.email),
      route: 'delete',
      hidden: { returnTo: signInPath(page) },
      submit: 'page.delete.submit',
    });
  },
};
