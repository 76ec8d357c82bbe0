// What a user must be told right after they sign in, before they go on to the app.
import type { Core } from '../accounts/core/core.ts';
import { pathOfPage } from '../accounts/core/pages.ts';
import type { Account } from '../accounts/core/users/account.ts';
import { UNSAVED_CODES } from '../accounts/features/totp/unsaved-codes.ts';
import type { Exchange } from '../accounts/http/exchange.ts';
import { withQuery } from '../accounts/http/responses.ts';
import type { Site } from './site.ts';

/** An invitation makes such an account in an app that has neither passwords nor magic links. */
export const hasNoWayIn = ({ hooks }: Core, account: Account): boolean =>
  !hooks.some((feature) => feature.letsIn?.(account) || feature.ownsEmail?.(account.email));

/** By route: the screens that can show the reminder, and when it is due. */
const REMINDERS: Record<string, { screens: string[]; isDue(core: Core, account: Account): boolean }> = {
  'second-step': {
    screens: ['two-factor', 'account/recovery-codes'],
    isDue: (_core, account) => UNSAVED_CODES.of(account) !== undefined,
  },
  'sign-up/finish': { screens: ['account'], isDue: hasNoWayIn },
};

/** The page with the reminder, which leads on to `next`. If none is due, it gives `next`. */
export async function viaReminder(
  site: Site,
  { context }: Exchange,
  route: string,
  userId: string,
  next: URL,
): Promise<URL> {
  const { core } = site;
  const { screens = [], isDue } = REMINDERS[route] ?? {};
  const page = screens.map((screen) => new URL(`${core.url}/${screen}`)).find((url) => site.screenAt(url));
  if (!page || site.screenAt(next)) return next;
  // The user is signed in, so a failure here must not keep them out.
  const account = await core.users.byId(userId).catch((error) => context.report(error));
  return account && isDue?.(core, account) ? withQuery(page, { returnTo: pathOfPage(core, next) }) : next;
}
