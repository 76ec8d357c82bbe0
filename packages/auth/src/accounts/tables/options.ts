// What the ready users tables share.
import {
  checkBoolean,
  checkFunction,
  checkOptions,
  checkRecord,
  checkText,
  isRecord,
  wrongKind,
} from '@ids/internal';
import type { Awaitable, SignUpSource, User, Users } from '../core/users/types.ts';

export type Fields = Record<string, unknown>;

/** The options of a ready users table. */
export interface UsersTableOptions {
  /** The table's name, without quotes. Defaults to `'users'`. */
  table?: string;
  /** Your names for our five columns, such as `{ hash: 'password_hash' }`. */
  columns?: Partial<Record<keyof User, string>>;
  /** False makes a missing table an error. A table that exists is never altered. Defaults to true. */
  createTable?: boolean;
  /** True lets the database choose each id. By default we give a UUID. */
  generatedIds?: boolean;
  /**
   * Gives your other columns for a new row, or a message that rejects the sign-up.
   * @param profile Untrusted. Take from it only the fields that you expect.
   */
  profile?(
    profile: Record<string, unknown>,
    source: SignUpSource,
  ): Awaitable<Record<string, unknown> | string | undefined>;
}

/** A users table for `createAccounts`. Each row also has your other columns. */
export type ReadyUsers<Row extends User = User> = Required<Users<Row>>;

export const OUR_COLUMNS = ['id', 'email', 'hash', 'credentials', 'version'] as const;

/** For a row that a unique index of the app's own has rejected. */
export const PROFILE_IS_TAKEN = 'A value in the profile is already in use';

function checkName(name: unknown, option: string): string {
  if (/[\p{Cc}?]/u.test(checkText(name, option, 1, 63)))
    throw new TypeError(`${option} must have no control character or question mark`);
  return name as string;
}

/** We quote the name as a whole, so these would make a new, empty table beside the app's own. */
function checkTable(name: unknown): string {
  if (/^["`[]|\./.test(checkName(name, 'table')))
    throw new TypeError(
      `table must be a name without quotes or a schema, such as 'user', got ${JSON.stringify(name)}`,
    );
  return name as string;
}

/** @param defaults Where a database's usual name for a column is not ours. */
export function readTableOptions(
  options: UsersTableOptions,
  caller: string,
  defaults?: UsersTableOptions['columns'],
) {
  const {
    table = 'users',
    columns: given = {},
    createTable = true,
    generatedIds = false,
    profile,
  } = checkOptions(options, caller, ['table', 'columns', 'createTable', 'generatedIds', 'profile']);
  checkOptions(checkRecord(given, 'columns'), 'columns', [...OUR_COLUMNS]);
  const names = OUR_COLUMNS.map((name) =>
    checkName(given[name] ?? defaults?.[name] ?? name, `columns.${name}`),
  );
  const reserved = names.map((name) => name.toLowerCase());
  if (new Set(reserved).size < names.length) throw new TypeError('columns must name five different columns');
  if (profile !== undefined) checkFunction(profile, 'profile');

  return {
    table: checkTable(table),
    columns: Object.fromEntries(OUR_COLUMNS.map((name, at) => [name, names[at]])) as Record<
      keyof User,
      string
    >,
    createTable: checkBoolean(createTable, 'createTable'),
    generatedIds: checkBoolean(generatedIds, 'generatedIds'),

    /** The app's columns for a new row, or its message. */
    async otherColumns(sent: Fields, source: SignUpSource = {}): Promise<Fields | string> {
      const result = profile ? await profile(sent, source) : undefined;
      if (typeof result === 'string') return result;
      if (result !== undefined && !isRecord(result))
        throw wrongKind('The result of profile', 'an object of columns, or a message', result);
      const entries = Object.entries(result ?? {}).filter(([, value]) => value !== undefined);
      const ours = entries.find(([name]) => reserved.includes(name.toLowerCase()));
      if (ours)
        throw new TypeError(`profile must not give the column ${ours[0]}, which the accounts handler writes`);
      return Object.fromEntries(entries);
    },
  };
}

export type TableSettings = ReturnType<typeof readTableOptions>;

/** Runs `check` until it has passed once. Each early call runs it for itself, so that one on a dead connection holds up no other. */
export function checkedOnce<Result>(check: () => Promise<Result>): (again?: boolean) => Promise<Result> {
  let known: Result | undefined;
  return async (again) => {
    if (known === undefined || again) known = await check();
    return known;
  };
}
