// The overview of an account. Each change that needs a recent sign-in has a screen of its own.
import type { UserDescription } from '../../accounts/core/descriptions.ts';
import { requireTwoFactor } from '../../accounts/core/session-rules.ts';
import type { Session } from '../../accounts/core/sessions.ts';
import { UNSAVED_CODES } from '../../accounts/features/totp/unsaved-codes.ts';
import type { UserSession } from '../../accounts/method-types.ts';
import type { TextKey } from '../../locales/types.ts';
import { button, link, signOutButton, time, userForm } from '../components.ts';
import { readUserAgent } from '../devices.ts';
import { type Content, html } from '../html.ts';
import { type Page, type Screen, userKeyOf, type View } from '../page.ts';
import { hasNoWayIn } from '../reminders.ts';
import { signInPath } from './account-forms.ts';

/** No more are listed. A last row counts them all, and ends them all. */
const MAX_DEVICES = 20;

interface Row {
  title: string;
  detail?: Content;
  /** Where each button leads, by its label. */
  links?: { [Label in TextKey]?: URL | false };
  more?: Content;
}

/** The screen for a change. It is for this user alone, and it leads back here. */
const changeUrl = (page: Page, session: Session, screen: string, query?: Record<string, string>): URL =>
  page.screenUrl(screen, { ...query, user: userKeyOf(session), returnTo: page.query.returnTo && page.path });

/** Many buttons have the same label, so a screen reader also gets the row's title. */
const labelFor = (label: string, title: string) => ({ 'aria-label': `${label}: ${title}` });

function row(page: Page, { title, detail, links = {}, more }: Row): Content {
  const buttons = Object.entries(links).map(([key, url]) => {
    const label = page.text(key as TextKey);
    return url && link(url, label, { class: 'button secondary', ...labelFor(label, title) });
  });
  return html`<li><div class="about"><b>${title}</b>${detail && html`<span>${detail}</span>`}</div><div class="actions">${buttons}${more}</div></li>`;
}

const section = (page: Page, title: TextKey, rows: (Row | false)[]): Content =>
  html`<section><h2>${page.text(title)}</h2><ul class="rows">${rows.map((each) => each && row(page, each))}</ul></section>`;

function signInRows(
  page: Page,
  { user, emailVerified, hasPassword, providers }: UserDescription,
  session: Session,
): (Row | false)[] {
  const permanent = page.core.hooks.flatMap((feature) => feature.permanentProviders?.(session.account) ?? []);
  return [
    {
      title: page.text('page.field.email'),
      detail: emailVerified ? user.email : page.text('page.account.unverified', { email: user.email }),
      links: {
        [emailVerified ? 'page.account.change' : 'page.account.verify']: changeUrl(
          page,
          session,
          'account/email',
        ),
      },
    },
    page.site.has('password') && {
      title: page.text('page.field.password'),
      detail: page.text(hasPassword ? 'page.account.hasPassword' : 'page.account.noPassword'),
      links: {
        [hasPassword ? 'page.account.change' : 'page.account.setUp']: changeUrl(
          page,
          session,
          'account/password',
        ),
      },
    },
    ...page.site.providers.map((provider) => {
      const isLinked = providers.includes(provider);
      return {
        title: page.providerLabel(provider),
        detail: page.text(isLinked ? 'page.account.linked' : 'page.account.notLinked'),
        links: {
          'page.account.link': !isLinked && changeUrl(page, session, 'account/provider', { provider }),
          'page.account.unlink':
            isLinked &&
            !permanent.includes(provider) &&
            changeUrl(page, session, 'account/provider/remove', { provider }),
        },
      };
    }),
  ];
}

function twoFactorRows(page: Page, { totp, recoveryCodes }: UserDescription, session: Session): Row[] {
  const title = page.text('page.account.authenticator');
  if (!totp)
    return [
      {
        title,
        detail: page.text('page.account.totpOff'),
        links: {
          'page.account.setUp': page.pageUrl('twoFactor', { returnTo: page.path, user: userKeyOf(session) }),
        },
      },
    ];
  const links = {
    'page.account.replace': changeUrl(page, session, 'account/authenticator'),
    'page.account.turnOff':
      !page.core.policy.requiresTwoFactor(session.account) &&
      changeUrl(page, session, 'account/authenticator/remove'),
  };
  return [
    { title, detail: page.text('page.account.totpOn'), links },
    {
      title: page.text('page.account.recoveryCodes'),
      detail: page.text('page.account.codesLeft', { count: recoveryCodes }),
      links: { 'page.account.replace': changeUrl(page, session, 'account/recovery-codes') },
    },
  ];
}

function passkeyRows(page: Page, { passkeys }: UserDescription, session: Session): Row[] {
  return [
    ...passkeys.map(({ id, name, createdAt, lastUsedAt }) => ({
      title: name ?? page.text('page.account.unnamedPasskey'),
      detail: time(
        page,
        lastUsedAt ? 'page.account.lastUsed' : 'page.account.added',
        new Date(lastUsedAt ?? createdAt),
      ),
      links: { 'page.account.remove': changeUrl(page, session, 'account/passkey/remove', { id }) },
    })),
    {
      title: page.text('page.account.newPasskey'),
      detail: page.text('page.passkey.lead'),
      links: { 'page.account.add': changeUrl(page, session, 'account/passkey') },
    },
  ];
}

function deviceName(page: Page, { userAgent, method }: UserSession): string {
  if (method === 'impersonation') return page.text('page.account.supportSession');
  const { browser, system } = readUserAgent(userAgent);
  if (browser && system) return page.text('page.account.device', { browser, system });
  return browser ?? system ?? page.text('page.account.unknownDevice');
}

function deviceRows(page: Page, devices: UserSession[], session: Session): (Row | false)[] {
  const signOut = page.text('page.account.signOut');
  const endButton = (title: string, which: Record<string, string>) =>
    userForm(
      page,
      session,
      'sessions/end',
      { ...which, returnTo: page.path },
      button(signOut, 'secondary', labelFor(signOut, title)),
    );
  const current = devices.find(({ id }) => id === session.id);
  const others = devices.filter((each) => each !== current).sort((a, b) => +b.lastSeenAt - +a.lastSeenAt);
  const all = page.text('page.account.otherDevices');
  return [
    {
      title: current ? deviceName(page, current) : page.text('page.account.unknownDevice'),
      detail: page.text('page.account.thisDevice'),
      more: signOutButton(page, 'page.account.signOut', 'secondary', signInPath(page)),
    },
    ...others.slice(0, MAX_DEVICES).map((device) => {
      const title = deviceName(page, device);
      return {
        title,
        detail: time(page, 'page.account.lastActive', device.lastSeenAt),
        more: endButton(title, { id: device.id }),
      };
    }),
    others.length > 1 && {
      title: all,
      detail: page.text('page.account.otherDeviceCount', { count: others.length }),
      more: endButton(all, { others: 'true' }),
    },
  ];
}

/** Such a session can change nothing, and sees no credentials. */
const impersonationView = (page: Page, session: Session): View => ({
  title: page.text('page.impersonation.title'),
  lead: page.textWithEmail('page.impersonation.lead', session.account.email),
  body: userForm(page, session, 'impersonation/end', {}, button(page.text('page.impersonation.submit'))),
  footer: link(page.destination(), page.text('page.backToApp')),
});

export const account: Screen = {
  page: 'account',
  async render(page) {
    const { site, core } = page;
    const session = await page.exchange.session();
    if (session.actor) return impersonationView(page, session);
    requireTwoFactor(session);
    const user = await core.descriptions.ofUser(session.account);
    const devices = await core.descriptions.ofSessions(session.account);
    const deletion = {
      title: page.text('page.delete.submit'),
      detail: page.text('page.account.deleteDetail'),
      links: { 'page.account.delete': changeUrl(page, session, 'account/delete') },
    };
    return {
      title: page.text('page.account.title'),
      isWide: true,
      body: [
        hasNoWayIn(core, session.account) &&
          !session.data.method?.startsWith('custom:') &&
          html`<p class="warning">${page.text('page.account.noWayIn')}</p>`,
        UNSAVED_CODES.of(session.account) &&
          html`<p class="warning">${page.text('page.codes.neverSaved')} ${link(changeUrl(page, session, 'account/recovery-codes'), page.text('page.codes.get'))}</p>`,
        section(page, 'page.account.signingIn', signInRows(page, user, session)),
        site.has('passkeys') && section(page, 'page.account.passkeys', passkeyRows(page, user, session)),
        section(page, 'page.secondStep.title', twoFactorRows(page, user, session)),
        section(page, 'page.account.devices', deviceRows(page, devices, session)),
        site.has('delete') && section(page, 'page.account.leaving', [deletion]),
      ],
      footer: link(page.destination(), page.text('page.backToApp')),
    };
  },
};
