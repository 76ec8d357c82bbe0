// Mailed links that a signed-in user confirms: a new email address, and an invitation.
import { AccountsError } from '../../accounts/core/errors.ts';
import { spellingsOf } from '../../accounts/core/mail/mailbox.ts';
import { requireFullAccess } from '../../accounts/core/session-rules.ts';
import type { Session } from '../../accounts/core/sessions.ts';
import { button, buttonLink, link, signOutButton, userForm } from '../components.ts';
import type { Content } from '../html.ts';
import type { Page, Screen, View } from '../page.ts';
import { endedLink, inspectLink, requestOf } from './links.ts';

/** For someone who is not signed in as the user whom the link is for. Both ways lead back here. */
function signInFirst(page: Page, title: string, lead: Content, session: Session | undefined): View {
  if (!session)
    return {
      title,
      lead,
      body: buttonLink(page.pageUrl('signIn', { returnTo: page.path }), page.text('page.signInToContinue')),
    };
  return {
    title,
    lead: [lead, ' ', page.textWithEmail('page.otherAccount', session.account.email)],
    body: signOutButton(page, 'page.account.signOut', 'primary', page.path),
    explainsProblem: true,
  };
}

export const finishEmail: Screen = {
  page: 'finishEmail',
  async render(page) {
    const { token } = page.query;
    if (!token) return page.pageUrl('account');
    const session = await page.exchange.optionalSession();
    const inspected = await inspectLink(page, 'confirm_email');
    const request = requestOf(page, token);
    if (inspected instanceof AccountsError) {
      const isDone = session && session.account.email === request.email && session.account.id === request.id;
      const label = page.text(isDone ? 'page.account.title' : 'page.endedLink.again');
      const screen = page.screenUrl('account/email');
      return endedLink(
        page,
        inspected,
        request,
        buttonLink(!isDone && page.site.screenAt(screen) ? screen : page.pageUrl('account'), label),
      );
    }
    const title = page.text('page.finishEmail.title');
    const lead = page.textWithEmail('page.finishEmail.lead', inspected.email);
    if (!session || session.account.id !== request.id) return signInFirst(page, title, lead, session);
    requireFullAccess(session);
    return {
      title,
      lead,
      body: userForm(page, session, 'email/finish', { token }, button(page.text('page.finishEmail.submit'))),
    };
  },
};

export const endedInvitation = (page: Page, { code }: AccountsError): View => ({
  status: 400,
  title: page.text(code === 'expired' ? 'page.endedLink.expired' : 'page.endedLink.invalid'),
  lead: page.text('page.invitation.ended'),
  body: buttonLink(page.pageUrl('signIn'), page.text('page.signIn.submit')),
  explainsProblem: true,
});

export const invitation: Screen = {
  page: 'invitation',
  async render(page) {
    const { token } = page.query;
    if (!token) return page.destination();
    const session = await page.exchange.optionalSession();
    const inspected = await inspectLink(page, 'invitation');
    if (inspected instanceof AccountsError) return endedInvitation(page, inspected);
    if (!inspected.hasAccount) return page.pageUrl('finishSignUp', { token });
    const title = page.text('page.invitation.title');
    const lead = page.textWithEmail('page.invitation.lead', inspected.email);
    if (!session || !spellingsOf(inspected.email).includes(session.account.email))
      return signInFirst(page, title, lead, session);
    requireFullAccess(session);
    return {
      title,
      lead,
      body: userForm(
        page,
        session,
        'invitation/accept',
        { token },
        button(page.text('page.invitation.submit')),
      ),
      footer: link(page.pageUrl('account'), page.text('page.account.title')),
    };
  },
};
