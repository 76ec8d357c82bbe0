// What the screens that change an account have in common.
import { pathOfPage } from '../../accounts/core/pages.ts';
import { requireFullAccess, requireRecent } from '../../accounts/core/session-rules.ts';
import type { Session } from '../../accounts/core/sessions.ts';
import { link } from '../components.ts';
import type { Content } from '../html.ts';
import type { Page } from '../page.ts';

/** The user reauthenticates before they see the form, so that they do not fill it in for nothing. */
export async function recentSession({ exchange }: Page): Promise<Session> {
  const session = requireFullAccess(await exchange.session());
  requireRecent(session);
  return session;
}

export const cancelLink = (page: Page): Content =>
  link(page.destination('account'), page.text('page.cancel'));

/** As the `returnTo` of a form that ends the session. */
export const signInPath = ({ core }: Page): string | undefined =>
  pathOfPage(core, new URL(core.pages.signIn));
