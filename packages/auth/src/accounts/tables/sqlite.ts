import { isBytes } from '@ids/internal';
import type { Value } from '../../stores/sqlite/connection.ts';
import { driverOf, type SqliteClient } from '../../stores/sqlite/drivers.ts';
import type { User } from '../core/users/types.ts';
import { type Fields, type ReadyUsers, readTableOptions, type UsersTableOptions } from './options.ts';
import { doubleQuoted, type Shape, sqlUsers } from './sql.ts';

const COLUMNS = 'SELECT name, type FROM pragma_table_info(?)';

/** Each whole unique index of one column or expression. */
const UNIQUE_INDEXES = `
  SELECT max(part.name), (SELECT sql FROM sqlite_master WHERE name = list.name)
  FROM pragma_index_list(?) AS list, pragma_index_info(list.name) AS part
  WHERE list."unique" AND NOT list.partial GROUP BY list.name HAVING count(*) = 1`;

const LOWER_OF = /\(\s*lower\s*\(\s*["`[]?([^"`\])]+?)["`\]]?\s*\)\s*\)\s*$/i;

/** SQLite has no booleans, dates or objects. */
function toValue(value: unknown): Value {
  if (typeof value === 'boolean') return Number(value);
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' && value !== null && !isBytes(value)
    ? JSON.stringify(value)
    : (value as Value);
}

/**
 * A users table in SQLite, D1, Turso or a Durable Object. It makes the table on first use, unless it is there.
 * @example createAccounts({ origin, secret, store: sqliteStore(db), users: sqliteUsers(db), sendMail })
 */
export function sqliteUsers<Row extends User = User>(
  db: SqliteClient,
  options: UsersTableOptions = {},
): ReadyUsers<Row> {
  const settings = readTableOptions(options, 'sqliteUsers');
  const driver = driverOf(db);
  const read = async (sql: string, values: unknown[]) =>
    (await driver.run(sql, values.map(toValue))) as Fields[];
  const ask = async (sql: string) =>
    (await read(sql, [settings.table])).map((row) => Object.values(row) as string[]);

  async function describe(): Promise<Shape> {
    const [columns, indexes] = [await ask(COLUMNS), await ask(UNIQUE_INDEXES)];
    const { email } = settings.columns;
    const hasLower = indexes.some(([, sql]) => LOWER_OF.exec(sql ?? '')?.[1] === email);
    return {
      types: new Map(columns.map(([name, type]) => [name, type.toLowerCase()])),
      uniqueEmail: hasLower ? 'lower' : indexes.some(([name]) => name === email) ? 'plain' : undefined,
    };
  }

  return sqlUsers(
    {
      quote: doubleQuoted,
      parameter: () => '?',
      asText: (expression) => `CAST(${expression} AS TEXT)`,
      definitions: {
        id: 'TEXT NOT NULL PRIMARY KEY',
        // Without AUTOINCREMENT, the next user would get a deleted one's id.
        generatedId: 'INTEGER PRIMARY KEY AUTOINCREMENT',
        email: 'TEXT NOT NULL',
        hash: 'TEXT',
        credentials: 'TEXT',
        version: 'INTEGER NOT NULL DEFAULT 0',
      },
      read,
      write: (sql, values) =>
        read(`${sql} RETURNING 1`, values).then(
          (rows) => rows.length > 0,
          (error) => (/UNIQUE constraint failed/.test(error?.message) ? false : Promise.reject(error)),
        ),
      createTable: (statement) => read(statement, []),
      describe,
    },
    settings,
  );
}
