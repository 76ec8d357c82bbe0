// A users table on any SQL database. Names are quoted, and values are bound.
import { decodeUtf8 } from '@ids/encoding';
import { isBytes } from '@ids/internal';
import type { User } from '../core/users/types.ts';
import {
  checkedOnce,
  type Fields,
  OUR_COLUMNS,
  PROFILE_IS_TAKEN,
  type ReadyUsers,
  type TableSettings,
} from './options.ts';

/** A table as it is in the database. */
export interface Shape {
  /** Each column's type, in lower case. A table that is missing has no columns. */
  types: Map<string, string>;
  /** What a unique index covers: the email column, its lower case, or neither. */
  uniqueEmail: 'plain' | 'lower' | undefined;
}

export interface SqlDialect {
  quote(name: string): string;
  /** @param number Starts at 1. */
  parameter(number: number): string;
  /** The expression as text, so that no setting of the driver changes how an id is read. */
  asText(expression: string): string;
  /** The definition of each of our columns. */
  definitions: Record<keyof User | 'generatedId', string>;
  read(sql: string, values: unknown[]): Promise<Fields[]>;
  /** Says whether a row changed. It gives false where a unique index rejects the statement. */
  write(sql: string, values: unknown[]): Promise<boolean>;
  /** Processes may race through it. */
  createTable(statement: string): Promise<unknown>;
  describe(): Promise<Shape>;
}

export const doubleQuoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const textOf = (value: unknown): string | null =>
  value === null || value === undefined ? null : isBytes(value) ? decodeUtf8(value) : String(value);

/** A driver may be set to change the case of names. */
const ALIAS = /^idsauth(\d)$/i;

const isInteger = (type = ''): boolean => /^(tiny|small|medium|big)?int(eger|\d)?\b/.test(type);

/** PostgreSQL throws for an id that its column cannot hold, and MySQL would read `'7x'` as 7. */
function fitsColumn(id: string, type: string | undefined): boolean {
  if (isInteger(type)) return /^(0|[1-9]\d{0,18})$/.test(id);
  return type !== 'uuid' || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id);
}

function schemaCheck(dialect: SqlDialect, { table, columns, createTable, generatedIds }: TableSettings) {
  const { quote, definitions } = dialect;
  const definitionOf = (name: keyof User) =>
    `${quote(columns[name])} ${definitions[name === 'id' && generatedIds ? 'generatedId' : name]}`;
  const create = `CREATE TABLE IF NOT EXISTS ${quote(table)} (${OUR_COLUMNS.map(definitionOf).join(', ')}, UNIQUE (${quote(columns.email)}));`;
  const fault = (what: string, statements: string[]) =>
    new Error(`The table ${quote(table)} ${what}. Run: ${statements.join(' ')}`);

  return checkedOnce(async (): Promise<Shape> => {
    let shape = await dialect.describe();
    if (shape.types.size === 0) {
      if (!createTable) throw fault('is missing', [create]);
      await dialect.createTable(create);
      shape = await dialect.describe();
    }
    const missing = OUR_COLUMNS.filter((name) => !shape.types.has(columns[name]));
    if (missing.length > 0)
      throw fault(
        `has no column ${missing.map((name) => columns[name]).join(', ')}. If yours has another name, give the option columns`,
        missing.map((name) => `ALTER TABLE ${quote(table)} ADD ${definitionOf(name)};`),
      );
    if (!shape.uniqueEmail)
      throw fault('has no unique index on the email address alone', [
        `CREATE UNIQUE INDEX ${quote(`${table}_email`)} ON ${quote(table)} (${quote(columns.email)});`,
      ]);
    if (!generatedIds && isInteger(shape.types.get(columns.id)))
      throw new Error(`The table ${quote(table)} has integer ids, so give generatedIds: true`);
    return shape;
  });
}

export function sqlUsers<Row extends User>(dialect: SqlDialect, settings: TableSettings): ReadyUsers<Row> {
  const { quote, parameter, asText, read, write } = dialect;
  const { columns, generatedIds } = settings;
  const table = quote(settings.table);
  const [id, email, hash, credentials, version] = OUR_COLUMNS.map((name) => quote(columns[name]));
  const aliases = [id, email, hash, credentials, version].map(
    (column, at) => `${asText(column)} AS idsauth${at}`,
  );
  const select = `SELECT ${aliases.join(', ')}, ${table}.* FROM ${table}`;
  const ready = schemaCheck(dialect, settings);

  function toUser(row: Fields): Row {
    const [ours, others]: Fields[] = [{}, {}];
    for (const [name, value] of Object.entries(row)) {
      const at = ALIAS.exec(name)?.[1];
      if (at) ours[OUR_COLUMNS[Number(at)]] = textOf(value);
      else if (!Object.values(columns).includes(name)) others[name] = value;
    }
    return { ...others, ...ours, version: Number(ours.version) } as Row;
  }

  async function findBy(expression: string, value: string): Promise<Row | undefined> {
    // PostgreSQL would throw, since its text cannot hold this character.
    if (value.includes('\0')) return;
    const [row] = await read(`${select} WHERE ${expression} = ${parameter(1)}`, [value]);
    return row && toUser(row);
  }

  const byEmail = async (address: string) =>
    findBy((await ready()).uniqueEmail === 'lower' ? `lower(${email})` : email, address);

  async function requireColumns(names: string[]): Promise<void> {
    const missingFrom = ({ types }: Shape) => names.find((name) => !types.has(name));
    // The app may have added it since.
    const missing = missingFrom(await ready()) && missingFrom(await ready(true));
    if (missing)
      throw new Error(
        `profile gave a column that the table lacks. Run, with the type that you need: ALTER TABLE ${table} ADD ${quote(missing)} TEXT;`,
      );
  }

  // An imported row may have null as its version.
  const atVersion = (first: number) =>
    `WHERE ${id} = ${parameter(first)} AND COALESCE(${version}, 0) = ${parameter(first + 1)}`;

  return {
    byEmail,

    async byId(given) {
      if (!fitsColumn(given, (await ready()).types.get(columns.id))) return;
      return findBy(id, given);
    },

    async create(user, profile, source) {
      const others = await settings.otherColumns(profile, source);
      if (typeof others === 'string') return others;
      await requireColumns(Object.keys(others));
      const ours = OUR_COLUMNS.filter((name) => name !== 'id' || !generatedIds).map((name) => [
        columns[name],
        user[name],
      ]);
      const entries = [...ours, ...Object.entries(others)] as [string, unknown][];
      const [names, parameters] = [
        entries.map(([name]) => quote(name)),
        entries.map((_, at) => parameter(at + 1)),
      ];
      const isAdded = await write(
        `INSERT INTO ${table} (${names.join(', ')}) VALUES (${parameters.join(', ')})`,
        entries.map(([, value]) => value),
      );
      const row = await byEmail(user.email);
      if (isAdded) return row;
      if (!row && Object.keys(others).length > 0) return PROFILE_IS_TAKEN;
    },

    async update(user) {
      await ready();
      const changes = [email, hash, credentials, version].map(
        (column, at) => `${column} = ${parameter(at + 1)}`,
      );
      const values = [user.email, user.hash, user.credentials, user.version, user.id, user.version - 1];
      return write(`UPDATE ${table} SET ${changes.join(', ')} ${atVersion(5)}`, values);
    },

    async delete(given, known) {
      await ready();
      return write(`DELETE FROM ${table} ${atVersion(1)}`, [given, known]);
    },
  };
}
