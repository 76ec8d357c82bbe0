import { equalText, isRecord, wrongKind } from '@ids/internal';
import { createToken, hashToken } from '@ids/token';
import { normalizeAccount } from '../../password/checker.ts';
import { type Credentials, readCredentials } from './credentials.ts';
import type { User } from './types.ts';

/** A row whose `credentials` have not been read. */
export interface Columns {
  id: string;
  /** Normalised. */
  email: string;
  hash: string | null;
  version: number;
  row: User;
}

/** A row as we read it. */
export interface Account extends Columns, Credentials {}

export type Change = Partial<Credentials & Pick<Account, 'email' | 'hash'>>;

/** Gives what to change, if anything. It runs again whenever another write came first. */
export type Edit = (current: Account) => Change | undefined;

/** What a login, a link or a flow in progress keeps of the row that its proof was checked against. */
export interface Binding {
  id: string;
  /** A digest of the stamp and the address. */
  mark: string;
}

export const newStamp = (): string => createToken(16);

export const bindingOf = ({ id, stamp, email }: Account): Binding => ({
  id,
  mark: hashToken(JSON.stringify([id, stamp, email]), 'account').slice(0, 32),
});

export const isBoundTo = (account: Account, mark: string): boolean =>
  account.stamp !== undefined && equalText(bindingOf(account).mark, mark);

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
    hash,
    version: Number(version),
    row: row as unknown as User,
  };
}

// On Node 20, adding fields to the result of a spread costs microseconds, and each request comes through here.
export const accountOf = (columns: Columns): Account =>
  Object.assign({}, columns, readCredentials(columns.row.credentials));
