// Setting up an authenticator app.
import { rejectIfImpersonated, requireTwoFactor } from '../../accounts/core/session-rules.ts';
import type { Session } from '../../accounts/core/sessions.ts';
import { UNSAVED_CODES } from '../../accounts/features/totp/unsaved-codes.ts';
import { button, buttonLink, codeField, signOutButton, userForm } from '../components.ts';
import type { Enrolment } from '../cookies.ts';
import { html } from '../html.ts';
import type { Page, Screen, View } from '../page.ts';
import { qrCode } from '../qr-code.ts';
import { cancelFooter, signInPath } from './account-forms.ts';
import { codesView, newCodesView } from './recovery-codes.ts';

/** The route `totp` stores nothing, so a GET may run it. It asks for a recent sign-in. */
async function enrolmentFor({ site, exchange }: Page, { id: sessionId }: Session): Promise<Enrolment> {
  const begun = site.cookies.enrolment.read(exchange);
  if (begun?.sessionId === sessionId) return begun;
  const { data } = (await site.routes.totp.run(exchange.context, exchange)) as {
    data: Omit<Enrolment, 'sessionId'>;
  };
  const enrolment = { ...data, sessionId };
  site.cookies.enrolment.write(exchange, enrolment);
  return enrolment;
}

async function setUp(page: Page, session: Session, replaces: boolean): Promise<View> {
  const { uri, key, pending } = await enrolmentFor(page, session);
  const isRequired = session.missingFactor === 'authenticator';
  return {
    title: page.text(replaces ? 'page.twoFactor.replaceTitle' : 'page.twoFactor.title'),
    lead: page.text(
      isRequired
        ? 'page.twoFactor.required'
        : replaces
          ? 'page.twoFactor.replaceLead'
          : 'page.twoFactor.lead',
    ),
    body: [
      html`<p class="step">${page.text('page.twoFactor.scan')}</p>${qrCode(uri, page.text('page.twoFactor.qrCode'))}`,
      html`<p class="hint center">${page.text('page.twoFactor.orKey')}</p><p class="key"><code>${key.match(/.{1,4}/g)?.map((group) => html`<span>${group}</span>`)}</code></p>`,
      userForm(
        page,
        session,
        'totp/finish',
        { pending },
        // With the focus here, a phone's keyboard would hide the QR code.
        codeField(
          page,
          'page.twoFactor.code',
          { autofocus: Boolean(page.flash?.problem) },
          page.text('page.endsOtherSessions'),
        ),
        button(page.text(replaces ? 'page.account.replace' : 'page.twoFactor.submit')),
      ),
    ],
    footer: isRequired
      ? signOutButton(page, 'page.account.signOut', 'plain', signInPath(page))
      : cancelFooter(page, session),
  };
}

async function sessionFor(page: Page): Promise<Session> {
  const session = await page.session();
  rejectIfImpersonated(session);
  if (session.missingFactor !== 'authenticator') requireTwoFactor(session);
  return session;
}

export const twoFactor: Screen = {
  page: 'twoFactor',
  async render(page) {
    const session = await sessionFor(page);
    if (!page.core.policy.secondFactorOf(session.account)) return setUp(page, session, false);
    if (UNSAVED_CODES.of(session.account)) return codesView(page, session);
    return {
      title: page.text('page.secondStep.title'),
      lead: page.text('page.twoFactor.isOn'),
      body: buttonLink(page.destination('account'), page.text('page.continue')),
    };
  },
};

/** For a new phone. A user who must have 2FA cannot turn it off first. */
export const replaceAuthenticator: Screen = {
  page: 'account',
  async render(page) {
    const session = await sessionFor(page);
    if (!page.core.policy.secondFactorOf(session.account)) return page.pageUrl('twoFactor');
    return newCodesView(page, session) ?? setUp(page, session, true);
  },
};
