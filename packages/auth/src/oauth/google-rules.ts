// What is true of Google's email addresses, whether an app reaches it through `google` or through `oidc`.
import type { Claims } from './email-claims.ts';
import type { Identity } from './protocol.ts';

export const GOOGLE = 'https://accounts.google.com';

/** Google checked any other mailbox once, when the account was made. */
export const isEmailStale = ({ email = '', claims }: Identity): boolean =>
  !claims.hd && !/@(gmail|googlemail)\.com$/i.test(email);

/** Anyone can make a personal Google account with a company's email address. Only the company's own have `hd`. */
export const isOfWorkspace = ({ hd }: Claims, domains: string[]): boolean =>
  typeof hd === 'string' && domains.includes(hd.toLowerCase());
