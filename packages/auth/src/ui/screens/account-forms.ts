// What the screens that change an account have in common.
import { pathOfPage } from '../../accounts/core/pages.ts';
import { requireFullAccess, requireRecent } from '../../accounts/core/session-rules.ts';
import type { Session } from '../../accounts/core/sessions.ts';
import type { TextKey } from '../../locales/types.ts';
import { link } from '../components.ts';
import { type Content, html } from '../html.ts';
import type { Page } from '../page.ts';

/** The user reauthenticates before they see the form, so that they do not fill it in for nothing. */
export async function recentSession(page: Page): Promise<Session> {
  const session = requireFullAccess(await page.session());
  requireRecent(session);
  return session;
}

/** It names the account, since the app's own link may have been opened in an old tab. */
export const cancelFooter = (page: Page, { account }: Session, label: TextKey = 'page.cancel'): Content => [
  link(page.destination('account'), page.text(label)),
  html`<p class="hint">${page.textWithEmail('page.signedInAs', account.email)}</p>`,
];

/** For a screen that has nothing left to do. The account page shows the error of the last form. */
export function accountUrl(page: Page): URL {
  const wanted = page.destination('account');
  return page.site.screenAt(wanted) === 'account' ? wanted : page.pageUrl('account');
}

/** As the `returnTo` of a form that ends the session. */
export const signInPath = ({ core }: Page): string | undefined =>
  pathOfPage(core, new URL(core.pages.signIn));
