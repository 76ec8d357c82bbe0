// How the core, and one feature, reach the other features without knowing them.
import type { OAuthProof } from '../../oauth/types.ts';
import type { ImportedCredentials } from '../import-types.ts';
import { invalidToken } from './errors.ts';
import type { RequestContext } from './request-context.ts';
import type { SavedSteps, SecondStep } from './results.ts';
import type { SessionPreferences } from './session-data.ts';
import type { Account, Change, Edit } from './users/account.ts';
import type { Awaitable, SignUpSource } from './users/types.ts';

/** One part of the write that ends a sign-in, such as using up a recovery code. */
export interface SignInWrite {
  edit: Edit;
  /** The new security stamp, if `edit` writes one. */
  stamp?: string;
  afterWrite(): unknown;
}

/** What a first factor asks to have written once the whole gate has passed. Each feature reads its own field. */
export interface SignInChanges {
  /** For an unverified user whose mailbox was shown: whether that happened in a session of their own. */
  mailbox?: 'inside' | 'outside';
  [field: string]: unknown;
}

/** A sign-in that waits for its second factor. */
export interface PendingSignIn extends SessionPreferences {
  method?: string;
  byMailbox?: boolean;
  callbackUrl?: string;
  /** For a reauthentication: the session that asked, in which alone it can finish. */
  sessionId?: string;
  /** For `prepareSignIn`. */
  changes?: SignInChanges;
}

export interface SecondFactor {
  isEnabled(account: Account): boolean;
  /** Asks for a code, after the first factor. */
  challenge(account: Account, pending: PendingSignIn): SecondStep;
  /** Wrong codes are counted by purpose, so that whoever has only the password, or only the mailbox, blocks only that way in. */
  check(
    context: RequestContext,
    account: Account,
    code: string,
    purpose: 'sign-in' | 'reset',
  ): Promise<SignInWrite>;
}

/** One feature's part of an import. All parts are written to the row together. */
export interface ImportPlan {
  edit: Edit;
  /** What it would add, named as in `itemsOf`. */
  items: string[];
  beforeWrite?(): Promise<unknown>;
  afterWrite?(): Promise<unknown>;
}

/** What a token allows at `sign-up/finish`. Its email address is verified. */
export interface SignUpGrant {
  email: string;
  method: string;
  passwordRequired: boolean;
  remember?: boolean;
  callbackUrl?: string;
  source?: SignUpSource;
  proof?: OAuthProof;
  /** What the new row starts with. */
  credentials?: Change;
  /** Defaults for the user's own profile. */
  profile?: Record<string, unknown>;
  /** Throws if this sign-up is no longer allowed. It runs again after the password has been hashed. */
  check(): Promise<unknown>;
  beforeCreate?(): Promise<unknown>;
  afterCreate?(context: RequestContext, account: Account): Promise<unknown> | undefined;
}

/** What a page needs to know about a mailed link before it shows a form. */
export interface LinkDescription {
  kind: string;
  email: string;
  codeRequired?: boolean;
  passwordRequired?: boolean;
  hasAccount: boolean;
  /** For a reset: an unverified user can keep no passkey or provider. Only the ready pages get this. */
  isUnverified?: boolean;
}

/** What a token was asked for with, so that a page can offer a new one. */
export interface LinkRequest {
  /** For a link that changes an email address: the user who asked. */
  id?: string;
  email?: string;
  callbackUrl?: string;
  remember?: boolean;
  /** For a reauthentication: the session that asked. */
  sessionId?: string;
}

export interface Hooks {
  /** Whether this user can get in through it. Only a way of signing in that is turned on has this. */
  letsIn?(account: Pick<Account, 'credentials'>): boolean;
  /** Whether the owner of this email address can get in through it, even with no credentials. */
  ownsEmail?(email: string): boolean;
  /** It gives nothing for another feature's token, and throws for one of its own that no longer works. */
  openSignUp?(token: string, browser: SavedSteps): Awaitable<SignUpGrant | undefined>;
  /** The same for `token/inspect`. */
  inspectLink?(token: string, browser: SavedSteps): Promise<LinkDescription | undefined>;
  /** Reads one of its tokens, even one that is used or has expired. */
  peekAtLink?(token: string): LinkRequest | undefined;
  /** The names of the providers that this user cannot unlink. */
  permanentProviders?(account: Account): string[];
  /** Makes a link for a user who has no credentials, and gives the function that mails it. The first feature that has this is used. */
  prepareWayIn?(context: RequestContext, account: Account): Promise<() => Promise<void>>;
  secondFactor?: SecondFactor;
  /** Its fields of `GET session`. */
  describe?(account: Account): object;
  /** It runs once `allowSignIn` has agreed to a provider's proof, and before the second factor. */
  onProof?(account: Account, proof: OAuthProof): Promise<unknown>;
  prepareSignIn?(
    context: RequestContext,
    account: Account,
    changes: SignInChanges,
  ): Promise<SignInWrite | undefined>;
  afterSignIn?(context: RequestContext, account: Account): void;
  /** Ends access that the security stamp does not end. It runs when an account is reset, reclaimed, disabled or deleted. */
  revokeAccess?(userId: string): Promise<unknown>;
  /** The change that removes what a thief may have added. A password reset writes it, unless the user asks to keep all. */
  clearForReset?(account: Account): Change;
  /** The change that cancels what another session may have begun. It is written when a user ends their other sessions. */
  cancelPending?(): Change;
  /** Clears its counts of failed attempts, once the owner has proved who they are. */
  clearLimits?(account: Account): Promise<unknown>;
  /** Its part of `accounts.repair`. */
  repair?(account: Account): Promise<unknown>;
  /** Its part of `accounts.importCredentials`. `fields` are its names in that call's argument. */
  importer?: {
    fields: (keyof ImportedCredentials)[];
    /** A name for each of the user's credentials that an import could have added. */
    itemsOf(account: Account): string[];
    plan(account: Account, given: ImportedCredentials): ImportPlan;
  };
}

/** What the first feature that knows the token says of it. */
export async function askFeatures<Result>(
  hooks: Hooks[],
  ask: (feature: Hooks) => Awaitable<Result | undefined>,
): Promise<Result> {
  for (const feature of hooks) {
    const result = await ask(feature);
    if (result) return result;
  }
  throw invalidToken();
}
