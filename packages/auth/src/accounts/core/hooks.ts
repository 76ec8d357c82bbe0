// How the core, and one feature, reach the other features without knowing them.
import type { ImportedCredentials } from '../types.ts';
import type { RequestContext } from './request-context.ts';
import type { SecondStep } from './results.ts';
import type { SessionPreferences } from './sessions.ts';
import type { Account, Change, Edit } from './users/account.ts';

/** A right code. It counts as used once `edit` is written. */
export interface AcceptedCode {
  edit: Edit;
  /** Call it after that write. */
  onUsed(): void;
}

export interface SecondFactor {
  isEnabled(account: Account): boolean;
  /** Asks for a code, after the first factor. */
  challenge(account: Account, preferences: SessionPreferences): SecondStep;
  /** Wrong codes are counted by purpose, so that whoever has only the password, or only the mailbox, blocks only that way in. */
  check(
    context: RequestContext,
    account: Account,
    code: string,
    purpose: 'sign-in' | 'reset',
  ): Promise<AcceptedCode>;
}

/** One feature's part of an import. All parts are written to the row together. */
export interface ImportPlan {
  edit: Edit;
  beforeWrite?(): Promise<unknown>;
  afterWrite?(): Promise<unknown>;
}

export interface Hooks {
  secondFactor?: SecondFactor;
  /** Its fields of `GET session`. */
  describe?(account: Account): object;
  afterSignIn?(context: RequestContext, account: Account): void;
  /** Ends access that the security stamp does not end. It runs at a password reset and a deletion. */
  revokeAccess?(userId: string): Promise<unknown>;
  /** The change that cancels what another session may have begun. It is written when a user ends their other sessions. */
  cancelPending?(): Change;
  /** Clears its counts of failed attempts, once the owner has proved who they are. */
  clearLimits?(account: Account): Promise<unknown>;
  /** Its part of `accounts.repair`. */
  repair?(account: Account): Promise<unknown>;
  /** Its part of `accounts.importCredentials`. `field` is its name in that call's argument. */
  importer?: {
    field: keyof ImportedCredentials;
    plan(account: Account, given: ImportedCredentials): ImportPlan;
  };
}
