// A user's links to providers, as they are stored.
import type { Core } from '../../core/core.ts';
import { AccountsError } from '../../core/errors.ts';
import type { Account } from '../../core/users/account.ts';
import { credentialField } from '../../core/users/credentials.ts';
import { OwnerIndex } from '../../core/users/owner-index.ts';

/** One user's account at a provider. */
export interface LinkedProvider {
  name: string;
  issuer: string;
  subject: string;
  /** Set once a provider with `trustedDomains` has given the user's own email address for this subject. */
  trusted?: true;
  /** The subject that it had under `OBJECT_ID`, before the user's first sign-in. */
  imported?: string;
}

/** The issuer of an imported Microsoft link, whose subject is `oid` or `tenant/oid` until the user's first sign-in. */
export const OBJECT_ID = 'microsoft:oid';

export const PROVIDERS = /* @__PURE__ */ credentialField<LinkedProvider[]>('providers', {
  empty: [],
  isValid: Array.isArray,
  needsFormat2: (links) => links.some(({ trusted, issuer }) => trusted || issuer === OBJECT_ID),
});

export const hasLink = (account: Account, { issuer, subject }: LinkedProvider): boolean =>
  PROVIDERS.of(account).some((each) => each.issuer === issuer && each.subject === subject);

export type ProviderIndex = OwnerIndex<LinkedProvider>;

export const providerIndex = ({ store, users, now }: Core): ProviderIndex =>
  new OwnerIndex(store, users, now, {
    kind: 'provider',
    keyOf: ({ issuer, subject }) => [issuer, subject],
    isHeldBy: hasLink,
    takenError: () => new AccountsError('already_linked'),
  });
