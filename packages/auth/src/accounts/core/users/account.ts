import { equalText, isRecord, wrongKind } from '@ids/internal';
import { createToken, hashToken } from '@ids/token';
import { normalizeAccount } from '../../../password/checker.ts';
import type { Credentials } from './credentials.ts';
import type { User } from './types.ts';

/** A row whose `credentials` have not been parsed. */
export interface Columns {
  id: string;
  /** Normalised. */
  email: string;
  /** As the table spells it. */
  storedEmail: string;
  hash: string | null;
  version: number;
  /** As the table gave it. A write does not update this. */
  row: User;
}

/** A user, as we read them from their row. */
export interface Account extends Columns {
  /** The security stamp: a random value whose change ends all sessions and links. An imported row has none until it is first used. */
  stamp: string | undefined;
  credentials: Credentials;
}

/** New values. Every other name is that of a field in `credentials`, and comes from its `CredentialField`. */
export interface Change {
  email?: string;
  hash?: string | null;
  stamp?: string;
  [field: string]: unknown;
}

/** Gives what to change, if anything. It runs again whenever another write came first. */
export type Edit = (current: Account) => Change | undefined;

/** The account with the credentials that it would have after the change. */
export const withChange = (account: Account, change: Change | undefined): Account => ({
  ...account,
  credentials: { ...account.credentials, ...change },
});

/** Several edits as one, in which each sees the changes before it. It changes nothing if none of them does. */
export const joinEdits =
  (edits: Edit[]): Edit =>
  (current) => {
    let all: Change | undefined;
    for (const edit of edits) {
      const change = edit(withChange(current, all));
      if (change) all = Object.assign(all ?? {}, change);
    }
    return all;
  };

/** Ties a session or a flow token to the user as they were when it was made. */
export interface Binding {
  id: string;
  /** A digest of the security stamp and the email address. */
  mark: string;
}

export const newStamp = (): string => createToken(16);

export const stampDigestOf = ({ id, stamp, email }: Account): string =>
  hashToken(JSON.stringify([id, stamp, email]), 'account').slice(0, 32);

export const bindingOf = (account: Account): Binding => ({ id: account.id, mark: stampDigestOf(account) });

export const isBoundTo = (account: Account, { mark }: Pick<Binding, 'mark'>): boolean =>
  account.stamp !== undefined && equalText(stampDigestOf(account), mark);

/** A column that a query left out must not pass for an empty one. */
export function readRow(row: unknown, method: string): Columns {
  if (!isRecord(row)) throw wrongKind(`The result of users.${method}`, 'one row, or nothing', row);
  const { id, email, hash, credentials, version } = row;
  const wrong = (field: string, expected: string) =>
    wrongKind(`The ${field} of a row from users.${method}`, expected, row[field]);
  if (!['string', 'number', 'bigint'].includes(typeof id) || id === '') throw wrong('id', 'a string');
  if (typeof email !== 'string') throw wrong('email', 'a string');
  if (hash !== null && typeof hash !== 'string') throw wrong('hash', 'a string or null');
  if (credentials !== null && typeof credentials !== 'string') throw wrong('credentials', 'a string or null');
  // Some drivers give a BIGINT as text.
  if (!/^\d{1,15}$/.test(String(version))) throw wrong('version', 'a whole number, such as 0');
  return {
    id: String(id),
    email: normalizeAccount(email),
    storedEmail: email,
    hash,
    version: Number(version),
    row: row as unknown as User,
  };
}
